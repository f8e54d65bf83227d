// Where the drop-in does as Motion does and the main entries do not. Each case runs on Motion too, which gives what is right.
import { bundle, openBlankPage } from "../support/blank-page.ts"
import { expect, test } from "../support/test.ts"
import { underAlias } from "./alias.ts"

const SOURCE = `
  import { animate, arc, delay, interpolate, mix, scroll, steps } from "motion"
  import * as m from "framer-motion/m"
  import { AnimatePresence, domAnimation, isMotionComponent, LazyMotion, motion, motionValue, useViewportScroll } from "framer-motion"
  import { flushSync } from "react-dom"
  import { createRoot } from "react-dom/client"

  const frames = async (count = 4) => { while (count--) await new Promise(requestAnimationFrame) }
  const boxOf = (element) => {
    const [{ x, y, width, height }, origin] = [element, stage].map((each) => each.getBoundingClientRect())
    return [x - origin.x, y - origin.y, width, height].map((value) => Math.round(value) + 0)
  }
  const size = { width: 100, height: 40 }
  const quick = { duration: 0.02 }
  const held = { duration: 1000, ease: () => 0.5 }
  const turnFirst = ({ x, rotate }) => "rotate(" + rotate + ") translateX(" + x + ")"
  let stage, root
  const show = async (view) => (flushSync(() => root.render(view)), await frames(), boxOf(stage.querySelector("div")))
  const plain = (className) => stage.appendChild(Object.assign(document.createElement("div"), { className }))
  const seek = async (...all) => { for (const controls of all) (controls.pause(), (controls.time = 500)); await frames() }
  const slow = { duration: 1000, ease: "linear" }

  const CASES = {
    "channels replace a class's transform": () => show(<motion.div className="centred" style={{ ...size, x: "-50%" }} />),
    "channels apply in Motion's order": () => show(<motion.div style={{ ...size, scaleX: 2, rotate: 30, rotateX: 50, rotateZ: 45, x: 9 }} />),
    "the order holds among separate animations": async () => {
      const element = plain("box")
      await seek(animate(element, { rotate: 90 }, slow), animate(element, { scaleX: 3 }, slow), animate(element, { x: 100 }, slow), animate(element, { rotateX: 120 }, slow))
      return boxOf(element)
    },
    "a class's scale scales the movement": async () => {
      const element = plain("box grown")
      await seek(animate(element, { x: 100, rotate: 90 }, slow))
      return boxOf(element)
    },
    "a template rewrites the transform": () => show(<motion.div style={{ ...size, x: 100, rotate: 90 }} transformTemplate={turnFirst} />),
    "a transform overrules the channels": () => show(<motion.div style={{ ...size, x: 30, transform: motionValue("translateX(100px)") }} />),
    "a class's transform is where the first animation starts": async () => {
      const element = plain("box lowered")
      await seek(animate(element, { y: 0 }, slow))
      return boxOf(element)
    },
    "the transform rests inline": async () => {
      const element = plain("box")
      await animate(element, { x: 10, scale: 2 }, quick)
      await frames()
      return element.style.transform
    },
    "reduced motion is opt-in": () => show(<LazyMotion features={domAnimation}><m.div style={size} animate={{ x: 200 }} transition={held} /></LazyMotion>),
    "a layout ease need not start at 0, and preserve-aspect keeps the shape": async () => {
      const view = (left, width) => <motion.div layout="preserve-aspect" transition={held} style={{ ...size, width, marginLeft: left }} />
      await show(view(0, 100))
      return (await show(view(400, 400)))[2]
    },
    "arc bends a layout animation": async () => {
      const transition = { ...held, path: arc({ strength: 1 }) }
      const view = (left) => <motion.div layout transition={transition} style={{ ...size, marginLeft: left }} />
      await show(view(0))
      return show(view(400))
    },
    "arc bends x and y": async () => {
      const transition = { ...held, path: arc({ direction: "cw", peak: 0.3 }) }
      const view = (x) => <motion.div initial={false} animate={{ x, y: x / 2 }} transition={transition} style={size} />
      await show(view(0))
      return show(view(400))
    },
    "a remount with the same layoutDependency does not fly": async () => {
      const view = (left) => <motion.div key={left} layoutId="mark" layoutDependency="same" transition={held} style={{ ...size, marginLeft: left }} />
      await show(view(0))
      return show(view(400))
    },
    "onTap comes after the click": async () => {
      const log = []
      await show(<motion.div style={size} onTap={() => log.push("tap")} onClick={() => log.push("click")} />)
      for (const type of ["pointerdown", "pointerup", "click"])
        stage.firstChild.dispatchEvent(new PointerEvent(type, { bubbles: true, isPrimary: true, pointerType: "mouse" }))
      await frames()
      return log
    },
    "an animation under scroll is linear, and source is its container": async () => {
      const [element, list] = [plain("box"), plain("list")]
      list.innerHTML = '<p style="height: 1100px; margin: 0">'
      let progress
      const stops = [scroll(animate(element, { x: [0, 600] }), { container: list }), scroll((latest) => (progress = latest), { source: list })]
      list.scrollTop = 450
      await frames(6)
      const seen = [boxOf(element), progress]
      stops.forEach((stop) => stop())
      return seen
    },
    "an animation plays backwards from its end, and completes once": async () => {
      const log = []
      let latest
      const controls = animate(0, 100, { duration: 0.05, onUpdate: (value) => (latest = value), onPlay: () => log.push("play"), onComplete: () => log.push("end") })
      controls.time = controls.duration
      controls.speed = -1
      await controls
      await frames()
      return [latest, log.filter((entry) => entry === "end")]
    },
    "the small helpers": async () => [
      mix(10, 20, 0.25), mix("0px", "10px")(0.5), mix([0, 10], [10, 30])(0.5), steps(4)(0.3),
      interpolate([0, 10], [{ a: 0 }, { a: 4 }])(5), isMotionComponent(motion.p), isMotionComponent("p"),
      typeof useViewportScroll, await new Promise((resolve) => delay(() => resolve("late"), 0.01)),
    ],
  }

  const OLDER = {
    positionTransition: async () => {
      const view = (left) => <motion.div positionTransition={held} style={{ ...size, marginLeft: left }} />
      await show(view(0))
      return (await show(view(400)))[0]
    },
    exitBeforeEnter: async () => {
      const view = (key) => <AnimatePresence exitBeforeEnter><motion.div key={key} exit={{ opacity: 0 }} transition={held} /></AnimatePresence>
      await show(view(0))
      await show(view(1))
      return stage.children.length
    },
    "a motion value in animate": async () => {
      const x = motionValue(10)
      await show(<motion.div animate={{ x }} />)
      x.set(60)
      await frames()
      return boxOf(stage.firstChild)[0]
    },
    "a template in flight": () => show(<motion.div style={{ ...size, rotate: 90 }} animate={{ x: 200 }} transition={held} transformTemplate={turnFirst} />),
    "two that mount with one layoutId both show": async () => {
      await show([1, 2].map((key) => <motion.div key={key} layoutId="line" style={size} />))
      return [...stage.children].map((element) => getComputedStyle(element).opacity)
    },
    "an ignored option": async () => {
      let warning
      console.warn = (message) => (warning = message)
      await show(<motion.div globalTapTarget />)
      return warning
    },
  }

  export async function runCases(older) {
    const results = {}
    for (const [name, run] of Object.entries(older ? OLDER : CASES)) {
      stage = document.body.appendChild(document.createElement("section"))
      root = createRoot(stage)
      results[name] = await run()
      root.unmount()
      stage.remove()
    }
    return results
  }`

const STYLE = `<style>
  .box { width: 100px; height: 40px } .grown { scale: 2 } .list { height: 100px; overflow: auto }
  .centred { transform: translateX(-50%) } .lowered { transform: translateY(40px) }
</style>`

async function runOn(page, options, older = false) {
  await openBlankPage(page, STYLE, "")
  await page.addScriptTag({ content: await bundle(SOURCE, options) })
  return page.evaluate((older) => runCases(older), older)
}

test("the drop-in does as Motion does", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" })
  const expected = await runOn(page, { jsx: "automatic" })
  expect(await runOn(page, underAlias)).toEqual(expected)
})

test("the drop-in knows the older names, shows twins and templates, and warns of what it ignores", async ({
  page,
}) => {
  expect(await runOn(page, underAlias, true)).toEqual({
    positionTransition: 200,
    exitBeforeEnter: 1,
    "a motion value in animate": 60,
    "a template in flight": [30, 70, 40, 100],
    "two that mount with one layoutId both show": ["1", "1"],
    "an ignored option": expect.stringContaining("globalTapTarget"),
  })
})
