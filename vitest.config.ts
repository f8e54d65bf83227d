import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"
import tsconfig from "./tsconfig.json" with { type: "json" }

// Tests lie outside tsconfig's `include`, so its `paths` are given to them as aliases.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [target]]) => ({
  find: new RegExp(`^${name.replace("*", "(.*)")}$`),
  replacement: fileURLToPath(new URL(target, import.meta.url)).replace("*", "$1"),
}))

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["**/*.test.{ts,tsx}"],
    setupFiles: ["scripts/testing/seed.ts"],
    // By default one core is left free, which on two cores is half the machine.
    maxWorkers: "100%",
    // No test is about speed, so a busy machine must not fail one.
    testTimeout: 60_000,
  },
})
