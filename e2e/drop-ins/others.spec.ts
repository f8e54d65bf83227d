import { near, open, openReact } from "../layout/driver.ts"
import { dragThrough, openRuntime, run, soon } from "../runtime/support/pages.ts"
import { expect, test } from "../support/test.ts"

test("Flipper works without a framework, from either entry", async ({ page }) => {
  for (const entry of ["flip-toolkit", "flip-toolkit/core"]) {
    const html =
      '<div id="root"><div id="card" style="width: 100px; height: 100px"><div id="text" style="width: 50px; height: 20px"></div></div></div>'
    await open(page, html, `export { Flipper } from "keyspring/compat/${entry}"`)
    const result = await page.evaluate(async () => {
      const log = []
      const flipper = new Flipper({ element: root, onComplete: () => log.push("all") })
      flipper.addFlipped({ element: card, flipId: "card", onStart: (_, { current }) => log.push(current) })
      flipper.addInverted({ element: text, parent: card })
      const starts = []
      for (const [update, width] of [
        ["update", 300],
        ["onUpdate", 100],
      ]) {
        flipper.recordBeforeUpdate()
        card.style.width = `${width}px`
        flipper[update]("before", update)
        await settle()
        starts.push([box(card)[2], box(text)[2]])
        await film()
      }
      return { starts, log }
    })
    expect(result, entry).toEqual({
      starts: near([
        [100, 50],
        [300, 50],
      ]),
      log: ["update", "all", "onUpdate", "all"],
    })
  }
})

test("Flipped takes componentIdFilter and onDelayedAppear", async ({ page }) => {
  await openReact(page, 'export { Flipped, Flipper } from "keyspring/compat/flip-toolkit"')
  const result = await page.evaluate(async () => {
    const appeared = []
    const flipped = (id, left, props) =>
      h(
        Flipped,
        { key: id, flipId: id, ...props },
        h("div", { id, className: "item", style: { marginLeft: left } }),
      )
    const show = (left, componentId) =>
      render(
        h(
          Flipper,
          { flipKey: left },
          flipped("a", left, { componentId, componentIdFilter: ["open"] }),
          left > 0 && flipped("b", 0, { onDelayedAppear: ({ id }) => appeared.push(id) }),
        ),
      )
    const starts = []
    show(0, "list")
    for (const [left, componentId] of [
      [100, "grid"],
      [200, "open"],
      [300, "list"],
    ]) {
      show(left, componentId)
      await settle()
      starts.push(box(a)[0])
      await film()
    }
    return { starts, appeared }
  })
  expect(result).toEqual({ starts: near([100, 100, 200]), appeared: ["b"] })
})

test("AutoAnimate positions its parent, and getTransitionSizes counts as CSS does", async ({ page }) => {
  await open(
    page,
    '<div id="list" style="padding: 5px 10px; border: 1px solid"></div>',
    'export * from "keyspring/auto-animate"',
  )
  const result = await page.evaluate(() => {
    autoAnimate(list)
    const sizes = () => getTransitionSizes(list, { width: 100, height: 50 }, { width: 200, height: 80 })
    const content = sizes()
    list.style.boxSizing = "border-box"
    return [getComputedStyle(list).position, content, sizes()]
  })
  expect(result).toEqual(["relative", [78, 178, 38, 68], [100, 200, 50, 80]])
})

test("the framed-scroll hooks follow an element's passage through the viewport", async ({ page }) => {
  await openRuntime(page, "", 'export * from "keyspring/compat/framed-scroll"')
  await run(
    page,
    `function Page() {
      const [first, x] = useFramedScrollMotion([0, 1], [0, 1000])
      const [second, range] = useRefViewportScroll([-0.5, 1])
      const y = useViewportTransform(range, [-500, 1000])
      window.read = () => [x.get(), y.get()]
      return <div style={{ padding: "2000px 0" }}><div ref={first}><div ref={second} className="box" /></div></div>
    }
    render(<FrameProvider><Page /></FrameProvider>)`,
  )
  // The element enters at 2000 - 900, and has gone 1000 px later.
  await page.evaluate("scrollTo(0, 1350)")
  await soon(page, "read()").toEqual(near([250, 250]))
  await page.evaluate("scrollTo(0, 1000)")
  await soon(page, "read()").toEqual(near([0, -100]))
})

test("Cursor appears at the pointer, and follows it on a spring", async ({ page }) => {
  await openRuntime(page)
  await run(
    page,
    `render(<Cursor className="box" offset={{ y: 10 }} spring={{ stiffness: 900, damping: 60 }} onUpdate={({ x }) => log.push(x)} />)`,
  )
  await soon(page, "css('.box', 'visibility')").toBe("hidden")
  await page.mouse.move(200, 200)
  await soon(page, "[css('.box', 'visibility'), box('.box').x, box('.box').y, Math.min(...log)]").toEqual([
    "visible",
    150,
    160,
    200,
  ])
  await page.mouse.move(600, 200)
  await soon(page, "[box('.box').x, log.some((x) => x > 200 && x < 600)]").toEqual([550, true])
  expect(await page.evaluate("document.elementFromPoint(600, 200) === $('.box')")).toBe(false)
})

test("onPlay, onRepeat, onStop and onMeasureDragConstraints are called, and Wiggle doubts a bare 400", async ({
  page,
}) => {
  await openRuntime(page)
  const log = await run(
    page,
    `console.warn = (message) => log.push(message.includes('"400ms"') ? "warned" : message)
    const frame = createRef()
    const onMeasure = ({ right }) => (log.push(right), { left: 0, right: 50, top: 0, bottom: 0 })
    render(
      <div ref={frame} style={{ width: 400 }}>
        <motion.div className="box" drag dragElastic={0} dragConstraints={frame} onMeasureDragConstraints={onMeasure} />
        <Wiggle duration={400} horizontal={1}><i /></Wiggle>
      </div>)
    const note = (name) => ({ [name]: () => log.push(name) })
    const controls = animate("i", { x: 1, opacity: 0 }, { duration: 1000, repeat: 3, ...note("onPlay"), ...note("onRepeat"), ...note("onStop") })
    controls.time = 500
    await nextFrame()
    log.push("halfway")
    controls.time = 1500
    await nextFrame()
    controls.stop()
    return log`,
  )
  expect(log).toEqual(["warned", "onPlay", "halfway", "onRepeat", "onStop"])
  await dragThrough(page, [
    [50, 50],
    [300, 50],
  ])
  await soon(page, "[log.at(-1), box('.box').x]").toEqual([300, 50])
})
