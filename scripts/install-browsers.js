// Makes sure that there are browsers to test in: those already here, Playwright's download, or system packages.
import { existsSync } from "node:fs"
import * as playwright from "playwright-core"
import { browsers, findBrowser } from "./browsers.js"
import { attempt } from "./run.js"

/**
 * @param {string[]} names
 * @returns {boolean}
 */
function installSystemPackages(names) {
  const elevate = process.getuid?.() === 0 ? [] : ["sudo"]
  return [["update"], ["install", "-y", "--no-install-recommends", ...names]].every((args) => {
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

/** @type {import("./browsers.js").BrowserName[]} */
const wanted = ["chromium", "firefox"]
const missing = wanted.filter((name) => !findBrowser(name) && !existsSync(playwright[name].executablePath()))

const isInstalled =
  !missing.length ||
  attempt("playwright", ["install", ...missing], { stdio: "ignore", timeout: 180_000 }) ||
  installSystemPackages(missing.map((name) => browsers[name].systemPackage))

if (!isInstalled) {
  const settings = missing.map((name) => browsers[name].setting)
  console.error(
    `Could not get ${missing.join(" and ")}. Install by hand, and set ${settings.join(" and ")} if need be.`,
  )
  process.exitCode = 1
}
