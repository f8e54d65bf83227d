import { fileURLToPath } from "node:url"
import { transform } from "esbuild"
import { openBlankPage } from "../../support/blank-page.ts"
import { expect } from "../../support/test.ts"

const STYLE = "<style>.box { width: 100px; height: 100px; background: rgb(0, 0, 255) }</style>"

const PRELUDE = `
  import * as keyspring from "keyspring/react"
  import * as React from "react"
  import { flushSync } from "react-dom"
  import { createRoot } from "react-dom/client"
  Object.assign(globalThis, keyspring, React, { React, flushSync })
  let root
  export const render = (element) => {
    root ??= createRoot(document.body.appendChild(document.createElement("main")))
    flushSync(() => root.render(<React.StrictMode>{element}</React.StrictMode>))
  }
  export const log = []
  export const $ = (selector) => document.querySelector(selector)
  export const box = (selector) => {
    const { x, y, width, height } = $(selector).getBoundingClientRect()
    return { x, y, width, height }
  }
  export const css = (selector, name) => getComputedStyle($(selector))[name]
  export const playing = () => document.getAnimations().filter(({ playState }) => playState !== "finished").length
  export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
`

/**
 * Opens a page on which every export of the runtime and of React is a global, and runs the TSX `source` there.
 * `render` shows an element under StrictMode, `log` collects events, and `$`, `box`, `css` and `playing` look at the page.
 */
export function openRuntime(page, html = "", source = "") {
  return openBlankPage(page, STYLE + html, PRELUDE + source)
}

/** Stops the page's time, and gives it the global `clock` that moves it on. Chromium only. */
export async function freezeTime(page) {
  const session = await page.context().newCDPSession(page)
  await session.send("Animation.enable")
  await session.send("Animation.setPlaybackRate", { playbackRate: 0 })
  await page.addScriptTag({ path: fileURLToPath(new URL("clock.js", import.meta.url)), type: "module" })
  await page.waitForFunction("window.clock", null, { polling: 10 })
}

/** Presses the mouse at the first point and moves it through the others. */
export async function dragThrough(page, [first, ...rest]) {
  await page.mouse.move(...first)
  await page.mouse.down()
  for (const point of rest) await page.mouse.move(...point, { steps: 3 })
}

/** Runs the body of an async function, written in TSX, on a page that `openRuntime` opened. */
export async function run(page, body) {
  const { code } = await transform(`(async () => {${body}})()`, { loader: "tsx" })
  return page.evaluate(code)
}

/** Polls the JavaScript `expression` on the page. */
export function soon(page, expression) {
  return expect.poll(() => page.evaluate(expression), { intervals: [25] })
}

/** Matches each number of an object or list within half a unit. */
export function near(expected) {
  if (typeof expected === "number") return expect.closeTo(expected, 0)
  if (Array.isArray(expected)) return expected.map(near)
  return expect.objectContaining(
    Object.fromEntries(Object.entries(expected).map(([name, value]) => [name, near(value)])),
  )
}
