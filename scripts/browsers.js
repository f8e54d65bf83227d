import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { attempt } from "./run.js"

const browsers = {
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

/**
 * @param {string} name
 * @returns {boolean}
 */
function installSystemPackage(name) {
  const elevate = process.getuid?.() === 0 ? [] : ["sudo"]
  return [["update"], ["install", "-y", "--no-install-recommends", name]].every((args) => {
    const [command, ...rest] = [
      ...elevate,
      "env",
      "DEBIAN_FRONTEND=noninteractive",
      "apt-get",
      "-qq",
      ...args,
    ]
    return attempt(command, rest, { stdio: ["inherit", "ignore", "inherit"] })
  })
}

/**
 * Makes sure that there is a browser to test in: one already here, Playwright's download, or the system package.
 * @param {BrowserName} name
 * @returns {Promise<void>}
 */
export async function installBrowser(name) {
  const playwright = await import("playwright-core")
  if (findBrowser(name) || existsSync(playwright[name].executablePath())) return
  console.log(`Getting ${name}`)
  if (attempt("playwright", ["install", name], { stdio: "ignore", timeout: 120_000 })) return
  if (installSystemPackage(browsers[name].systemPackage)) return
  console.error(`Could not get ${name}. Install it, or set ${browsers[name].setting} to its path.`)
  process.exit(1)
}
