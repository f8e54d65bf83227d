import { expect, test } from "../support/test.ts"
import { dragThrough, near, openRuntime, run, soon } from "./support/pages.ts"

test("hover and press report real input, whatever a child does with the events @firefox", async ({
  page,
}) => {
  await openRuntime(page, '<div class="box"><div style="height: 50px"></div></div>')
  await page.mouse.move(300, 300)
  await page.evaluate(() => {
    for (const type of ["pointerup", "pointerout", "pointermove"])
      $(".box div").addEventListener(type, (event) => event.stopPropagation())
    hover(".box", () => (log.push("enter"), () => log.push("leave")))
    window.stop = press(
      ".box",
      () => (log.push("down"), (_, { success }) => log.push(success ? "tap" : "cancel")),
    )
  })
  const taken = () => soon(page, "log.join(' ')")
  await page.mouse.click(20, 20)
  await page.mouse.click(20, 20, { button: "middle" })
  await taken().toBe("enter down tap")
  await page.evaluate("log.length = 0")
  await dragThrough(page, [
    [20, 20],
    [300, 300],
  ])
  await taken().toBe("down")
  await page.mouse.up()
  await taken().toBe("down leave cancel")

  await page.evaluate("log.length = 0; $('.box').focus()")
  await page.keyboard.press("Enter")
  await page.keyboard.down("Enter")
  await page.evaluate("$('.box').blur(); stop()")
  await page.mouse.click(20, 20)
  await taken().toBe("down tap down cancel enter")
})

test.describe("by touch", () => {
  test.use({ hasTouch: true })

  test("a tap is no hover, and a finger drags", async ({ page }) => {
    await openRuntime(page)
    await run(
      page,
      `render(<motion.div className="box" drag dragMomentum={false} onHoverStart={() => log.push("hover")} onTap={() => log.push("tap")} />)`,
    )
    await page.touchscreen.tap(50, 50)
    const session = await page.context().newCDPSession(page)
    for (const [type, x] of [["touchStart", 50], ["touchMove", 100], ["touchMove", 200], ["touchEnd"]]) {
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: x ? [{ x, y: x }] : [] })
    }
    await soon(page, "box('.box')").toEqual(near({ x: 150, y: 150 }))
    expect(await page.evaluate("log")).toEqual(["tap"])
  })
})

test("hover, tap and focus layer over one another and give way again @firefox", async ({ page }) => {
  await openRuntime(page, "<style>.box { border: 0; display: block }</style>")
  await page.mouse.move(300, 300)
  await run(
    page,
    `
    render(
      <motion.button className="box" initial="rest" animate="rest" whileHover="hover" whileTap={{ width: 120 }} whileFocus={{ height: 150 }}
        variants={{ rest: { width: 100 }, hover: { width: 200, backgroundColor: "#f00" } }} transition={{ duration: 0.01 }}
        onTap={(_, { point }) => log.push(point)}>
        <motion.i variants={{ hover: { opacity: 0.5 } }} transition={{ duration: 0.01 }} />
      </motion.button>)`,
  )
  const look = () =>
    soon(page, "[box('.box').width, box('.box').height, css('.box', 'backgroundColor'), css('i', 'opacity')]")
  await page.mouse.move(50, 40)
  await look().toEqual([200, 100, "rgb(255, 0, 0)", "0.5"])
  await page.mouse.down()
  await look().toEqual([120, 100, "rgb(255, 0, 0)", "0.5"])
  await page.mouse.up()
  await look().toEqual([200, 100, "rgb(255, 0, 0)", "0.5"])
  await page.mouse.click(300, 300)
  await look().toEqual([100, 100, "rgb(0, 0, 255)", "1"])
  // The style sheet has the last word again.
  await soon(page, "$('.box').style.cssText + $('i').style.cssText").toBe("width: 100px;")
  expect(await page.evaluate("log")).toEqual([{ x: 50, y: 40 }])

  await page.keyboard.press("Shift")
  await page.evaluate("$('.box').focus({ focusVisible: true })")
  await look().toEqual([100, 150, "rgb(0, 0, 255)", "1"])
  await page.keyboard.down("Space")
  await look().toEqual([120, 150, "rgb(0, 0, 255)", "1"])
  await page.keyboard.up("Space")
  await soon(page, "log.length").toBe(2)
})

test("a pan starts after 3 px and reports its point, delta, offset and velocity", async ({ page }) => {
  await openRuntime(page)
  await run(
    page,
    `
    const report = (name) => (_, info) => log.push({ name, ...info })
    render(<motion.div className="box" onPanStart={report("start")} onPan={report("pan")} onPanEnd={report("end")} />)`,
  )
  const session = await page.context().newCDPSession(page)
  const start = Date.now() / 1000
  const steps = [
    ["mousePressed", 10],
    ["mouseMoved", 12],
    ["mouseMoved", 30],
    ["mouseMoved", 40],
    ["mouseReleased", 40],
  ]
  for (const [index, [type, x]] of steps.entries()) {
    const timestamp = start + Math.min(index, 3) * 0.02
    await session.send("Input.dispatchMouseEvent", {
      type,
      x,
      y: 10,
      timestamp,
      button: "left",
      buttons: +(index < 4),
      clickCount: 1,
    })
  }
  const log = await page.evaluate("log")
  expect(log.map(({ name }) => name)).toEqual(["start", "pan", "pan", "end"])
  expect(log[2]).toMatchObject({ point: { x: 40, y: 10 }, delta: { x: 10, y: 0 }, offset: { x: 30, y: 0 } })
  expect(log[3].velocity.x / 500).toBeCloseTo(1, 1)
})

test("gestures work in an iframe and in a closed shadow root", async ({ page }) => {
  await openRuntime(
    page,
    '<iframe style="border: 0; display: block" width="400" height="200"></iframe><div id="host"></div>',
  )
  await page.evaluate(() => {
    const markup = '<div style="width: 100px; height: 100px; position: relative; top: 0"></div>'
    const { body } = $("iframe").contentDocument
    body.style.margin = 0
    window.boxes = [body, $("#host").attachShadow({ mode: "closed" })].map(
      (root) => ((root.innerHTML = markup), root.firstChild),
    )
    drag(boxes, { momentum: false })
    press(
      boxes,
      () =>
        (_, { success }) =>
          log.push(success),
    )
  })
  for (const y of [50, 250]) {
    await page.mouse.click(50, y)
    await dragThrough(page, [
      [50, y],
      [150, y],
    ])
    await page.mouse.up()
  }
  await soon(page, "boxes.map((element) => element.getBoundingClientRect().x)").toEqual([100, 100])
  expect(await page.evaluate("log")).toEqual([true, false, true, false])
})
