// Makes sure that there are browsers to test in: those already here, Playwright's download, or system packages.
// It also gets ffmpeg, with which the tests read the videos and GIFs that the app writes.
import { browsers, findOnPath, hasBrowser } from "./browsers.js"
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

const hasFfmpeg = () => ["ffmpeg", "ffprobe"].every((command) => findOnPath(command))

const hasDownloaded =
  !missing.length || attempt("playwright", ["install", ...missing], { stdio: "ignore", timeout: 180_000 })
const packages = [
  ...(hasDownloaded ? [] : missing.flatMap((name) => browsers[name].systemPackages)),
  ...(hasFfmpeg() ? [] : ["ffmpeg"]),
]
if (packages.length) installSystemPackages(packages)

if (!hasFfmpeg()) {
  console.error("Could not get ffmpeg and ffprobe, which the tests of videos need. Install them on PATH.")
  process.exitCode = 1
}

for (const name of wanted.filter((name) => !hasBrowser(name))) {
  console.error(
    `Could not get ${name}, so nothing is tested in it. Install it, and set ${browsers[name].setting} if need be.`,
  )
  // Most tests run in Chromium alone.
  if (name === "chromium") process.exitCode = 1
}
