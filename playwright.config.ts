import { defineConfig } from "@playwright/test"
import { CHROMIUM_ARGS, findBrowser, hasBrowser } from "./scripts/browsers.js"

// KEYSPRING_URL points the tests at a server that is already running, such as `npm run dev`.
const runningServer = process.env.KEYSPRING_URL
const port = Number(process.env.KEYSPRING_TEST_PORT ?? 4317)
const firefox = findBrowser("firefox")

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  tsconfig: "tsconfig.json",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { baseURL: runningServer ?? `http://127.0.0.1:${port}`, viewport: { width: 1440, height: 900 } },
  webServer: runningServer ? undefined : { command: `node cli/bin.js --port ${port}`, port },
  projects: [
    {
      name: "chromium",
      use: {
        browserName: "chromium",
        permissions: ["clipboard-read", "clipboard-write"],
        launchOptions: {
          executablePath: findBrowser("chromium"),
          args: CHROMIUM_ARGS,
        },
      },
    },
    {
      name: "firefox",
      grep: /@firefox|engines\//,
      use: {
        browserName: "firefox",
        channel: firefox && "moz-firefox",
        launchOptions: {
          executablePath: firefox,
          firefoxUserPrefs: {
            "app.update.enabled": false,
            "app.normandy.enabled": false,
            "browser.safebrowsing.downloads.enabled": false,
            "browser.safebrowsing.malware.enabled": false,
            "browser.safebrowsing.phishing.enabled": false,
            "datareporting.healthreport.uploadEnabled": false,
            "datareporting.policy.dataSubmissionEnabled": false,
            "network.captive-portal-service.enabled": false,
            "network.connectivity-service.enabled": false,
            "toolkit.telemetry.enabled": false,
          },
        },
      },
    },
    { name: "webkit", testMatch: "engines/*.spec.ts", use: { browserName: "webkit" } },
  ].filter(({ name }) => hasBrowser(name)),
})
