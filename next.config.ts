import type { NextConfig } from "next"

const config: NextConfig = {
  output: "export",
  agentRules: false,
  devIndicators: false,
  experimental: { agentUpgrade: false },
  // `npm test` checks the types once, for the whole tree.
  typescript: { ignoreBuildErrors: true },
}

export default config
