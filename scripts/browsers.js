import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"

export const browsers = {
  chromium: {
    setting: "KEYSPRING_CHROMIUM",
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"],
    systemPackage: "chromium",
  },
  firefox: {
    setting: "KEYSPRING_FIREFOX",
    commands: ["firefox-esr", "firefox"],
    systemPackage: "firefox-esr",
  },
}

/** @typedef {keyof typeof browsers} BrowserName */

/**
 * The browser that its setting names or that is on PATH. Playwright's own download is used without one.
 * @param {BrowserName} name
 * @returns {string | undefined}
 */
export function findBrowser(name) {
  const { setting, commands } = browsers[name]
  const folders = (process.env.PATH ?? "").split(delimiter)
  const candidates = commands.flatMap((command) => folders.map((folder) => join(folder, command)))
  return process.env[setting] || candidates.find((path) => existsSync(path))
}
