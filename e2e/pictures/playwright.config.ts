// `npm run pictures [-- WORD]`: follows each guide in the built app, and takes the pictures in docs/pictures.
import { defineConfig } from "@playwright/test"
import { DEFAULT_PORT, HOST } from "../../formats/address.ts"
import tests from "../../playwright.config.ts"

const [chromium] = tests.projects

export default defineConfig({
  ...tests,
  testDir: ".",
  tsconfig: "../../tsconfig.json",
  outputDir: "../../test-results",
  workers: 1,
  // At any other address, the app would point to this one in every picture.
  use: { ...tests.use, baseURL: `http://${HOST}:${DEFAULT_PORT}`, colorScheme: "dark" },
  webServer: {
    command: `node cli/bin.js --port ${DEFAULT_PORT}`,
    port: DEFAULT_PORT,
    cwd: "../..",
    reuseExistingServer: true,
  },
  // This scene starts the command again. After a new picture, that would rebuild the app beneath the other scenes.
  projects: [
    { ...chromium, name: "first", testMatch: "animate-your-app.scene.ts" },
    { ...chromium, testMatch: "*.scene.ts", testIgnore: "animate-your-app.scene.ts" },
  ],
})
