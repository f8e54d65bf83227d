import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import * as playwright from "playwright-core"

export const browsers = {
  chromium: {
    setting: "KEYSPRING_CHROMIUM",
    // The shell is the same engine without the browser's interface, and gets through the tests a sixth sooner.
    commands: [
      "chromium-headless-shell",
      "chromium",
      "chromium-browser",
      "google-chrome",
      "google-chrome-stable",
    ],
    // The shell alone will not do, since one test needs a window.
    systemPackages: ["chromium", "chromium-headless-shell", "xvfb", "fonts-liberation"],
  },
  firefox: {
    setting: "KEYSPRING_FIREFOX",
    commands: ["firefox-esr", "firefox"],
    systemPackages: ["firefox-esr"],
  },
  // This is the driver of WebKitGTK, which has Safari's engine.
  webkit: {
    setting: "KEYSPRING_WEBKIT",
    commands: ["WebKitWebDriver"],
    systemPackages: ["webkit2gtk-driver", "xvfb"],
  },
}

/** @typedef {keyof typeof browsers} BrowserName */

/**
 * The first of `commands` that is on PATH.
 * @param {string[]} commands
 * @returns {string | undefined}
 */
export function findOnPath(...commands) {
  const folders = (process.env.PATH ?? "").split(delimiter)
  return commands
    .flatMap((command) => folders.map((folder) => join(folder, command)))
    .find((path) => existsSync(path))
}

/**
 * The browser that its setting names or that is on PATH. Playwright's own download is used without one.
 * @param {BrowserName} name
 * @returns {string | undefined}
 */
export function findBrowser(name) {
  const { setting, commands } = browsers[name]
  return process.env[setting] || findOnPath(...commands)
}

/**
 * Whether there is a browser to test in: one of the system's, or Playwright's own.
 * @param {BrowserName} name
 * @returns {boolean}
 */
export function hasBrowser(name) {
  return Boolean(findBrowser(name)) || existsSync(playwright[name].executablePath())
}

/** Chromium reads only the last such list, so this one repeats those of Playwright's own that the tests need. */
const DISABLED_FEATURES = [
  ...[
    "AvoidUnnecessaryBeforeUnloadCheckSync",
    "DestroyProfileOnBrowserClose",
    "HttpsUpgrades",
    "PaintHolding",
    "RenderDocument",
  ],
  ...[
    "MediaRouter",
    "NetworkTimeServiceQuerying",
    "OptimizationHints",
    "ThirdPartyStoragePartitioning",
    "Translate",
  ],
  // Even without a window, each new context would load the address bar's popups in a process of their own.
  ...[
    "AimEnabled",
    "WebUIOmniboxPopup",
    "WebUIOmniboxAimPopup",
    "WebUIOmniboxFullPopup",
    "PreloadTopChromeWebUI",
  ],
  "SpareRendererForSitePerProcess",
]

/** Keeps Chromium off the network, and from work that no test needs. */
export const CHROMIUM_ARGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  `--disable-features=${DISABLED_FEATURES}`,
]
