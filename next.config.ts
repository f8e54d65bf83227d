import type { NextConfig } from "next"

const config: NextConfig = {
  output: "export",
  // Every page lies at the top of the app, so relative addresses let it be hosted under any path.
  assetPrefix: process.env.NODE_ENV === "production" ? "." : undefined,
  agentRules: false,
  devIndicators: false,
  experimental: { agentUpgrade: false },
  // `npm test` checks the types once, for the whole tree.
  typescript: { ignoreBuildErrors: true },
}

export default config
