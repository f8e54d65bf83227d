import { expect, test } from "../support/test.ts"
import { freezeTime, near, openRuntime, run, soon } from "./support/pages.ts"

test("Ticker fills its box, moves at its velocity either way, slows under the pointer and follows an offset", async ({
  page,
}) => {
  await openRuntime(page)
  await page.mouse.move(900, 500)
  await freezeTime(page)
  await run(
    page,
    `
    window.show = (props) => render(<Ticker gap={20} style={{ width: 500 }} items={[<a href="#" className="box" style={{ display: "block" }} />]} {...props} />)
    window.edges = () => [...document.querySelectorAll(".box")].map((item) => item.getBoundingClientRect().x)
    show({ velocity: 100, hoverFactor: 0.1 })`,
  )
  const after = (seconds) => page.evaluate(`clock.advance(${seconds}, ${seconds}).then(edges)`)
  expect(await after(1.5)).toEqual(near([-30, 90, 210, 330, 450, 570]))
  expect(await page.evaluate("[...document.links].map((link) => link.tabIndex)")).toEqual([
    0, -1, -1, -1, -1, -1,
  ])
  await page.mouse.move(100, 50)
  expect((await after(1))[0]).toEqual(near(-40))
  await page.evaluate("show({ velocity: -100 })")
  expect((await after(0.5))[0]).toEqual(near(-110))
  await page.evaluate("window.offset = motionValue(0); show({ offset }); offset.set(250)")
  expect((await after(0.1))[0]).toEqual(near(-110))

  await page.emulateMedia({ reducedMotion: "reduce" })
  await page.evaluate("show({})")
  await expect.poll(() => page.evaluate("[edges(), document.getAnimations().length]")).toEqual([[0], 0])
})

test("AnimateNumber rolls each digit the way the number moved, and reads as plain text", async ({ page }) => {
  await openRuntime(page)
  await freezeTime(page)
  await run(
    page,
    `
    window.show = (value) => render(<AnimateNumber locales="en" prefix="$" style={{ lineHeight: "20px" }} transition={{ duration: 1, ease: "linear" }}>{value}</AnimateNumber>)
    window.wheels = () => [...document.querySelectorAll("[aria-hidden] [style*=absolute]")].map((strip) => (strip.parentNode.getBoundingClientRect().y - strip.getBoundingClientRect().y) / 20 * 10)
    show(998)`,
  )
  const after = (code, seconds) =>
    page.evaluate(`${code}; clock.advance(${seconds}, ${seconds}).then(wheels)`)
  expect(await after("", 0.1)).toEqual(near([90, 90, 80]))
  expect(await after("show(1002)", 0.25)).toEqual(near([10, 92.5, 92.5, 90]))
  await expect(page.locator("main")).toMatchAriaSnapshot("- text: $1,002")
  expect(await after("", 1)).toEqual(near([10, 0, 0, 20]))
  expect(await after("show(999)", 0.5)).toEqual(near([10, 95, 95, 5]))
  expect(await after("", 1)).toEqual(near([90, 90, 90]))
})

test("Wiggle keeps between its bounds, repeats by seed, and can be switched off @firefox", async ({
  page,
}) => {
  await openRuntime(page)
  await run(
    page,
    `
    window.path = (props, child = <div className="box" />) => {
      render(<MotionConfig nonce="abc"><Wiggle key={Math.random()} duration="1s" timingFunction="linear" {...props}>{child}</Wiggle></MotionConfig>)
      const [animation] = $(".box").getAnimations()
      return animation ? [0, 200, 400, 600, 800].map((time) => ((animation.currentTime = time), box(".box").x)) : []
    }
    const Box = () => <div className="box" />
    window.wrapped = <Box />`,
  )
  const [first, again, other] = await page.evaluate(
    "[1, 1, 2].map((seed) => path({ horizontal: '-20px 30px', seed }))",
  )
  expect(again).toEqual(first)
  expect(other).not.toEqual(first)
  for (const x of [...first, ...other]) expect(Math.abs(x - 5)).toBeLessThanOrEqual(25)
  expect(
    await page.evaluate("path({ horizontal: '2rem', interpolator: { h: (progress) => progress } }, wrapped)"),
  ).toEqual(near([-32, -19.2, -6.4, 6.4, 19.2]))
  expect(await page.evaluate("$('main style').nonce")).toBe("abc")
  expect(await page.evaluate("path({ horizontal: 5, active: false })")).toEqual([])
})

test("Wiggle stands still under reduced motion", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" })
  await openRuntime(page)
  await run(page, `render(<Wiggle rotation={10}>text</Wiggle>)`)
  await soon(page, "document.getAnimations().length").toBe(0)
  await page.emulateMedia({ reducedMotion: "no-preference" })
  await soon(page, "document.getAnimations().length").toBe(1)
})
