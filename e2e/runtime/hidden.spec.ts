// Trees that React hides and shows, entrances that start out of sight, and options that must not take a page down.
import { expect, test } from "../support/test.ts"
import { dragThrough, near, openRuntime, run, soon } from "./support/pages.ts"

const HIDERS = {
  Activity: `const Hider = ({ hidden, children }) => <Activity mode={hidden ? "hidden" : "visible"}>{children}</Activity>`,
  Suspense: `
    const never = new Promise(() => {})
    const Waiter = ({ hidden }) => (hidden ? use(never) : null)
    const Hider = ({ hidden, children }) => <Suspense>{children}<Waiter hidden={hidden} /></Suspense>`,
}

for (const [name, hider] of Object.entries(HIDERS)) {
  test(`after ${name} has hidden a tree, loops keep their range, hover is over and a dragged place is kept`, async ({
    page,
  }) => {
    await openRuntime(page)
    await run(
      page,
      `${hider}
      window.show = (hidden) => render(
        <Hider hidden={hidden}>
          <motion.div id="card" className="box" drag dragMomentum={false} animate={{ x: 0 }} whileHover={{ opacity: 0.5 }} />
          <motion.div id="loop" className="box" animate={{ x: 400 }} transition={{ duration: 1000, ease: "linear", repeat: Infinity }} />
        </Hider>)
      window.seekLoop = (seconds) => ($("#loop").getAnimations()[0].currentTime = seconds * 1000)
      show(false)
      await nextFrame()
      seekLoop(500)`,
    )
    await dragThrough(page, [
      [50, 50],
      [150, 50],
    ])
    await page.mouse.up()
    await soon(page, "[box('#card').x, css('#card', 'opacity')]").toEqual([100, "0.5"])
    await run(page, "show(true); await nextFrame()")
    await page.mouse.move(900, 600)
    await run(page, "show(false); await nextFrame(); seekLoop(1250)")
    await soon(page, "[box('#card').x, css('#card', 'opacity'), playing()]").toEqual([100, "1", 1])
    expect(await page.evaluate("box('#loop').x")).toEqual(expect.closeTo(100, -1))

    await run(
      page,
      "show(true); await nextFrame(); window.loop = $('#loop'); render(null); await nextFrame()",
    )
    expect(await page.evaluate("document.body.append(loop), playing()")).toBe(0)
  })
}

test("whileInView sees an element whose entrance starts out of reach, once its place is in view", async ({
  page,
}) => {
  await openRuntime(page)
  await run(
    page,
    `const Title = ({ id, initial }) => (
      <div style={{ overflow: "hidden", paddingTop: id === "far" ? 3000 : 0 }}>
        <motion.div id={id} className="box" initial={initial} whileInView={{ x: 0, y: 0 }} transition={{ duration: 0 }}
          viewport={{ amount: 0.5 }} onViewportEnter={() => log.push(id)} onViewportLeave={() => log.push("-" + id)} />
      </div>)
    render(<><Title id="beside" initial={{ x: "100vw" }} /><Title id="under" initial={{ y: "100%" }} /><Title id="far" initial={{ x: -500 }} /></>)`,
  )
  await soon(page, "[log.toSorted(), box('#beside').x, box('#under').y]").toEqual([
    ["beside", "under"],
    0,
    100,
  ])
  await page.evaluate("log.length = 0, scrollTo(0, 9999)")
  await soon(page, "[log.toSorted(), box('#far').x]").toEqual([["-beside", "-under", "far"], 0])
})

test("a doubtful option gets a warning, and leaves the app mounted", async ({ page }) => {
  await openRuntime(page, "", 'export { FlipMove } from "keyspring/compat/flip-move"')
  await run(
    page,
    `console.warn = (message) => log.push(message)
    function Handle({ ref }) {
      useImperativeHandle(ref, () => ({ focus() {} }))
      return <motion.p exit={{ opacity: 0 }} transition={{ duration: 0.01 }} />
    }
    function App({ goal }) {
      const ref = useRef(null)
      const x = useSpring(0, { duration: 0 })
      const y = useTransform(x, [0, 200, 400], [0, 50])
      useInView(ref, { amount: 30 })
      useEffect(() => x.set(goal), [goal])
      return (
        <>
          <motion.div id="sprung" ref={ref} className="box" style={{ x, y }} />
          <motion.div id="eased" className="box" animate={{ x: goal }} transition={{ type: "easeOut", duration: 0.01 }} />
          <AnimatePresence mode="popLayout">{!goal && <Handle key="row" />}</AnimatePresence>
          <FlipMove easing="swoosh" enterAnimation="whirl">{goal ? <i key="new" /> : null}</FlipMove>
        </>)
    }
    render(<App goal={0} />)
    await nextFrame()
    render(<App goal={200} />)`,
  )
  await soon(page, "[box('#sprung'), box('#eased').x, !$('p'), !!$('i')]").toEqual([
    near({ x: 200, y: 50 }),
    200,
    true,
    true,
  ])
  const warnings = (await page.evaluate("log")).join("\n")
  for (const cause of [
    "duration cannot be 0",
    '"easeOut"',
    "popLayout",
    "not 30",
    "3 entries",
    '"swoosh"',
    '"whirl"',
  ])
    expect(warnings).toContain(cause)
})

test("skipAnimations makes everything inside arrive at once", async ({ page }) => {
  await openRuntime(page)
  const seen = await run(
    page,
    `const slow = { duration: 1000, delay: 1000 }
    const keyframes = [{ time: 0, value: 0 }, { time: 1000, value: 0.5 }]
    const fade = { version: 1, clips: [{ name: "fade", tracks: [{ layer: "a", property: "opacity", keyframes }] }] }
    const Clip = () => <i ref={useClip(fade).ref} />
    const view = (gone) => (
      <MotionConfig skipAnimations transition={slow}>
        <MotionConfig reducedMotion="never">
          <AnimatePresence>{!gone && <motion.p className="box" exit={{ opacity: 0 }} />}</AnimatePresence>
          <motion.div id="box" layout className="box" animate={{ x: 100, opacity: 0.5 }} onAnimationComplete={() => log.push("done")} />
          <Clip />
        </MotionConfig>
      </MotionConfig>)
    render(view(false))
    await nextFrame()
    render(view(true))
    while ($("p")) await nextFrame()
    await nextFrame()
    return [box("#box").x, box("#box").y, css("#box", "opacity"), css("i", "opacity"), log, playing()]`,
  )
  expect(seen).toEqual([100, 0, "0.5", "0.5", ["done"], 0])
})
