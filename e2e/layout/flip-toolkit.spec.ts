import { expect, test } from "../support/test.ts"
import { expectCalm, near, openReact, springProgress } from "./driver.ts"

const SOURCE = `
  import { Flipped, Flipper } from "keyspring/compat/flip-toolkit"
  import { h, render } from "./e2e/layout/react-root.ts"
  export * from "keyspring/compat/flip-toolkit"
  let key = 0
  /** Items with the ids in \`ids\`. \`each\` gives the props of each Flipped, and its \`style\` those of the item. */
  export function show(ids, props = {}, each = () => ({})) {
    const item = (id) => h(Flipped, { key: id, flipId: id, ...each(id) }, h("div", { id, className: "item", style: each(id).style }))
    render(h(Flipper, { flipKey: key++, ...props }, h("div", { id: "list" }, [...ids].map(item))))
  }`

test("springs by name and by physics, on the Flipper and on a Flipped, and only when flipKey changes", async ({
  page,
}) => {
  await openReact(page, SOURCE)
  const { frames, unkeyed, wrapper } = await page.evaluate(async () => {
    const props = { spring: "wobbly", element: "section", className: "wrapper" }
    const springs = { b: "gentle", c: { stiffness: 400 } }
    const each = (left) => (id) => ({ spring: springs[id], style: { marginLeft: left } })
    show("abc", props, each(0))
    show("abc", { ...props, flipKey: "same" }, each(300))
    await settle()
    const frames = await film(() => [a, b, c].map((item) => box(item)[0]))
    show("abc", { ...props, flipKey: "same" }, each(0))
    return { frames, unkeyed: animations().length, wrapper: $(".wrapper").tagName }
  })
  const physics = [
    [180, 12],
    [120, 14],
    [400, 12],
  ]
  expect(frames).toEqual(
    near(frames.map((_, frame) => physics.map(([k, c]) => 300 * springProgress(k, c, frame / 60)))),
  )
  expect([unkeyed, wrapper]).toEqual([0, "SECTION"])
})

test("translate, scale, opacity and the origin choose what is animated", async ({ page }) => {
  await openReact(page, SOURCE)
  const starts = await page.evaluate(async () => {
    const parts = {
      a: {},
      b: { translate: true },
      c: { scale: true },
      d: { opacity: true },
      e: { scale: true, transformOrigin: "100% 0" },
    }
    const starts = []
    for (const applyTransformOrigin of [true, false]) {
      show("abcde", {}, (id) => parts[id])
      await film()
      await advance(5000)
      show("abcde", { applyTransformOrigin }, (id) => ({
        ...parts[id],
        style: { marginLeft: 100, width: 400, opacity: 0.5 },
      }))
      await settle()
      starts.push([a, b, c, d, e].map((item) => [box(item)[0], box(item)[2], opacity(item) * 10]))
    }
    return starts
  })
  const usual = [
    [0, 200, 10],
    [0, 400, 5],
    [100, 200, 5],
    [100, 400, 10],
    [300, 200, 5],
  ]
  expect(starts).toEqual(near([usual, usual.with(2, [200, 200, 5])]))
})

test("inverseFlipId, shouldInvert, shouldFlip and decisionData, with a render prop", async ({ page }) => {
  await openReact(page, SOURCE)
  const [inverted, plain, still, asked] = await page.evaluate(async () => {
    const asked = []
    const inverse = (id, props) =>
      h(Flipped, { inverseFlipId: "card", ...props }, (marks) =>
        h("div", { id, ...marks, style: { width: 50, height: 20 } }),
      )
    const card = (mode, open) =>
      h(
        Flipper,
        { flipKey: open, decisionData: mode },
        h(
          Flipped,
          {
            flipId: "card",
            shouldInvert: (_, mode) => mode !== "plain",
            shouldFlip: (...data) => (asked.push(data), data[1] !== "still"),
          },
          h(
            "div",
            { style: { width: open ? 400 : 100, marginLeft: open ? 200 : 0 } },
            inverse("whole"),
            inverse("scaled", { scale: true }),
          ),
        ),
      )
    const films = []
    for (const mode of ["inverted", "plain", "still"]) {
      render(card("closed", false))
      await advance(5000)
      render(card(mode, true))
      await settle()
      films.push(await film(() => [whole, scaled].flatMap((item) => [box(item)[0], box(item)[2]])))
    }
    return [...films, asked[0]]
  })
  expect(inverted).toEqual(
    near(inverted.map((_, frame) => [200, 50, 200 * springProgress(200, 26, frame / 60), 50])),
  )
  expect(plain[0]).toEqual(near([0, 12.5, 0, 12.5]))
  expect(still).toEqual([[200, 50, 200, 50]])
  expect(asked).toEqual(["closed", "inverted"])
})

test("stagger by group, its speed and reverse, and delayUntil", async ({ page }) => {
  await openReact(page, SOURCE)
  const delays = await page.evaluate(async () => {
    const props = {
      a: { stagger: true },
      b: { stagger: true },
      c: { stagger: true },
      d: { stagger: "fast" },
      e: { stagger: "fast" },
      f: { delayUntil: "c" },
      g: {},
    }
    show("abcdefg")
    show("abcdefg", { staggerConfig: { fast: { reverse: true, speed: 0.8 } } }, (id) => ({
      ...props[id],
      style: { marginLeft: 100 },
    }))
    return Object.fromEntries(animations().map(({ effect }) => [effect.target.id, effect.getTiming().delay]))
  })
  expect(delays).toMatchObject({ a: 0, c: near(delays.b * 2), e: 0, f: delays.c, g: 0 })
  expect(delays.d).toBeGreaterThan(0)
  expect(delays.d).toBeLessThan(delays.b / 2)
})

test("every callback comes once and in order, when interrupted too", async ({ page }) => {
  await openReact(page, SOURCE)
  const { log, values } = await page.evaluate(async () => {
    const [log, values] = [[], []]
    const note =
      (name) =>
      (element, { previous, current }) =>
        log.push(`${name} ${element.id || "all"} ${previous}${current}`)
    const own = {
      onStart: note("start"),
      onStartImmediate: note("immediate"),
      onComplete: note("complete"),
      onSpringUpdate: (value) => values.push(value),
    }
    const step = (ids, decisionData) =>
      show(ids, { decisionData, onStart: note("start"), onComplete: note("complete") }, (id) =>
        id === "a" ? own : {},
      )
    step("ab", 0)
    step("ba", 1)
    await advance(100)
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
    step("ab", 2)
    await settle()
    await film()
    return { log, values }
  })
  const begin = (data) => [`start all ${data}`, `immediate a ${data}`, `start a ${data}`]
  const end = (data) => [`complete a ${data}`, `complete all ${data}`]
  expect(log).toEqual([...begin("01"), ...begin("12"), ...end("01"), ...end("12")])
  expect([values[0], values.at(-1)]).toEqual([expect.closeTo(springProgress(200, 26, 0.1)), 1])
})

test("onExit holds an element where it stood, and onAppear waits for it", async ({ page }) => {
  await openReact(page, SOURCE)
  const steps = await page.evaluate(async () => {
    const steps = []
    let remove
    const each = () => ({
      onAppear: (element, index) => (
        steps.push(`appear ${element.id} ${index}`),
        (element.style.opacity = 1)
      ),
      onExit: (element, index, removeElement) => (
        steps.push(`exit ${element.id} ${index}`),
        (remove = removeElement)
      ),
    })
    show("abc", {}, each)
    show("acd", {}, each)
    await advance(5000)
    steps.push([box(b)[1], opacity(d)])
    remove()
    await settle()
    steps.push(order())
    show("cd", {}, each)
    show("acd", {}, each)
    return [...steps, order()]
  })
  expect(steps).toEqual(["exit b 0", [40, 0], "appear d 0", "a c d", "exit a 0", "a c d"])
})

test("handleEnterUpdateDelete and debug hold the flights back, and disableFlip drops them", async ({
  page,
}) => {
  await openReact(page, SOURCE)
  const states = await page.evaluate(async () => {
    const states = []
    const note = () =>
      states.push([isFlipEnabled(), box(a)[1], ...new Set(animations().map(({ playState }) => playState))])
    let steps
    show("ab")
    show("ba", { handleEnterUpdateDelete: (given) => (steps = given) })
    note()
    const done = steps.animateFlippedElements()
    note()
    await advance(5000)
    await done
    show("ab", { debug: true })
    note()
    await advance(5000)
    disableFlip()
    show("ba")
    note()
    enableFlip()
    show("ab")
    note()
    return states
  })
  expect(states).toEqual([
    [true, 0, "paused"],
    [true, 0, "running"],
    [true, 40, "paused"],
    [false, 40],
    [true, 40, "running"],
  ])
})

test("an id flies into a portal, and a nested Flipper's elements have one owner", async ({ page }) => {
  await openReact(page, SOURCE)
  const jumps = await page.evaluate(async () => {
    const flipped = (id, style, ...children) =>
      h(Flipped, { flipId: id }, h("div", { id, style }, ...children))
    const app = (open) =>
      h(
        Flipper,
        { flipKey: open, portalKey: "modal" },
        flipped(
          "outer",
          { marginLeft: open ? 300 : 0, width: 200 },
          h(
            Flipper,
            { flipKey: open },
            flipped("inner", { height: 20, width: 20, marginLeft: open ? 50 : 0 }),
          ),
        ),
        open
          ? createPortal(flipped("card", { position: "fixed", inset: 200 }), document.body)
          : flipped("card", { height: 30, width: 90 }),
      )
    render(app(false))
    const jumps = [await jump(() => render(app(true)))]
    await advance(100)
    return [...jumps, await jump(() => render(app(false)))]
  })
  expect(jumps).toEqual(near([0, 0]))
})

test("spring() runs its values from start to end after its delay", async ({ page }) => {
  await page.clock.install()
  await openReact(page, SOURCE)
  await page.clock.pauseAt(Date.now() + 3_600_000)
  await page.evaluate(() => {
    window.seen = []
    const began = performance.now()
    spring({
      config: "wobbly",
      values: { y: [10, 110] },
      delay: 100,
      onUpdate: ({ y }) => seen.push([performance.now() - began, y]),
      onComplete: () => seen.push("done"),
    })
    spring({
      config: { stiffness: 900, damping: 1, overshootClamping: true },
      onUpdate: (value) => (window.most = Math.max(window.most ?? 0, value)),
    })
    spring({ onUpdate: () => seen.push("destroyed") }).destroy()
  })
  await page.clock.runFor(3000)
  const [seen, most] = await page.evaluate(() => [seen, most])
  expect([seen.pop(), most, seen.at(-1)[1]]).toEqual(["done", 1, 110])
  expect(seen[0][0]).toBeGreaterThanOrEqual(100)
  expect(seen).toEqual(
    seen.map(([time]) => [time, near(10 + 100 * springProgress(180, 12, (time - 100) / 1000))]),
  )
})

test("a storm of changes ends with the page equal to the state", async ({ page }) => {
  await openReact(page, SOURCE)
  const onExit = `(element, _, remove) => element.animate({ opacity: 0 }, 200).finished.then(remove)`
  expectCalm(
    await page.evaluate(`storm((ids) => show(ids, {}, () => ({ stagger: true, onExit: ${onExit} })))`),
  )
})
