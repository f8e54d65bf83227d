import { createRequire } from "node:module"
import { bundle, openBlankPage } from "../support/blank-page.ts"
import { expect, test } from "../support/test.ts"
import { near, soon } from "./support/pages.ts"
import { react18 } from "./support/react-18.ts"

const SERVED = `
  import * as K from "keyspring/react"
  import * as tags from "keyspring/react-client"
  import FlipMove from "keyspring/compat/flip-move"
  import { AnimateInOut } from "keyspring/compat/easy-flip"
  import { Component, useState } from "react"
  const Plain = ({ id }) => <div id={id} style={{ height: 40 }} />
  class Classy extends Component { render() { return <Plain {...this.props} /> } }
  function Lists() {
    const [ids, setIds] = useState("abc")
    globalThis.setIds = setIds
    const refless = (list) => [...ids].map((id) => id === "b" ? <Classy key={id} id={list + id} /> : <Plain key={id} id={list + id} />)
    return (
      <>
        <FlipMove>{refless("move-")}</FlipMove>
        <div><AnimateInOut>{refless("easy-")}</AnimateInOut></div>
        <K.Reorder.Group values={[...ids]} onReorder={() => {}}>
          <K.AnimatePresence mode="popLayout">
            {[...ids].map((id) => <K.Reorder.Item key={id} id={"pop-" + id} value={id} exit={{ opacity: 0 }} style={{ height: 40 }} />)}
          </K.AnimatePresence>
        </K.Reorder.Group>
      </>)
  }
  export function App() {
    const x = K.useSpring(K.useTransform(K.useScroll().scrollYProgress, [0, 1], [5, 10]))
    const color = K.useTransform(x, [0, 25], ["#000", "white"])
    const background = K.useTransform(x, [0, 25], ["red", "oklch(0.7 0.1 200)"])
    return (
      <K.SmoothScroll>
        <K.motion.ul initial="out" animate="in">
          <K.motion.li variants={{ out: { opacity: 0, y: 20 }, in: { opacity: 1, y: 0 } }} whileTap={{ scale: 0.9 }} drag />
        </K.motion.ul>
        <K.AnimatePresence initial={false}><tags.p style={{ x, color, background }} animate={{ scale: [1, 2] }}>{x}</tags.p></K.AnimatePresence>
        <svg><K.motion.circle initial={{ r: 4, pathLength: 0 }} animate={{ r: 8 }} /></svg>
        <output>{String(K.useReducedMotion())}</output>
        <K.Wiggle horizontal={3}><b /></K.Wiggle>
        <K.Ticker items={["a", "b"]} />
        <K.AnimateNumber locales="en">{1234}</K.AnimateNumber>
        <Lists />
      </K.SmoothScroll>)
  }
`

const SERVER = `
  import { renderToString } from "react-dom/server"
  export const html = renderToString(<App />)`

const CLIENT = `
  import { StrictMode } from "react"
  import { hydrateRoot } from "react-dom/client"
  export { version } from "react"
  export { flushSync } from "react-dom"
  export * from "./e2e/layout/camera.ts"
  hydrateRoot(document.querySelector("main"), <StrictMode><App /></StrictMode>)`

for (const major of [18, 19]) {
  test(`React ${major} renders the initial state on a server, hydrates it without a warning, and animates lists`, async ({
    page,
  }) => {
    const alias = major === 18 ? react18() : {}
    const complaints = []
    const code = await bundle(SERVED + SERVER, {
      alias,
      platform: "node",
      format: "iife",
      footer: { js: "return exported.html" },
    })
    const complain = (message) => complaints.push(message)
    const html = new Function("require", "console", code)(createRequire(import.meta.url), {
      error: complain,
      warn: complain,
    })
    expect(html).toMatch(/<li style="opacity:0;[^"]*translate\(0px,20px\)/)
    expect(html).toMatch(
      /<p style="color:[^;]+;background:[^;]+;[^"]*translate\(5px,0px\) scale\(2\)[^"]*">5<\/p>/,
    )
    expect(html).toContain('<circle r="4" pathLength="1" style="stroke-dasharray:0 1"')

    // A server cannot know this setting, and the first render must agree with it all the same.
    await page.emulateMedia({ reducedMotion: "reduce" })
    page.on("console", (message) => /error|warning/.test(message.type()) && complain(message.text()))
    await openBlankPage(page, `<main>${html}</main>`, "")
    await page.addScriptTag({ content: await bundle(SERVED + CLIENT, { alias }) })
    await expect(page.locator("output")).toHaveText("true")
    await soon(
      page,
      "[parseInt(version), $('li').style.opacity, getComputedStyle($('li')).translate, getComputedStyle($('p')).color]",
    ).toEqual([major, "1", "none", "rgb(102, 102, 102)"])

    await page.emulateMedia({ reducedMotion: "no-preference" })
    await expect(page.locator("output")).toHaveText("false")
    const result = await page.evaluate(async () => {
      const lists = ["move", "easy", "pop"]
      const gaps = () => ["move", "pop"].map((list) => box(`#${list}-c`)[1] - box(`#${list}-a`)[1])
      const leavers = () => lists.map((list) => $(`#${list}-b`)?.getAnimations().length > 0)
      flushSync(() => setIds("ac"))
      await settle()
      const start = [gaps(), leavers()]
      for (let turn = 0; turn < 3; turn++) await advance(1000)
      return { start, end: [gaps(), lists.filter((list) => $(`#${list}-b`))] }
    })
    expect(result).toEqual({ start: [near([80, 80]), [true, true, true]], end: [near([40, 40]), []] })
    expect(complaints).toEqual([])
  })
}
