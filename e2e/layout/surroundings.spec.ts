// Leaving elements and flights in pages that do not lay a list out from the top left of a positioned parent.
import { expect, test } from "../support/test.ts"
import { near, open, openReact } from "./driver.ts"

const SOURCE = `
  import { flip } from "keyspring"
  import autoAnimate from "keyspring/auto-animate"
  import FlipMove from "keyspring/compat/flip-move"
  import { AnimatePresence, motion } from "keyspring/react"
  import { flushSync } from "react-dom"
  import { createRoot } from "react-dom/client"
  import { h } from "./e2e/layout/react-root.ts"
  export { animate, motion } from "keyspring/react"
  export const linear = { duration: 1, ease: "linear" }

  const inReact = (view) => (list) => {
    const root = createRoot(list)
    return (ids) => flushSync(() => root.render(view([...ids])))
  }
  const inDom = (list, change) => (ids) =>
    change(() => {
      for (const child of [...list.children]) if (!ids.includes(child.id) && !child.getAnimations().some(({ effect }) => effect.getTiming().fill === "both")) child.remove()
      for (const id of list.children.length ? "" : ids) list.insertAdjacentHTML("beforeend", '<div class="row" id="' + id + '"></div>')
    })
  /** Each takes the list's element, and gives the function that shows ids in it. */
  export const faces = {
    popLayout: inReact((ids) =>
      h(AnimatePresence, { mode: "popLayout" }, ids.map((id) => h(motion.div, { id, key: id, className: "row", layout: true, exit: { opacity: 0 }, transition: linear })))),
    FlipMove: inReact((ids) =>
      h(FlipMove, { typeName: null, leaveAnimation: "fade", duration: 1000 }, ids.map((id) => h("div", { id, key: id, className: "row" })))),
    flip: (list) => inDom(list, (change) => flip(list, change, linear)),
    autoAnimate: (list) => (autoAnimate(list, { duration: 1000 }), inDom(list, (change) => change())),
  }`

const LIST = '<div id="list"></div>'
const PAGES = {
  "a stack anchored at the bottom": [
    `<div style="position: fixed; bottom: 0; width: 100px">${LIST}</div>`,
    "b",
  ],
  "a centred parent": [`<div style="display: grid; place-content: center; height: 600px">${LIST}</div>`, "b"],
  "margins that collapse through the parent": [`<style>#a { margin-top: 50px }</style><hr>${LIST}`, "a"],
  "the end of a scroller": [`<div id="scroller" style="height: 100px; overflow: auto">${LIST}</div>`, "c"],
  "the end of the page": [`<div style="height: 2000px"></div>${LIST}`, "d"],
  "a turned parent": [
    `<div style="margin: 200px; width: 100px; rotate: 30deg; transform-origin: 0 0">${LIST}</div>`,
    "b",
  ],
}

for (const face of ["popLayout", "FlipMove", "flip", "autoAnimate"]) {
  test(`${face} keeps a leaving element where it stood`, async ({ page }) => {
    for (const [name, [html, id]] of Object.entries(PAGES)) {
      await open(page, `<style>.row { width: 100px; height: 40px }</style>${html}`, SOURCE)
      const jumped = await page.evaluate(
        async ([face, id]) => {
          const show = faces[face](list)
          show("abcd")
          await settle()
          await film()
          for (const scroller of [$("#scroller"), document.documentElement]) scroller?.scrollTo(0, 9999)
          return jump(() => show("abcd".replace(id, "")), [id])
        },
        [face, id],
      )
      expect.soft(jumped, name).toEqual(near(0))
    }
  })
}

test("in a stack anchored at the bottom nothing jumps, and a leaver stays as the next one leaves", async ({
  page,
}) => {
  await open(
    page,
    `<style>.row { height: 40px }</style><div id="list" style="position: fixed; bottom: 0; width: 100px"></div>`,
    SOURCE,
  )
  const jumps = await page.evaluate(async () => {
    const show = faces.FlipMove(list)
    show("abcd")
    const first = await jump(() => show("acd"), [..."abcd"])
    await advance(300)
    return [first, await jump(() => show("ad"), [..."abcd"])]
  })
  expect(jumps).toEqual(near([0, 0]))
})

test("a leaver stays put under an unpositioned parent that flies, which is then left as it was", async ({
  page,
}) => {
  await openReact(page, `${SOURCE}; export { AnimatePresence }`)
  const result = await page.evaluate(async () => {
    const item = (id) =>
      h(motion.div, {
        id,
        key: id,
        layout: true,
        exit: { opacity: 0 },
        transition: linear,
        style: { width: 40, height: 40 },
      })
    const row = (ids) =>
      h(
        motion.div,
        { id: "row", layout: true, transition: linear, style: { display: "flex" } },
        h(AnimatePresence, { mode: "popLayout" }, [...ids].map(item)),
      )
    const show = (ids) =>
      render(h("div", { style: { display: "grid", placeItems: "center", height: 600 } }, row(ids)))
    show("abc")
    await settle()
    const jumped = await jump(() => show("ac"))
    await film()
    await settle()
    return [jumped, getComputedStyle($("#row")).position]
  })
  expect(result).toEqual([near(0), "static"])
})

test("flights run along a turned, skewed or mirrored ancestor @firefox", async ({ page }) => {
  for (const style of ["rotate: 90deg", "transform: rotate(30deg) skewX(20deg) scale(1.5)", "scale: -1 1"]) {
    await open(
      page,
      `<div id="list" style="margin: 200px; width: 200px; ${style}"><div id="a" style="width: 40px; height: 40px"></div></div>`,
      `${SOURCE}; export { flip }`,
    )
    const [jumped, halfway, expected] = await page.evaluate(async () => {
      a.style.marginLeft = "50px"
      const expected = box(a)
      a.style.marginLeft = ""
      const jumped = await jump(() => flip(list, () => (a.style.marginLeft = "100px"), linear))
      await advance(500)
      return [jumped, box(a), expected]
    })
    expect([jumped, halfway], style).toEqual(near([0, expected]))
  }
})

test("a flight and a plain animate add up, whichever starts first @firefox", async ({ page }) => {
  for (const flightFirst of [true, false]) {
    await open(
      page,
      '<div id="list"><div id="a" style="width: 40px; height: 40px"></div></div>',
      `${SOURCE}; export { flip }`,
    )
    const halfway = await page.evaluate(async (flightFirst) => {
      const steps = [
        () => flip(list, () => (a.style.marginLeft = "200px"), linear),
        () => animate(a, { y: 100, scale: 3 }, linear),
      ]
      for (const step of flightFirst ? steps : steps.reverse()) step()
      await settle()
      await advance(500)
      return box(a)
    }, flightFirst)
    expect(halfway).toEqual(near([80, 30, 80, 80]))
  }
})

test("a layoutRoot goes to its place at once, and its children fly within it", async ({ page }) => {
  await openReact(page, SOURCE)
  const halfway = await page.evaluate(async () => {
    const line = h(motion.div, { id: "line", layoutId: "line", transition: linear, style: { height: 4 } })
    const tabs = (tab) =>
      [0, 1].map((index) => h("div", { key: index, style: { width: 200, height: 4 } }, index === tab && line))
    const show = (tab) =>
      render(
        h(
          motion.div,
          { id: "row", layout: true, layoutRoot: true, style: { display: "flex", marginTop: tab * 200 } },
          tabs(tab),
        ),
      )
    show(0)
    await settle()
    show(1)
    await settle()
    await advance(500)
    return [box("#row")[1], box("#line")]
  })
  expect(halfway).toEqual(near([200, [100, 200, 200, 4]]))
})

test("a flight starts while another layout component renders in every frame", async ({ page }) => {
  await openReact(page, SOURCE)
  const left = await page.evaluate(async () => {
    const flying = (left) =>
      h(motion.div, {
        id: "a",
        key: "a",
        layout: true,
        transition: { duration: 0.05 },
        style: { width: 40, height: 40, marginLeft: left },
      })
    const show = (left, tick) => render([flying(left), h(motion.p, { key: "timer", layout: true }, tick)])
    show(0, 0)
    for (let tick = 0; tick < 20; tick++) {
      await new Promise(requestAnimationFrame)
      for (const busyUntil = performance.now() + 20; performance.now() < busyUntil;);
      show(300, tick)
    }
    return box(a)[0]
  })
  expect(left).toEqual(near(300))
})
