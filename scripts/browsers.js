import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"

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
    systemPackage: "chromium-headless-shell",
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
