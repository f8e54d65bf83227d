import { expect, test } from "../support/test.ts"
import { dragThrough, freezeTime, near, openRuntime, run, soon } from "./support/pages.ts"

const at = (page, selector = ".box") => soon(page, `box("${selector}")`)

/** Throws the mouse to the right from `x` at 1000 px a second, with timestamps that no load can change. */
async function throwRight(page, x) {
  const session = await page.context().newCDPSession(page)
  const start = Date.now() / 1000
  for (const [index, type] of ["mousePressed", "mouseMoved", "mouseMoved", "mouseReleased"].entries()) {
    const step = Math.min(index, 2)
    await session.send("Input.dispatchMouseEvent", {
      type,
      x: x + step * 40,
      y: 50,
      timestamp: start + step * 0.04,
      button: "left",
      buttons: +(index < 3),
      clickCount: 1,
    })
  }
}

test("constraints resist, and bring the element back on release @firefox", async ({ page }) => {
  await openRuntime(page)
  await run(
    page,
    `
    const note = (name) => () => log.push(name)
    render(<motion.div className="box" drag="x" dragConstraints={{ left: 0, right: 100 }} dragTransition={{ power: 0 }}
      whileDrag={{ opacity: 0.5 }} onTap={note("tap")} onTapCancel={note("no tap")} onDragStart={note("start")}
      onDragEnd={(_, { offset }) => log.push(offset)} onDragTransitionEnd={note("rest")} />)`,
  )
  await dragThrough(page, [
    [50, 50],
    [350, 90],
  ])
  await at(page).toEqual(near({ x: 100 + 0.35 * 200, y: 0 }))
  await soon(page, "css('.box', 'opacity')").toBe("0.5")
  await page.mouse.up()
  await soon(page, "log").toEqual(["start", "no tap", { x: 300, y: 40 }, "rest"])
  await soon(page, "[box('.box').x, css('.box', 'opacity')]").toEqual([100, "1"])
})

test("the element stays under the pointer in a scaled, turned, scrolling and reflowing parent @firefox", async ({
  page,
}) => {
  await openRuntime(
    page,
    "<style>main { position: absolute; left: 400px; top: 200px; scale: 0.5; transform: rotate(30deg) }</style>",
  )
  await run(
    page,
    `
    window.show = (gap) => render(
      <div id="scroller" style={{ width: 600, height: 600, overflow: "auto" }}>
        <div style={{ height: gap }} />
        <motion.div className="box" drag dragMomentum={false} style={{ translate: "-10% 0" }} />
        <div style={{ height: 2000 }} />
      </div>)
    show(200)
    window.center = () => [box(".box").x + box(".box").width / 2, box(".box").y + box(".box").height / 2].map(Math.round)`,
  )
  const [x, y] = await page.evaluate("center()")
  const isUnderPointer = () => soon(page, "center()").toEqual([x + 60, y + 40])
  await dragThrough(page, [
    [x, y],
    [x + 60, y + 40],
  ])
  await isUnderPointer()
  await page.evaluate("$('#scroller').scrollTop = 120; nextFrame()")
  await isUnderPointer()
  await page.evaluate("$('main').style.left = '370px'; nextFrame()")
  await isUnderPointer()
  expect(await page.evaluate("show(320); center()")).toEqual([x + 60, y + 40])
})

test("a ref constrains, whether it is larger or smaller than the element", async ({ page }) => {
  await openRuntime(page)
  await run(
    page,
    `
    function Pen({ id, width }) {
      const pen = useRef(null)
      return (
        <div ref={pen} style={{ width: 300, height: 150, marginLeft: 100 }}>
          <motion.div id={id} className="box" style={{ width }} drag dragConstraints={pen} dragElastic={0} dragMomentum={false} />
        </div>)
    }
    render(<><Pen id="small" width={100} /><Pen id="strip" width={500} /></>)`,
  )
  await dragThrough(page, [
    [150, 50],
    [900, 600],
  ])
  await page.mouse.up()
  await at(page, "#small").toEqual(near({ x: 300, y: 50 }))
  await dragThrough(page, [
    [550, 200],
    [10, 200],
  ])
  await page.mouse.up()
  await at(page, "#strip").toEqual(near({ x: -100 }))
})

test("a throw glides, is caught, and stops dead at a hard constraint", async ({ page }) => {
  await openRuntime(page)
  await freezeTime(page)
  await run(
    page,
    `
    window.x = motionValue(0)
    render(<motion.div className="box" drag="x" style={{ x }} dragConstraints={{ right: 700 }} dragElastic={0} />)`,
  )
  await throwRight(page, 10)
  await page.evaluate("clock.advance(0.3, 0.3)")
  const glided = 80 + 800 * (1 - Math.exp(-0.3 / 0.75))
  expect((await page.evaluate("box('.box').x")) / glided).toBeCloseTo(1, 2)

  const caught = await page.evaluate("x.get()")
  await page.mouse.click(caught + 50, 50)
  await page.evaluate("clock.advance(0.5, 0.5)")
  await at(page).toEqual(near({ x: caught }))

  await throwRight(page, Math.round(caught) + 10)
  await page.evaluate("clock.advance(1, 0.1, () => log.push(x.get()))")
  expect(Math.max(...(await page.evaluate("log")))).toEqual(near(700))
  expect(await page.evaluate("[x.get(), x.isAnimating(), clock.waiting()]")).toEqual([700, false, 0])
})

test("direction lock, snapping back, controls and nesting", async ({ page }) => {
  await openRuntime(page)
  await run(
    page,
    `render(<motion.div className="box" drag dragDirectionLock dragSnapToOrigin onDirectionLock={(axis) => log.push(axis)} />)`,
  )
  await dragThrough(page, [
    [50, 50],
    [52, 80],
    [200, 150],
  ])
  await at(page).toEqual(near({ x: 0, y: 100 }))
  await page.mouse.up()
  await soon(page, "[log, css('.box', 'translate')]").toEqual([["y"], "none"])

  await run(
    page,
    `
    function Slider() {
      const controls = useDragControls()
      return (
        <div style={{ height: 200 }} onPointerDown={(event) => event.clientY > 100 && controls.start(event, { snapToCursor: true })}>
          <motion.div className="box" drag="x" dragControls={controls} dragListener={false} dragMomentum={false} />
        </div>)
    }
    render(<Slider />)`,
  )
  await dragThrough(page, [
    [50, 50],
    [150, 50],
  ])
  await page.mouse.up()
  expect((await page.evaluate("box('.box')")).x).toBe(0)
  await dragThrough(page, [[400, 150]])
  await at(page).toEqual(near({ x: 350 }))
  await page.mouse.move(500, 150)
  await page.mouse.up()
  await at(page).toEqual(near({ x: 450, y: 0 }))

  for (const [propagates, outer] of [
    [false, 0],
    [true, 100],
  ]) {
    await run(
      page,
      `render(
      <motion.div key="${propagates}" id="outer" drag dragMomentum={false}>
        <motion.div className="box" drag dragMomentum={false} dragPropagation={${propagates}} />
      </motion.div>)`,
    )
    await dragThrough(page, [
      [50, 50],
      [150, 50],
    ])
    await page.mouse.up()
    await at(page).toEqual(near({ x: 100 }))
    await at(page, "#outer").toEqual(near({ x: outer }))
  }
})

test("a click leaves an entrance running, animate takes over after a drag, and unmounting ends one", async ({
  page,
}) => {
  await openRuntime(page)
  await run(
    page,
    `render(<motion.div className="box" drag dragMomentum={false} animate={{ x: 20 }} transition={{ duration: 1000 }} />)`,
  )
  await page.mouse.click(50, 50)
  expect(await page.evaluate("$('.box').getAnimations().length")).toBe(1)
  await dragThrough(page, [
    [50, 50],
    [250, 150],
  ])
  await page.mouse.up()
  await at(page).toEqual(near({ x: 200, y: 100 }))
  await page.evaluate(
    `nextFrame().then(() => void (animate(".box", { y: 0 }, { duration: 1, ease: "linear", autoplay: false }).time = 0.5))`,
  )
  await at(page).toEqual(near({ x: 200, y: 50 }))

  await dragThrough(page, [
    [250, 100],
    [300, 100],
  ])
  await run(page, `render(<motion.p className="box" onHoverStart={() => log.push("hover")} />)`)
  await page.mouse.up()
  await page.mouse.move(50, 50)
  await soon(page, "log").toEqual(["hover"])
})
