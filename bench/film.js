// npm run bench:film [-- FORMATS...]: the memory that a minute of film at 1080p takes, on Linux.
import { readFileSync } from "node:fs"
import { setTimeout as pause } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import { withApp } from "./measure.js"

const SECONDS = 60
const SCENE = fileURLToPath(new URL("../presets/dashboard.json", import.meta.url))

/** A preset that never rests, so that every frame has to be drawn. */
function restlessScene() {
  const scene = JSON.parse(readFileSync(SCENE, "utf8"))
  const clips = scene.clips.map((clip) => ({ ...clip, repeat: "infinite", alternate: true }))
  return { ...scene, stage: { ...scene.stage, width: 480, height: 270 }, clips }
}

/** The megabytes that all of the browser's processes hold, apart from its program files. */
async function memoryOf(session) {
  const { processInfo } = await session.send("SystemInfo.getProcessInfo")
  const sizes = processInfo.flatMap(({ id }) => [
    ...readFileSync(`/proc/${id}/smaps_rollup`, "utf8").matchAll(/^Pss_(?:Anon|Shmem): +(\d+)/gm),
  ])
  return sizes.reduce((sum, [, kilobytes]) => sum + kilobytes / 1000, 0)
}

/** Runs in the page: opens `scene`, and sets the Export dialog up to the press of Render. */
async function setUp(scene, format, seconds) {
  const find = async (selector, text = "") => {
    for (;;) {
      const found = [...document.querySelectorAll(selector)].find((each) => each.textContent.includes(text))
      await new Promise((resolve) => setTimeout(resolve, 200))
      if (found) return found
    }
  }
  await find("body", "Saved")
  const dataTransfer = new DataTransfer()
  dataTransfer.items.add(new File([JSON.stringify(scene)], "scene.json"))
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }))
  await find("body", "Imported")
  ;(await find("header button", "Export")).click()
  ;(await find("[role=radio]", "Picture or video")).click()
  ;(await find(`[role=radio][aria-label=${format}]`)).click()
  for (const [name, value] of Object.entries({ Width: 1920, To: seconds })) {
    const field = await find(`[role=dialog] input[aria-label=${name}]`)
    field.focus()
    field.select()
    document.execCommand("insertText", false, `${value}`)
    await find("body")
    field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }))
  }
  await find("[role=dialog] [role=status]", `${seconds} s`)
  window.action = await find("[role=dialog] button:enabled", "Render")
}

/** A tab that Playwright does not watch. Its log of requests would keep every frame's picture alive. */
async function openUnwatched(session, url) {
  const { targetId } = await session.send("Target.createTarget", { url })
  const { sessionId } = await session.send("Target.attachToTarget", { targetId })
  const evaluate = (expression) =>
    new Promise((resolve) => {
      session.once("Target.receivedMessageFromTarget", ({ message }) =>
        resolve(JSON.parse(message).result?.result.value),
      )
      const call = { id: 1, method: "Runtime.evaluate", params: { expression, awaitPromise: true } }
      void session.send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify(call) })
    })
  while (!(await evaluate("location.host"))) await pause(200)
  return { evaluate, close: () => session.send("Target.closeTarget", { targetId }) }
}

async function measureFilm(browser, address, format) {
  const session = await browser.newBrowserCDPSession()
  const tab = await openUnwatched(session, address)
  await tab.evaluate(`(${setUp})(...${JSON.stringify([restlessScene(), format, SECONDS])})`)
  const [before, start] = [await memoryOf(session), performance.now()]
  await tab.evaluate("action.click()")
  let peak = before
  do {
    await pause(500)
    // A process may end between being listed and being read.
    peak = Math.max(peak, await memoryOf(session).catch(() => 0))
  } while ((await tab.evaluate("action.textContent")) === "Cancel")
  const summary = await tab.evaluate('document.querySelector("[role=dialog] [role=status]").textContent')
  await tab.close()
  return `| ${summary} | ${[before, peak, (performance.now() - start) / 1000].map(Math.round).join(" | ")} |`
}

const formats = process.argv.length > 2 ? process.argv.slice(2) : ["MP4", "WebM", "GIF"]
await withApp(async (browser, address) => {
  console.log(`| Film | MB before | MB at most | Seconds |\n|${" --- |".repeat(4)}`)
  for (const format of formats) console.log(await measureFilm(browser, address, format))
})
