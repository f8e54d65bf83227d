// Channels on elements that the page's own CSS transforms too. Expected boxes follow from CSS's own arithmetic.
import { expect, test } from "../support/test.ts"
import { openBlankPage } from "../support/blank-page.ts"
import { near, openRuntime, run, soon } from "./support/pages.ts"

const HELPERS = `
  export { play } from "keyspring"
  export { hydrateRoot } from "react-dom/client"
  export { renderToString } from "react-dom/server"
  export const quick = { duration: 0.03 }
  export const slow = { duration: 1000, ease: "linear" }
  export const center = (selector) => {
    const { x, y, width, height } = box(selector)
    return [x + width / 2, y + height / 2]
  }
  /** The compositor runs no effect that adds to another. */
  export const adds = (selector) =>
    $(selector).getAnimations().some(({ effect }) => effect.getKeyframes().some(({ composite }) => composite === "add"))
  export const transitions = () => document.getAnimations().filter((animation) => animation.transitionProperty).length`

const open = (page, css, html = "") => openRuntime(page, `<style>${css}</style>${html}`, HELPERS)
const BOX = '<div class="box"></div>'

test("at rest, each of the page's transform properties follows its classes @firefox", async ({ page }) => {
  await open(
    page,
    ".translate { translate: 0 200px } .rotate { rotate: 45deg } .scale { scale: 1.5 } .transform { transform: translateY(300px) }",
    BOX,
  )
  const seen = await run(
    page,
    `await animate(".box", { x: 100, scale: 2 }, quick)
    return ["", "translate", "rotate", "scale", "transform"].map((name) => {
      $(".box").className = "box " + name
      return [...center(".box"), box(".box").width]
    })`,
  )
  expect(seen).toEqual(
    near([
      [150, 50, 200],
      [150, 250, 200],
      [150, 50, 283],
      [150, 50, 300],
      [150, 350, 200],
    ]),
  )
})

test("a hover that is on when an animation starts lets go with the pointer, even in a loop", async ({
  page,
}) => {
  await open(page, ".box { margin: 200px } .box:hover { scale: 1.5 }", BOX)
  await page.mouse.move(250, 250)
  await run(page, `await animate(".box", { scale: 2 }, quick)`)
  await soon(page, "box('.box').width").toBe(300)
  await page.mouse.move(900, 50)
  await soon(page, "box('.box').width").toBe(200)

  await run(page, `animate(".box", { scale: [2, 2.001] }, { ...slow, repeat: Infinity })`)
  await page.mouse.move(250, 250)
  await soon(page, "[box('.box').width, adds('.box')]").toEqual([near(300), false])
  await page.mouse.move(900, 50)
  await soon(page, "box('.box').width").toEqual(near(200))
})

test("a centred element scales and turns about its middle, in effects that the compositor can run @firefox", async ({
  page,
}) => {
  for (const centring of ["translate: -50% -50%", "transform: translate(-50%, -50%)"]) {
    await open(page, `.box { position: fixed; left: 400px; top: 300px; ${centring} }`, BOX)
    const seen = await run(
      page,
      `const controls = animate(".box", { x: 40, scale: 0.5, rotate: 90 }, slow)
      controls.time = 500
      const flying = [...center(".box"), box(".box").width, +adds(".box")]
      controls.pause()
      const paused = center(".box")
      controls.complete()
      return [flying, paused, [...center(".box"), box(".box").width]]`,
    )
    expect(seen, centring).toEqual(
      near([
        [420, 300, 106, 0],
        [420, 300],
        [440, 300, 50],
      ]),
    )
  }
})

test("two animations that share the transform keep the channels' order", async ({ page }) => {
  await open(page, ".box { margin: 200px; transform: translateX(10px) }", BOX)
  const size = await run(
    page,
    `animate(".box", { scaleX: 3 }, { ...slow, autoplay: false }).time = 500
    animate(".box", { rotate: 180 }, { ...slow, autoplay: false }).time = 500
    return [box(".box").width, box(".box").height]`,
  )
  expect(size).toEqual(near([100, 200]))
})

test("an entrance or a transition under way is not taken for the element's own value @firefox", async ({
  page,
}) => {
  await open(
    page,
    `@keyframes enter { from { transform: translateY(-80px) scale(0.5); translate: 30px; opacity: 0 } }
     .box { animation: enter 1000s linear }`,
    BOX,
  )
  const seen = await run(
    page,
    `const [entrance] = $(".box").getAnimations()
    const loop = animate(".box", { x: [100, 100.1], scale: [2, 2.001] }, { ...slow, repeat: Infinity })
    const during = center(".box")
    const keyframes = [{ time: 0, value: 0.5 }, { time: 1, value: null }]
    play({ version: 1, clips: [{ name: "in", tracks: [{ layer: "a", property: "opacity", keyframes }] }] }, $(".box")).complete()
    entrance.finish()
    await nextFrame()
    return [during, [...center(".box"), box(".box").width, +adds(".box"), css(".box", "opacity") * 100]]`,
  )
  expect(seen).toEqual(
    near([
      [180, -30],
      [150, 50, 200, 0, 100],
    ]),
  )
})

test("our writes start no CSS transition, and the page's own still run @firefox", async ({ page }) => {
  await open(page, ".box { transition: all 1000s linear } .lifted { transform: translateY(-90px) }")
  const seen = await run(
    page,
    `const radius = motionValue(0)
    const view = (name) => <motion.div className={"box " + name} initial={false} animate={{ x: 200 }} style={{ rotate: 90, borderRadius: radius }} />
    render(view(""))
    await nextFrame()
    radius.set(20)
    await animate(".box", { opacity: 0.5 }, quick)
    await nextFrame()
    const written = [box(".box").x, css(".box", "opacity") * 100, parseFloat(css(".box", "borderTopLeftRadius")), transitions()]
    render(view("lifted"))
    await nextFrame()
    return [written, [box(".box").y, transitions()]]`,
  )
  expect(seen).toEqual(
    near([
      [200, 50, 20, 0],
      [0, 1],
    ]),
  )
})

test("server markup adds to the page's transforms, and hydration moves nothing @firefox", async ({
  page,
}) => {
  const rules = ["translate: 30px 0", "transform: translateX(30px)", "translate: 30px 0; animation: other 1s"]
  for (const rule of rules) {
    // Until hydration, an element does not yet scale inside its own `transform`.
    const scale = rule.startsWith("transform") ? 1 : 2
    await open(page, `@keyframes other { to { color: red } } .box { ${rule}; transition: all 1000s }`)
    const seen = await run(
      page,
      `const seen = []
      const look = () => void seen.push([...center(".box"), box(".box").width])
      function App() {
        useLayoutEffect(look, [])
        useEffect(() => hydrated(), [])
        return <motion.div className="box" initial={false} animate={{ y: 20, scale: ${scale} }} />
      }
      console.error = (message) => seen.push(message)
      const host = document.body.appendChild(document.createElement("div"))
      host.innerHTML = renderToString(<App />)
      await nextFrame()
      look()
      await new Promise((resolve) => ((window.hydrated = resolve), hydrateRoot(host, <App />)))
      await nextFrame()
      look()
      return seen`,
    )
    expect(seen, rule).toEqual(near(Array(3).fill([80, 70, 100 * scale])))
  }
})

test("x and translateX add up, and are in place for a parent's layout effect", async ({ page }) => {
  await open(page, ".box { transform: translateY(7px) }")
  const seen = await run(
    page,
    `let early
    function Parent({ top }) {
      useLayoutEffect(() => void (early ??= box(".box")), [])
      return <motion.div className="box" style={{ x: 200, translateX: "-50%", transform: top && "translateY(" + top + "px)" }} />
    }
    render(<Parent />)
    render(<Parent top={30} />)
    await animate(".box", { x: 300 }, quick)
    return [early, box(".box")]`,
  )
  expect(seen).toEqual(
    near([
      { x: 150, y: 7 },
      { x: 250, y: 30 },
    ]),
  )
})

test("SVG keeps a style sheet's origin and a group's transform attribute @firefox", async ({ page }) => {
  await open(
    page,
    "#foot { transform-origin: bottom } #hand { transform-origin: 100px 100px } svg { display: block }",
  )
  const seen = await run(
    page,
    `const place = motionValue("translate(0 0)")
    render(
      <svg width="400" height="400">
        <motion.rect id="plain" x="10" y="10" width="20" height="100" style={{ scaleY: 0.5 }} />
        <motion.rect id="foot" x="10" y="10" width="20" height="100" style={{ scaleY: 0.5 }} />
        <motion.rect id="hand" x="95" y="20" width="10" height="80" style={{ rotate: 90 }} />
        <g id="group" transform="translate(200 100) rotate(90)"><rect width="40" height="20" /></g>
        <motion.g id="moved" transform={place}><rect width="20" height="20" /></motion.g>
      </svg>)
    place.set("translate(50 60)")
    await animate("#group", { x: 5, scale: 2 }, quick)
    await nextFrame()
    return [box("#plain").y, box("#foot").y, center("#hand"), [...center("#group"), box("#group").height], center("#moved")]`,
  )
  expect(seen).toEqual(near([35, 60, [140, 100], [195, 120, 80], [60, 70]]))
})

test("a loop of starts shares its style passes, and each element keeps its own transform", async ({
  page,
}) => {
  // Every seventh has a transform that its classes do not tell.
  const sheet = ".box { width: 40px; height: 2px } .box:nth-of-type(7n) { translate: 30px }"
  await openBlankPage(page, `<style>${sheet}</style>${'<div class="box"></div>'.repeat(100)}`)
  const session = await page.context().newCDPSession(page)
  await session.send("Performance.enable")
  const countPasses = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "RecalcStyleCount")
      .value
  const before = await countPasses()
  const lefts = await page.evaluate(async () => {
    const boxes = [...document.querySelectorAll(".box")]
    for (const box of boxes) keyspring.animate(box, { x: [100, 200] }, { duration: 1e6 })
    await Promise.resolve()
    return boxes.map((box) => Math.round(box.getBoundingClientRect().left))
  })
  expect(lefts).toEqual(lefts.map((_, index) => (index % 7 === 6 ? 130 : 100)))
  expect((await countPasses()) - before).toBeLessThan(20)
})
