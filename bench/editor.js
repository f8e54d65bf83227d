// npm run bench:editor [-- LAYERS...]: the built editor on large documents, as a Markdown table.
import { mainThreadMeter, median, withApp } from "./measure.js"

const PROPERTIES = ["x", "y", "scale", "rotate", "opacity"]
const KEYS_IN_A_TRACK = 10
const STEPS = 30

/** Five tracks of ten keys for each layer, with springs on x and y. */
function largeDocument(layerCount) {
  const columns = Math.ceil(Math.sqrt(layerCount * 1.6))
  const size = 600 / columns
  const layers = Array.from({ length: layerCount }, (_, index) => ({
    id: `n${index}`,
    type: "box",
    style: {
      left: (index % columns) * size,
      top: Math.floor(index / columns) * size,
      width: size * 0.8,
      height: size * 0.8,
      backgroundColor: "#6673f5",
    },
  }))
  const keyframe = (property, seed, place) => {
    const wave = Math.sin(seed * 12.9898 + place * 78.233)
    const isFactor = property === "scale" || property === "opacity"
    const ease =
      property.length === 1 ? { type: "spring", stiffness: 200 + (seed % 200), damping: 24 } : "ease-in-out"
    return { time: place * 0.5, value: +(isFactor ? 0.75 + wave / 4 : wave * 30).toFixed(2), ease }
  }
  const tracks = layers.flatMap(({ id }, index) =>
    PROPERTIES.map((property, kind) => ({
      layer: id,
      property,
      keyframes: Array.from({ length: KEYS_IN_A_TRACK }, (_, place) =>
        keyframe(property, index * 5 + kind, place),
      ),
    })),
  )
  return { version: 1, name: "Large", layers, clips: [{ name: "main", tracks }] }
}

const nextFrames = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))))

async function store(page, document) {
  await page.getByText("Saved", { exact: true }).waitFor()
  await page.evaluate(
    (record) =>
      new Promise((resolve) => {
        indexedDB.open("keyspring").onsuccess = ({ target }) => {
          const transaction = target.result.transaction("documents", "readwrite")
          transaction.objectStore("documents").put(record)
          transaction.oncomplete = () => resolve(sessionStorage.setItem("keyspring.open", record.id))
        }
      }),
    {
      id: "large",
      name: document.name,
      text: JSON.stringify(document),
      revision: 1,
      writer: "",
      savedAt: Date.now(),
    },
  )
}

/**
 * The main-thread time of one step of a drag that starts on `selector`: the median of five runs of steps, each
 * a real pointer move and the frame that shows it. Timers and garbage collection between the steps count too.
 */
async function dragStep(page, meter, selector, pixels) {
  const { x, y, width, height } = await page.locator(selector).first().boundingBox()
  const at = (step) => ({ x: x + width / 2 + step * pixels, y: y + height / 2 })
  // Playwright's own move runs scripts in the page. This one resolves in the frame that has taken it.
  const session = await page.context().newCDPSession(page)
  const move = (step) =>
    session.send("Input.dispatchMouseEvent", { type: "mouseMoved", button: "left", buttons: 1, ...at(step) })
  await page.mouse.move(at(0).x, at(0).y)
  await page.mouse.down()
  await move(3).then(() => nextFrames(page))
  const times = []
  for (let run = 0; run < 5; run++) {
    const total = await meter(async () => {
      for (let step = 1; step <= STEPS; step++) await move(3 + (run % 2 ? STEPS - step : step))
      await nextFrames(page)
    })
    times.push(total / STEPS)
  }
  await page.mouse.up()
  await page.waitForTimeout(1000)
  return median(times)
}

async function measureEditor(browser, address, layerCount) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: "reduce" })
  page.setDefaultTimeout(120_000)
  const session = await page.context().newCDPSession(page)
  const heap = async () => {
    await session.send("HeapProfiler.collectGarbage")
    return (await session.send("Runtime.getHeapUsage")).usedSize / 1e6
  }
  await page.goto(address)
  await store(page, largeDocument(layerCount))
  await page.addInitScript(() => {
    const check = () =>
      document.querySelector('[aria-label="n0 x at 0 s"]')
        ? setTimeout(() => (window.openedAt = performance.now()))
        : requestAnimationFrame(check)
    check()
  })
  const openings = []
  for (let run = 0; run < 5; run++) {
    // A reload would share the cores with the page before it, which is still exporting.
    await page.goto("about:blank")
    await page.waitForTimeout(1000)
    await page.goto(address)
    openings.push(await (await page.waitForFunction(() => window.openedAt)).jsonValue())
    await page.locator(".monaco-editor").waitFor()
  }
  await page.waitForTimeout(3000)

  const meter = await mainThreadMeter(page)
  const figures = {
    "Open, ms from navigation": median(openings),
    "Heap, MB": await heap(),
    "Playhead move, ms": await dragStep(page, meter, "[data-ruler]", -5),
    "Spring slider step, ms": await dragStep(page, meter, '[role=slider][aria-label*="Stiffness"]', 1),
    "Keyframe drag step, ms": await dragStep(page, meter, '[aria-label="n0 x at 2 s"]', 3),
  }
  await page.evaluate(async () => {
    for (let count = 0; count < 1000; count++) {
      dispatchEvent(new KeyboardEvent("keydown", { code: count % 2 ? "Comma" : "Period", altKey: true }))
      await new Promise((resolve) => setTimeout(resolve))
    }
  })
  await page.waitForTimeout(2000)
  figures["Heap after 1,000 edits, MB"] = await heap()
  await page.close()
  return figures
}

/** A drawing of 1,000 parts, each of which fades, turns and grows at its own time. */
function largeDrawing() {
  const parts = Array.from({ length: 1000 }, (_, index) => {
    const d = `M${(index % 40) * 15} ${Math.floor(index / 40) * 15}h10l-5 10z`
    return `<path d="${d}" fill="hsl(${index} 70% 60%)" style="animation-delay: ${(index * 37) % 500}ms"/>`
  })
  const css = `path { transform-box: fill-box; transform-origin: center; animation: arrive 2s both }
    @keyframes arrive { from { opacity: 0; transform: rotate(90deg) scale(0.2) } }`
  return `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="375"><style>${css}</style>${parts.join("")}</svg>`
}

/** A playhead move in a new document into which the drawing has been pasted. */
async function measurePasted(browser, address) {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    reducedMotion: "reduce",
    permissions: ["clipboard-read", "clipboard-write"],
  })
  page.setDefaultTimeout(120_000)
  await page.goto(address)
  await page.getByRole("button", { name: /^Document:/ }).click()
  await page.getByRole("menuitem", { name: "New document" }).click()
  await page.getByText("Draw a box with R").waitFor()
  await page.evaluate((text) => navigator.clipboard.writeText(text), largeDrawing())
  await page.keyboard.press("ControlOrMeta+v")
  await page.locator("[data-artboard] path").nth(999).waitFor({ state: "attached" })
  await page.waitForTimeout(5000)
  const step = await dragStep(page, await mainThreadMeter(page), "[data-ruler]", -5)
  await page.close()
  return step
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [200, 2000]
await withApp(async (browser, address) => {
  const columns = []
  for (const layerCount of sizes) columns.push(await measureEditor(browser, address, layerCount))
  console.log(
    `| | ${sizes.map((count) => `${count} layers`).join(" | ")} |\n| --- |${" --- |".repeat(sizes.length)}`,
  )
  for (const name of Object.keys(columns[0]))
    console.log(`| ${name} | ${columns.map((figures) => figures[name].toFixed(1)).join(" | ")} |`)
  const pasted = await measurePasted(browser, address)
  console.log(`\nPlayhead move in a pasted SVG of 1,000 moving parts: ${pasted.toFixed(1)} ms`)
})
