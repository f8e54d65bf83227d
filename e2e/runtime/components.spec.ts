import { expect, test } from "../support/test.ts"
import { freezeTime, near, openRuntime, run, soon } from "./support/pages.ts"

test("every frame of an entrance lies over the element's own transform, and none renders", async ({
  page,
}) => {
  await openRuntime(page, "<style>.box { translate: 50% 10px }</style>")
  await freezeTime(page)
  const result = await run(
    page,
    `
    let renders = 0
    function Box() {
      renders++
      const y = useMotionValue(0)
      window.y = y
      return <motion.div className="box" style={{ y }} initial={{ x: 100 }} animate={{ x: 0 }} transition={{ duration: 0.4, ease: "linear" }}><motion.b>{y}</motion.b></motion.div>
    }
    render(<Box />)
    renders = 0
    await clock.settle()
    const frames = [[box(".box").x, box(".box").y]]
    await clock.advance(0.5, 0.1, async () => {
      y.set(y.get() + 1)
      await clock.settle()
      frames.push([box(".box").x, box(".box").y])
    })
    return { frames, renders, text: $("b").textContent, waiting: clock.waiting() }`,
  )
  expect(result).toEqual({
    frames: near([
      [150, 10],
      [125, 11],
      [100, 12],
      [75, 13],
      [50, 14],
      [50, 15],
    ]),
    renders: 0,
    text: "5",
    waiting: 0,
  })
})

test("props reach the element, refs are kept, and motion values can be swapped @firefox", async ({
  page,
}) => {
  await openRuntime(page)
  const result = await run(
    page,
    `
    const ref = createRef()
    const [a, b] = [motionValue(10), motionValue(20)]
    const shown = []
    for (const x of [a, b, 30, undefined, a]) {
      render(<motion.a ref={ref} href="#top" className="box" style={{ display: "block", x }} custom={1} whileHover={{}} variants={{}} />)
      await nextFrame()
      shown.push(box(".box").x)
      b.set(b.get() + 1)
    }
    const attributes = ref.current.getAttributeNames()
    const r = motionValue(5)
    render(<svg><motion.circle r={r} /></svg>)
    r.set(9)
    await nextFrame()
    return { shown, attributes, ref: ref.current, r: $("circle").getAttribute("r") }`,
  )
  expect(result).toEqual({
    shown: [10, 21, 30, 0, 10],
    attributes: ["href", "class", "style"],
    ref: null,
    r: "9",
  })
})

test("a loop that is taken away goes back to rest once, and stays there", async ({ page }) => {
  await openRuntime(page)
  await freezeTime(page)
  const result = await run(
    page,
    `const loop = { duration: 0.4, repeat: Infinity }
    const show = (animate) => render(<motion.div className="box" animate={animate} transition={{ ...loop, y: loop }} />)
    show({ x: [0, 100, 0], y: [0, 50, 0] })
    await clock.advance(0.2, 0.2)
    const moved = box(".box")
    show({})
    await clock.advance(0.5, 0.5)
    return [moved, box(".box"), document.getAnimations().length]`,
  )
  expect(result).toEqual([near({ x: 100, y: 50 }), near({ x: 0, y: 0 }), 0])
})

test("LazyMotion shows the initial state until its features come", async ({ page }) => {
  await openRuntime(page)
  await run(
    page,
    `
    const features = new Promise((resolve) => (window.load = () => resolve(domMax)))
    render(<LazyMotion features={() => features} strict><m.div className="box" initial={{ x: 10 }} animate={{ x: 50 }} drag /></LazyMotion>)
    await nextFrame()
    window.node = $(".box")`,
  )
  expect(await page.evaluate("[box('.box').x, playing()]")).toEqual([10, 0])
  await page.evaluate("load()")
  await soon(page, "[getComputedStyle(node).translate, node.style.touchAction, node.isConnected]").toEqual([
    "50px",
    "none",
    true,
  ])
})

test("a component that was hidden, or whose element came late, catches up with its target", async ({
  page,
}) => {
  await openRuntime(page)
  await run(
    page,
    `
    const show = (mode, x) => render(<Activity mode={mode}><motion.div className="box" initial={false} animate={{ x }} /></Activity>)
    for (const step of [["visible", 0], ["hidden", 0], ["visible", 50]]) {
      show(...step)
      await nextFrame()
    }`,
  )
  await soon(page, "[css('.box', 'translate'), playing()]").toEqual(["50px", 0])

  await run(
    page,
    `
    const Late = motion.create((props) => {
      const [isReady, setReady] = useState(false)
      window.ready = () => setReady(true)
      return isReady && <p {...props} />
    })
    render(<Late initial={{ x: 10 }} animate={{ x: 70 }} />)
    await nextFrame()
    ready()`,
  )
  await soon(page, "$('p') && [css('p', 'translate'), playing()]").toEqual(["70px", 0])
})

test("unmounting stops every animation and frame, and lets the node go", async ({ page }) => {
  await openRuntime(page)
  await freezeTime(page)
  const during = await run(
    page,
    `
    window.shared = motionValue(0)
    function Busy() {
      const [scope, animate] = useAnimate()
      useAnimationFrame((time) => (window.time = time))
      useEffect(() => void animate("i", { opacity: 0 }, { repeat: Infinity, onUpdate() {} }), [animate])
      const rotate = useTransform(useTime(), [0, 1000], [0, 360])
      return <motion.div ref={scope} style={{ x: useSpring(shared), rotate }} animate={{ y: 10 }} transition={{ repeat: Infinity }}><i /></motion.div>
    }
    render(<Busy />)
    shared.set(100)
    await clock.advance(0.2, 0.1)
    return [Math.round(time), css("main div", "rotate"), playing()]`,
  )
  expect(during).toEqual([200, expect.stringMatching(/^72\b/), 2])
  const after = await run(
    page,
    `render(null); await clock.advance(0.1); shared.set(5); return [clock.waiting(), playing()]`,
  )
  expect(after).toEqual([0, 0])

  await openRuntime(page)
  await run(
    page,
    `
    window.shared = motionValue(0)
    render(<motion.div style={{ x: shared }} animate={{ y: 10 }} transition={{ repeat: Infinity }} whileHover={{}} whileInView={{}} drag />)
    window.weak = new WeakRef($("main div"))
    await nextFrame()
    for (const next of [null, <p />, <b />]) render(next)
    await nextFrame()`,
  )
  await expect.poll(() => page.requestGC().then(() => page.evaluate("!weak.deref()"))).toBe(true)
})

test("useClip wires a document's triggers once, and plays clips by name", async ({ page }) => {
  await openRuntime(page)
  await page.mouse.move(500, 500)
  await run(
    page,
    `
    const clip = (name, property, type, time) => ({ name, trigger: { type }, tracks: [{ layer: "a", property, keyframes: [{ time: 0, value: 0 }, { time, value: 40 }] }] })
    function Card({ options }) {
      const doc = { version: 1, clips: [clip("enter", "x", "load", 1000), clip("lift", "y", "hover", 0.01), clip("turn", "marginLeft", "manual", 2)] }
      window.controls = useClip(doc, options)
      return <div className="box" ref={controls.ref} />
    }
    window.show = (options) => render(<Card options={options} />)
    show()
    controls.complete()
    show()`,
  )
  expect(await page.evaluate("[box('.box').x, playing()]")).toEqual([40, 0])
  await page.mouse.move(80, 80)
  await soon(page, "box('.box').y").toBe(40)
  expect(
    await page.evaluate(
      "controls.play('turn'); controls.pause(); controls.time = 1; [box('.box').x, controls.duration]",
    ),
  ).toEqual([60, 2])
  expect(
    await page.evaluate("show({ clip: 'turn', autoplay: false }); [box('.box').x, controls.state]"),
  ).toEqual([0, "paused"])
})
