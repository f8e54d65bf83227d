// `npm run pictures [-- WORD]`: follows each guide in the built app, and takes the pictures in docs/pictures.
import { defineConfig } from "@playwright/test"
import tests from "../../playwright.config.ts"

export default defineConfig({
  ...tests,
  testDir: ".",
  testMatch: "*.scene.ts",
  tsconfig: "../../tsconfig.json",
  outputDir: "../../test-results",
  workers: 1,
  use: { ...tests.use, colorScheme: "dark" },
  webServer: tests.webServer && { ...tests.webServer, cwd: "../.." },
  projects: tests.projects.slice(0, 1),
})
