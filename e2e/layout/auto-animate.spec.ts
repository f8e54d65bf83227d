import { expect, test } from "../support/test.ts"
import { expectCalm, items, near, open, springProgress } from "./driver.ts"

const SOURCE = `export { default as autoAnimate } from "keyspring/auto-animate"`
const LIST = `<div id="list">${items("abc")}</div><div id="below" class="item"></div>`

test("moves, entrances and the parent's size take the default times @firefox", async ({ page }) => {
  await open(page, LIST, SOURCE)
  const result = await page.evaluate(async () => {
    autoAnimate(list)
    const jumped = await jump(() => list.insertAdjacentHTML("afterbegin", `<div id="d"></div>`))
    const timings = Object.fromEntries(
      animations().map(({ effect }) => [
        effect.target.id,
        [effect.getTiming().duration, effect.getTiming().easing],
      ]),
    )
    const entering = [opacity(d), box(d)[2]]
    await advance(125)
    const middle = [box(a)[1], box(below)[1]]
    await film()
    return {
      jumped,
      timings,
      entering,
      middle,
      end: [opacity(d), box(below)[1]],
      left: animations().length,
      styled: !!$("#list [style]"),
    }
  })
  const usual = [250, "ease-in-out"]
  expect(result).toEqual({
    jumped: near(0),
    timings: { a: usual, b: usual, c: usual, list: usual, d: [375, "ease-in"] },
    entering: near([0, 196]),
    middle: near([20, 140]),
    end: [1, 160],
    left: 0,
    styled: false,
  })
})

test("duration, easing and spring", async ({ page }) => {
  await open(page, LIST, SOURCE)
  const [eased, sprung, bouncy] = await page.evaluate(async () => {
    const films = []
    for (const options of [
      { duration: 1000, easing: "linear" },
      { spring: { stiffness: 300, damping: 12 } },
      { duration: 500, spring: { bounce: 0.25 } },
    ]) {
      autoAnimate(list, options)
      const first = list.firstElementChild
      list.append(first)
      await settle()
      films.push(await film(() => box(first)[1]))
    }
    return films
  })
  expect(eased[30]).toEqual(near(40))
  expect(sprung).toEqual(near(sprung.map((_, frame) => 80 * springProgress(300, 12, frame / 60))))
  expect(bouncy).toEqual(near(bouncy.map((_, frame) => 80 * springProgress(109.662, 15.708, frame / 60))))
})

test("scrolling, transforms and resizes since the last change are not movement", async ({ page }) => {
  await open(page, `<div id="outer" style="height: 2000px; padding-top: 300px">${LIST}</div>`, SOURCE)
  const jumped = await page.evaluate(async () => {
    autoAnimate(list)
    scrollTo(0, 200)
    outer.style.scale = 0.8
    outer.style.rotate = "5deg"
    b.style.translate = "30px"
    a.style.height = "90px"
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
    return jump(() => list.append(a))
  })
  expect(jumped).toEqual(near(0))
})

test("the controller switches it off and on, and ends it", async ({ page }) => {
  await open(page, LIST, SOURCE)
  const steps = await page.evaluate(async () => {
    const steps = []
    const swap = async (controller) => {
      list.append(list.firstElementChild)
      await settle()
      steps.push([controller.isEnabled(), animations().length])
      await film()
    }
    const controller = autoAnimate(list)
    controller.disable()
    await swap(controller)
    controller.enable()
    await swap(controller)
    a.remove()
    await settle()
    controller.destroy()
    steps.push([order(), animations().length, controller.parent === list])
    await swap(controller)
    autoAnimate(list)
    autoAnimate(list).disconnect()
    await swap(controller)
    return steps
  })
  expect(steps).toEqual([
    [false, 0],
    [true, 3],
    ["c b", 0, true],
    [true, 0],
    [true, 0],
  ])
})

test("a plugin designs each animation from both boxes", async ({ page }) => {
  await open(page, `<div id="list" style="margin: 50px">${items("ab")}</div>`, SOURCE)
  const result = await page.evaluate(async () => {
    const calls = []
    autoAnimate(list, (element, action, ...boxes) => {
      calls.push([element.id, action, ...boxes.filter(Boolean).map(({ top, height }) => [top, height])])
      return new KeyframeEffect(element, { opacity: [0.3, 0.3] }, 100)
    })
    a.remove()
    list.insertAdjacentHTML("beforeend", `<div id="c"></div>`)
    await settle()
    const opacities = [a, b, c].map(opacity)
    await film()
    return { calls: calls.sort(), opacities, order: order() }
  })
  expect(result).toEqual({
    calls: [
      ["a", "remove", [0, 40]],
      ["b", "remain", [40, 40], [0, 40]],
      ["c", "add", [40, 40]],
      ["list", "remain", [0, 80], [0, 80]],
    ],
    opacities: [0.3, 0.3, 0.3],
    order: "b c",
  })
})

test("reduced motion keeps only the fades, unless it is disrespected", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" })
  await open(page, LIST, SOURCE)
  const properties = await page.evaluate(async () => {
    const seen = []
    for (const disrespectUserMotionPreference of [false, true]) {
      autoAnimate(list, { disrespectUserMotionPreference })
      list.prepend(document.createElement("div"))
      await settle()
      seen.push(animatedProperties())
      await film()
    }
    return seen
  })
  expect(properties).toEqual([["opacity"], ["boxSizing", "height", "opacity", "scale", "transform"]])
})

test("no timer or frame runs, moving or at rest", async ({ page }) => {
  await open(page, LIST, SOURCE)
  const calls = await page.evaluate(async () => {
    const calls = []
    for (const name of ["setTimeout", "setInterval", "requestAnimationFrame", "requestIdleCallback"])
      window[name] = () => calls.push(name)
    autoAnimate(list, { spring: {} })
    a.remove()
    await settle()
    await film()
    return calls
  })
  expect(calls).toEqual([])
})

test("a storm of changes ends with the page equal to the state", async ({ page }) => {
  await open(page, `<div id="list"></div>`, SOURCE)
  const result = await page.evaluate(() => {
    const nodes = {}
    const nodeOf = (id) => (nodes[id] ??= Object.assign(document.createElement("div"), { id }))
    let shown = []
    autoAnimate(list, { spring: { stiffness: 300, damping: 20 } })
    return storm((ids) => {
      for (const id of shown) if (!ids.includes(id)) nodeOf(id).remove()
      list.append(...(shown = ids).map(nodeOf))
    })
  })
  expectCalm(result)
})
