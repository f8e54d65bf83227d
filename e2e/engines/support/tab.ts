// One tab in each engine, with only the methods that all of their drivers have.
import { once } from "node:events"
import { createServer } from "node:http"
import { test as base, expect } from "@playwright/test"
import { findBrowser, findOnPath } from "../../../scripts/browsers.js"
import { bundle } from "../../support/blank-page.ts"
import { startDisplay } from "./display.ts"
import { startWebKit } from "./webdriver.ts"

/** The places that the methods take are XPaths. */
function tabOf(page, close) {
  return {
    goto: (url) => page.goto(url),
    evaluate: (work, argument) => page.evaluate(work, argument),
    click: (path) => page.locator(`xpath=${path}`).first().click(),
    textInFrame: (path) => page.frameLocator(`xpath=${path}`).locator("body").innerText(),
    screenshot: () => page.screenshot(),
    close,
  }
}

/** Serves the pages that tests write. A request for `/wait` is answered only when the test lets it go. */
async function startSite() {
  const pages = []
  const waiting = []
  const server = createServer(({ url }, response) => {
    if (url === "/wait") waiting.push(response)
    else response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(pages[url.slice(1)])
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  return {
    waiting,
    add: (html) => `http://127.0.0.1:${server.address().port}/${pages.push(html) - 1}`,
    stop: () => (server.closeAllConnections(), server.close()),
  }
}

/** Opens a tab in the project's engine. With a `display`, it has a real window there. */
async function openTab({ playwright, browserName, launchOptions, channel }, display) {
  const driver = browserName === "webkit" && findBrowser("webkit")
  if (driver) return startWebKit(driver, display)
  // Chromium's headless shell cannot open a window.
  const executablePath =
    display && browserName === "chromium"
      ? findOnPath("chromium", "google-chrome")
      : launchOptions.executablePath
  const browser = await playwright[browserName].launch({
    ...launchOptions,
    channel,
    executablePath,
    headless: !display,
    env: display?.env,
  })
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    ...(browserName === "chromium" && { permissions: ["clipboard-write"] }),
  })
  return tabOf(page, () => browser.close())
}

function tabFixture(needsScreen) {
  return [
    async ({ playwright, browserName, launchOptions, channel, site }, use) => {
      const display =
        needsScreen || (browserName === "webkit" && findBrowser("webkit")) ? await startDisplay() : undefined
      const tab = await openTab({ playwright, browserName, launchOptions, channel }, display)
      /** Shows `html`, and runs `source` there. Its exports become globals, and `errors` collects what is thrown. */
      const show = async (html, source = 'export * as keyspring from "keyspring"') => {
        const script = (await bundle(source)).replaceAll("</script", "<\\/script")
        const collect = "errors = []; onerror = (message) => errors.push(message)"
        await tab.goto(
          site.add(
            `<!doctype html><style>body { margin: 0 }</style><body>${html}<script>${collect};${script}</script>`,
          ),
        )
      }
      await use({ ...tab, show, photograph: display?.photograph })
      await tab.close()
      await display?.stop()
    },
    { scope: "worker", timeout: 120_000 },
  ]
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await startSite()
      await use(site)
      site.stop()
    },
    { scope: "worker" },
  ],
  tab: tabFixture(false),
  /** A tab whose screen can be photographed. */
  windowed: tabFixture(true),
})

export { expect }
