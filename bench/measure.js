import { spawn } from "node:child_process"
import { once } from "node:events"
import { cpus } from "node:os"
import { fileURLToPath } from "node:url"
import { build } from "esbuild"
import { chromium } from "playwright-core"
import { CHROMIUM_ARGS, findBrowser } from "../scripts/browsers.js"

const root = fileURLToPath(new URL("..", import.meta.url))

const PAGE = `<!doctype html><style>
  body { margin: 0 }
  #boxes { display: flex; flex-wrap: wrap; gap: 4px; width: 1200px }
  .box { width: 40px; height: 40px; background: #7c8cff }
</style><div id="app"></div>`

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b)
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2
}

export function launchChromium() {
  return chromium.launch({
    executablePath: findBrowser("chromium"),
    args: CHROMIUM_ARGS,
  })
}

/** Lends `work` a browser, and the address of the built app or of the server that `KEYSPRING_URL` names. */
export async function withApp(work) {
  const server = process.env.KEYSPRING_URL
    ? undefined
    : spawn("node", ["cli/bin.js"], { stdio: ["ignore", "pipe", "inherit"] })
  const browser = await launchChromium()
  try {
    const address = process.env.KEYSPRING_URL ?? /http:\S+/.exec(await once(server.stdout, "data"))[0]
    console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}\n`)
    await work(browser, address)
  } finally {
    await browser.close()
    server?.kill()
  }
}

/** Bundles a contender's TSX as for production. Its exports become the page's `contender`. */
export async function bundle(source) {
  const { outputFiles } = await build({
    stdin: { contents: source, loader: "tsx", resolveDir: root },
    tsconfig: `${root}tsconfig.json`,
    define: { "process.env.NODE_ENV": '"production"' },
    bundle: true,
    minify: true,
    write: false,
    globalName: "contender",
  })
  return outputFiles[0].text
}

/**
 * Milliseconds of main-thread work that `act` causes on `page`. It is the thread's own clock, so time in which
 * a busy machine ran something else does not count. With another `metric`, it gives the growth of that.
 */
export async function mainThreadMeter(page) {
  const session = await page.context().newCDPSession(page)
  await session.send("Performance.enable", { timeDomain: "threadTicks" })
  const read = async (metric) => {
    const { metrics } = await session.send("Performance.getMetrics")
    return metrics.find(({ name }) => name === metric).value * (metric.endsWith("Duration") ? 1000 : 1)
  }
  return async (act, metric = "TaskDuration") => {
    const before = await read(metric)
    await act()
    return (await read(metric)) - before
  }
}

/** Starts the page's contender, and waits for the second frame after that. */
function startContender(page) {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        // In a task of the page's own, since the metric leaves out what the debugger runs.
        setTimeout(() => {
          globalThis.contender.start()
          requestAnimationFrame(() => requestAnimationFrame(resolve))
        })
      }),
  )
}

/**
 * Runs a contender once in a new page. `start` lasts from its call to the second frame after it, and `running`
 * is the main thread's time for each second of the following one. `passes` counts the start's style passes.
 */
export async function measure(browser, script) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } })
  try {
    const failures = []
    page.on("pageerror", (error) => failures.push(error))
    await page.setContent(PAGE)
    await page.addScriptTag({ content: script })
    await page.evaluate(() => globalThis.contender.prepare?.())
    await page.waitForTimeout(400)

    const meter = await mainThreadMeter(page)
    let start
    const passes = await meter(
      async () => (start = await meter(() => startContender(page))),
      "RecalcStyleCount",
    )
    const began = performance.now()
    const running = (await meter(() => page.waitForTimeout(1000))) / ((performance.now() - began) / 1000)
    if (failures[0]) throw failures[0]
    return { start, passes, running }
  } finally {
    await page.close()
  }
}
