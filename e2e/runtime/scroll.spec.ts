import { expect, test } from "../support/test.ts"
import { near, openRuntime, run, soon } from "./support/pages.ts"

const gap = (height) => `<div style="height: ${height}px"></div>`

test("progress runs from the logical start, through offsets, and follows growing content @firefox", async ({
  page,
}) => {
  const pane = (id, style, content) =>
    `<div id="${id}" style="width: 200px; height: 200px; overflow: hidden; border: 5px solid; ${style}">${content}</div>`
  await openRuntime(
    page,
    pane(
      "down",
      "",
      `<div id="list">${gap(300)}<div class="box" style="translate: 0 50px"></div>${gap(200)}</div>`,
    ) +
      pane(
        "rtl",
        "direction: rtl",
        '<div style="width: 500px; padding-right: 100px"><div class="box"></div></div>',
      ),
  )
  await page.evaluate(() => {
    window.seen = {}
    const watch = (name, options) => scroll((progress) => (seen[name] = progress * 100), options)
    const down = { container: $("#down"), target: $("#down .box") }
    watch("whole", { container: $("#down") })
    watch("passage", { ...down, offset: ["start end", "end start"] })
    watch("mixed", { ...down, offset: ["50% 200px", [0.5, 0.5], "center start"] })
    watch("rtl", { container: $("#rtl"), axis: "x" })
    watch("rtlTarget", {
      container: $("#rtl"),
      target: $("#rtl .box"),
      axis: "x",
      offset: ["start start", "end start"],
    })
  })
  await soon(page, "seen").toEqual({ whole: 0, passage: 0, mixed: 0, rtl: 0, rtlTarget: 0 })
  await page.evaluate("$('#down').scrollTop = 200; $('#rtl').scrollLeft = -120")
  await soon(page, "seen").toEqual(near({ whole: 50, passage: 33.3, mixed: 25, rtl: 30, rtlTarget: 20 }))
  await page.evaluate((more) => $("#list").insertAdjacentHTML("beforeend", more), gap(400))
  await soon(page, "seen.whole").toBe(25)
})

test("an animation follows scrolling, on a native timeline where there is one @firefox", async ({ page }) => {
  await openRuntime(
    page,
    `${gap(1000)}<div id="target" style="height: 100px"></div>${gap(2000)}<div class="box" style="position: fixed; top: 0"></div>`,
  )
  await page.evaluate(() => {
    window.value = motionValue(0)
    const animation = animate(
      [
        [".box", { x: 100 }],
        [value, 100, { at: "<" }],
        [".box", { y: 100 }],
      ],
      { defaultTransition: { ease: "linear" } },
    )
    window.stop = scroll(animation, { target: $("#target"), offset: ["start 900px", "end start"] })
  })
  const shown = () => soon(page, "[box('.box').x, box('.box').y, value.get()]")
  for (const [position, expected] of [
    [350, [50, 0, 50]],
    [2000, [100, 100, 100]],
    [0, [0, 0, 0]],
    [850, [100, 50, 100]],
  ]) {
    await page.evaluate((top) => scrollTo(0, top), position)
    await shown().toEqual(near(expected))
  }
  const timelines = await page.evaluate(
    "[$('.box').getAnimations()[0].timeline.constructor, window.ScrollTimeline ?? DocumentTimeline].map(({ name }) => name)",
  )
  expect(timelines[0]).toBe(timelines[1])
  await page.evaluate("stop(); scrollTo(0, 0); nextFrame().then(nextFrame)")
  await shown().toEqual(near([100, 50, 100]))
})

test("in-view reports entering and leaving, by amount, margin, root and once @firefox", async ({ page }) => {
  await openRuntime(page)
  await run(
    page,
    `
    window.seen = {}
    function Page() {
      const [root, target] = [useRef(null), useRef(null)]
      seen.hook = useInView(target, { root })
      const watch = (name, viewport) => ({
        viewport: { root, ...viewport },
        onViewportEnter: () => (seen[name] = true),
        onViewportLeave: () => (seen[name] = false),
      })
      return (
        <div id="root" ref={root} style={{ height: 200, overflow: "auto" }}>
          <div ref={target} style={{ display: "flex", marginBlock: 300 }}>
            <motion.div className="box" {...watch("all", { amount: "all" })} />
            <motion.div className="box" {...watch("early", { margin: "150px" })} />
            <motion.div className="box" {...watch("once", { once: true })} />
            <motion.div className="box" id="fades" initial={{ opacity: 0 }} whileInView={{ opacity: 1 }} viewport={{ root, amount: 0.4 }} />
          </div>
        </div>)
    }
    render(<Page />)
    inView("#fades", (element) => void log.push(element.id), { root: $("#root") })`,
  )
  const state = () => soon(page, "({ ...seen, opacity: css('#fades', 'opacity') })")
  await state().toEqual({ hook: false, early: true, opacity: "0" })
  await page.evaluate("$('#root').scrollTop = 150")
  await state().toEqual({ hook: true, early: true, once: true, opacity: "1" })
  await page.evaluate("$('#root').scrollTop = 0")
  await state().toEqual({ hook: false, early: true, once: true, opacity: "0" })
  await page.evaluate("$('#root').scrollTop = 250")
  await state().toEqual({ hook: true, early: true, once: true, all: true, opacity: "1" })
  expect(await page.evaluate("log")).toEqual(["fades"])
})

test("useScroll, useFramedScroll and useVelocity follow the page without rendering", async ({ page }) => {
  await openRuntime(page)
  await run(
    page,
    `
    function Page() {
      const { scrollY, scrollYProgress } = useScroll()
      const [ref, x] = useFramedScroll([-0.5, 0, 1], [-100, 0, 200])
      useMotionValueEvent(useVelocity(scrollY), "change", (velocity) => log.push(Math.sign(velocity)))
      window.renders = (window.renders ?? 0) + 1
      return (
        <div style={{ height: 1900, paddingTop: 1000 }}>
          <motion.div id="bar" style={{ scaleX: scrollYProgress, originX: 0, width: 100, position: "fixed" }} />
          <motion.div className="box" ref={ref} style={{ x }} />
        </div>)
    }
    render(<Page />)
    window.renders = 0`,
  )
  const shown = () => soon(page, "[box('#bar').width, box('.box').x]")
  await shown().toEqual(near([0, -20]))
  await page.evaluate("scrollTo(0, 600)")
  await shown().toEqual(near([30, 100]))
  await soon(page, "[log[0], log.at(-1), renders]").toEqual([1, 0, 0])
})

test("SmoothScroll starts in place, glides, and follows resizes, anchors and focus", async ({ page }) => {
  await openRuntime(page, gap(4000).replace("<div", '<div id="placeholder"'))
  await run(
    page,
    `
    scrollTo(0, 500)
    render(
      <SmoothScroll id="content" spring={{ stiffness: 900, damping: 60 }}>
        <input />
        <div id="grows" style={{ height: 2000 }} />
        <h2 id="anchor" style={{ height: 1500, margin: 0 }} />
      </SmoothScroll>)
    $("#placeholder").remove()
    dispatchEvent(new Event("resize"))`,
  )
  expect(await page.evaluate("[scrollY, box('#content').y]")).toEqual([500, -500])
  const first = await page.evaluate(() => {
    scrollTo(0, 1000)
    return new Promise((resolve) => addEventListener("scroll", () => resolve(box("#content").y)))
  })
  expect(first).toBe(-500)
  await soon(page, "box('#content').y").toBe(-1000)

  await page.evaluate("$('#grows').style.height = '3000px'")
  await soon(page, "document.documentElement.scrollHeight - box('#content').height").toEqual(near(0))
  await page.evaluate("location.hash = 'anchor'")
  await soon(page, "[box('#anchor').y, scrollY + box('#content').y]").toEqual([0, 0])
  await page.evaluate("$('input').focus()")
  await soon(page, "[box('#content').y + 0, scrollY]").toEqual([0, 0])
  await page.mouse.move(200, 200)
  await page.mouse.wheel(0, 300)
  await soon(page, "box('#content').y").toBe(-300)
})
