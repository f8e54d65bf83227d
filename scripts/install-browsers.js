// Makes sure that there are browsers to test in: those already here, Playwright's download, or system packages.
import { browsers, hasBrowser } from "./browsers.js"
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
const wanted = ["chromium", "firefox", "webkit"]
const missing = wanted.filter((name) => !hasBrowser(name))

if (
  missing.length &&
  !attempt("playwright", ["install", ...missing], { stdio: "ignore", timeout: 180_000 })
) {
  installSystemPackages(missing.flatMap((name) => browsers[name].systemPackages))
}

for (const name of wanted.filter((name) => !hasBrowser(name))) {
  console.error(
    `Could not get ${name}, so nothing is tested in it. Install it, and set ${browsers[name].setting} if need be.`,
  )
  // Most tests run in Chromium alone.
  if (name === "chromium") process.exitCode = 1
}
