// Many animations side by side in one page, each shown by one of several players, and photographed at chosen moments.
import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { bundle } from "../../support/blank-page.ts"
import { photograph } from "../../formats/support/pixels.ts"

/** The page reaches no server: its requests are answered from memory. */
const ORIGIN = "http://127.0.0.1"
const COLUMNS = 4

const { resolve: locate } = createRequire(import.meta.url)
const FILES = {
  "/inter.woff2": () => locate("@fontsource-variable/inter/files/inter-latin-wght-normal.woff2"),
  "/player.wasm": () => locate("@lottiefiles/dotlottie-web").replace(/[^/\\]+$/, "dotlottie-player.wasm"),
}

export const cellOf = (index, { width, height }) => ({
  x: (index % COLUMNS) * width,
  y: Math.floor(index / COLUMNS) * height,
  width,
  height,
})

const prepared = new WeakSet()

async function openWall(page, count, size) {
  if (!prepared.has(page)) {
    await page.route(`${ORIGIN}/**`, (route) => {
      const file = FILES[new URL(route.request().url()).pathname]
      return route.fulfill(file ? { body: readFileSync(file()) } : { contentType: "text/html", body: PAGE })
    })
  }
  prepared.add(page)
  await page.setViewportSize({
    width: COLUMNS * size.width,
    height: Math.ceil(count / COLUMNS) * size.height,
  })
  await page.goto("about:blank")
  await page.goto(`${ORIGIN}/`)
  await page.addScriptTag({ content: await bundle('export * from "./e2e/media/support/players.js"') })
}

const PAGE = `<!doctype html><style>
  body { margin: 0; overflow: hidden }
  @font-face { font-family: "Inter Variable"; font-weight: 100 900; src: url(/inter.woff2) }
</style><body>`

/**
 * A picture of the wall for each moment. Each item has the `content` that `player` takes, its `width` and `height`,
 * and its `times` in seconds. It is fitted into a cell of `size`.
 */
export async function photographWall(page, player, items, size) {
  await openWall(page, items.length, size)
  const cells = items.map((item, index) => ({ ...item, cell: cellOf(index, size) }))
  // As text, a large file crosses to the page many times faster.
  await page.evaluate(
    ([player, cells]) => mountAll(player, JSON.parse(cells)),
    [player, JSON.stringify(cells)],
  )
  const pictures = []
  for (const moment of items[0].times.keys()) {
    await page.evaluate((moment) => showMoment(moment), moment)
    pictures.push(await photograph(page))
  }
  return pictures
}
