import { expect, test } from "../support/test.ts"
import { expectCalm, near, openReact } from "./driver.ts"

const SOURCE = `
  import { motion } from "keyspring/react"
  import { h } from "./e2e/layout/react-root.ts"
  export { AnimatePresence, LayoutGroup, LazyMotion, MotionConfig, domMax, m, motion } from "keyspring/react"
  export const linear = { duration: 1, ease: "linear" }
  export const div = (id, style, props, ...children) => h(motion.div, { id, key: id, layout: true, transition: linear, ...props, style: { width: 100, height: 40, ...style } }, ...children)`

test("each value of layout animates its part, after a default of 0.45 s @firefox", async ({ page }) => {
  await openReact(page, SOURCE)
  const { starts, usual } = await page.evaluate(async () => {
    const values = [true, "position", "size", "x", "y"]
    const app = (box) =>
      values.map((layout) =>
        div(`${layout}`, { position: "absolute", ...box }, { layout, transition: undefined }),
      )
    render(app({ left: 0, top: 0 }))
    await settle()
    render(app({ left: 50, top: 70, width: 300, height: 200 }))
    await settle()
    return { starts: values.map((id) => box(`#${id}`)), usual: animations()[0].effect.getTiming() }
  })
  expect(starts).toEqual(
    near([
      [0, 0, 100, 40],
      [0, 0, 300, 200],
      [50, 70, 100, 40],
      [0, 70, 100, 200],
      [50, 0, 300, 40],
    ]),
  )
  expect(usual).toMatchObject({ duration: 450, easing: "cubic-bezier(0.4, 0, 0.1, 1)" })
})

test("a sibling that does not render is animated, layoutDependency holds back, and callbacks come once", async ({
  page,
}) => {
  await openReact(page, SOURCE)
  const result = await page.evaluate(async () => {
    const log = []
    let grow
    function Growing() {
      const [height, setHeight] = useState(40)
      grow = (height) => flushSync(() => setHeight(height))
      return div("a", { height })
    }
    const callbacks = {
      onLayoutAnimationStart: () => log.push("start"),
      onLayoutAnimationComplete: () => log.push("complete"),
    }
    const own = {
      transition: { duration: 9, layout: linear },
      layoutScroll: true,
      ...callbacks,
    }
    render(
      h(
        MotionConfig,
        { transition: linear },
        h(Growing),
        div("b", {}, own),
        div("c", {}, { layoutDependency: 1 }),
        h(LazyMotion, { features: domMax }, h(m.div, { id: "d", layout: true, style: { height: 5 } })),
      ),
    )
    await settle()
    grow(140)
    await settle()
    await advance(500)
    const tops = [b, c, d].map((item) => box(item)[1])
    grow(40)
    await settle()
    await film()
    return { tops, log, attributes: b.getAttributeNames() }
  })
  expect(result).toEqual({
    tops: near([90, 180, 170]),
    log: ["start", "start", "complete"],
    attributes: ["id", "style"],
  })
})

test("a child with its own timing stays with its parent's corner, its anchor, or the page", async ({
  page,
}) => {
  await openReact(page, SOURCE)
  const middle = await page.evaluate(async () => {
    const anchors = { corner: undefined, centred: { x: 0.5, y: 0.5 }, free: false }
    const child = ([id, layoutAnchor]) =>
      div(
        id,
        { width: 20, height: 20, margin: "auto" },
        { layoutAnchor, transition: { ...linear, delay: 5 } },
      )
    const app = (style) => div("parent", { height: 60, ...style }, {}, ...Object.entries(anchors).map(child))
    render(app())
    await settle()
    render(app({ marginLeft: 200, width: 500 }))
    await settle()
    await advance(500)
    return [corner, centred, free].map((item) => [box(item)[0], box(item)[2]])
  })
  expect(middle).toEqual(
    near([
      [140, 20],
      [240, 20],
      [40, 20],
    ]),
  )
})

test("an underline flies from tab to tab, within its own LayoutGroup", async ({ page }) => {
  await openReact(page, SOURCE)
  const lefts = await page.evaluate(async () => {
    const tabs = (id, chosen) =>
      h(
        LayoutGroup,
        { id, key: id },
        h(
          "div",
          { style: { display: "flex" } },
          [0, 1, 2].map((tab) =>
            h(
              "div",
              { key: tab, style: { width: 100 } },
              tab === chosen && div(id, {}, { layout: undefined, layoutId: "underline" }),
            ),
          ),
        ),
      )
    render([tabs("first", 0), tabs("second", 1)])
    await settle()
    render([tabs("first", 2), tabs("second", 1)])
    await settle()
    await advance(250)
    const lefts = [box(first)[0], box(second)[0], opacity(first), opacity(second)]
    render([tabs("first", 0), tabs("second", 1)])
    await settle()
    return [...lefts, box(first)[0]]
  })
  expect(lefts).toEqual(near([50, 100, 1, 1, 50]))
})

test("a card opens into a portal and closes through an exiting parent, showing once @firefox", async ({
  page,
}) => {
  await openReact(page, SOURCE)
  const { opening, open, closing, closed, turned } = await page.evaluate(async () => {
    const shared = (id, layoutId, style, ...children) =>
      div(id, style, { layoutId, transition: { type: "spring", stiffness: 300, damping: 25 } }, ...children)
    const modal = h(
      motion.div,
      {
        key: "modal",
        exit: { color: "red" },
        transition: { duration: 0.05 },
        style: { position: "fixed", inset: 0 },
      },
      shared(
        "big",
        "card",
        { margin: 200, width: 600, height: 400, borderRadius: 30 },
        shared("heading", "title", { marginLeft: 50, width: 200 }),
      ),
    )
    const app = (open) =>
      h(
        "div",
        { style: { height: 3000, paddingTop: 500 } },
        shared("small", "card", { borderRadius: 8 }, shared("label", "title", { width: 50, height: 10 })),
        createPortal(h(AnimatePresence, null, open && modal), document.body),
      )
    const read = () => {
      const both = $("#big") && opacity(small) && opacity(big)
      return {
        apart: both ? Math.max(distance(box(small), box(big)), distance(box(label), box(heading))) : 0,
        cover: Math.max(opacity(small), $("#big") ? opacity(big) : 0),
        box: box($("#big") && opacity(big) > opacity(small) ? big : small),
      }
    }
    const step = async (open) => (render(app(open)), await settle(), film(read))
    await step(false)
    scrollTo(0, 400)
    const opening = await step(true)
    const open = [opacity(small), opacity(big)]
    const closing = await step(false)
    render(app(true))
    await settle()
    await advance(100)
    const midway = read().box
    const back = await step(false)
    return {
      opening,
      open,
      closing,
      turned: [distance(midway, back[0].box), ...back.map(({ apart }) => apart)],
      closed: [!!$("#big"), opacity(small), opacity(label), animations().length],
    }
  })
  const [card, modal] = [
    [0, 100, 100, 40],
    [200, 200, 600, 400],
  ]
  expect([opening[0].box, opening.at(-1).box, closing[0].box, closing.at(-1).box]).toEqual(
    near([card, modal, modal, card]),
  )
  for (const frame of [...opening, ...closing]) expect(frame).toMatchObject({ apart: near(0), cover: 1 })
  expect(turned).toEqual(near(turned.map(() => 0)))
  expect([open, closed]).toEqual([
    [0, 1],
    [false, 1, 1, 0],
  ])
})

test("a repeated layoutId is warned of, and both elements show", async ({ page }) => {
  await openReact(page, SOURCE)
  const warning = page.waitForEvent("console", (message) => message.type() === "warning")
  const opacities = await page.evaluate(async () => {
    render(["a", "b"].map((id) => div(id, {}, { layoutId: "twice" })))
    await settle()
    return [a, b].map(opacity)
  })
  expect(opacities).toEqual([1, 1])
  expect((await warning).text()).toContain('"twice"')
})

test("a trigger that is remade while its popover opens gives way to the popover", async ({ page }) => {
  await openReact(page, SOURCE)
  const opacities = await page.evaluate(async () => {
    const shared = (id) => div(id, {}, { layoutId: "shared", transition: { duration: 0 } })
    for (const ids of [["first"], ["remade", "popover"]]) {
      render(ids.map(shared))
      await settle()
    }
    return ["#remade", "#popover"].map((id) => opacity(document.querySelector(id)))
  })
  expect(opacities).toEqual([0, 1])
})

test("MotionConfig's reduced motion drops the flight, and the callbacks still come", async ({ page }) => {
  await openReact(page, SOURCE)
  const result = await page.evaluate(async () => {
    let completed = 0
    for (const marginLeft of [0, 300]) {
      render(
        h(
          MotionConfig,
          { reducedMotion: "always" },
          div("a", { marginLeft }, { onLayoutAnimationComplete: () => completed++ }),
        ),
      )
      await settle()
    }
    return [box(a)[0], completed]
  })
  expect(result).toEqual([300, 1])
})

for (const mode of ["sync", "popLayout"]) {
  test(`a storm of changes in a scaled ${mode} list ends with the page equal to the state`, async ({
    page,
  }) => {
    await openReact(page, SOURCE)
    const result = await page.evaluate((mode) => {
      const fades = {
        initial: { opacity: 0 },
        animate: { opacity: 1 },
        exit: { opacity: 0 },
        transition: { duration: 0.2, layout: { type: "spring" } },
      }
      const style = { scale: "0.7", transformOrigin: "0 0" }
      return storm((ids) =>
        render(
          h(
            "div",
            { id: "list", style },
            h(
              AnimatePresence,
              { mode },
              ids.map((id) => div(id, {}, fades)),
            ),
          ),
        ),
      )
    }, mode)
    expectCalm(result)
  })
}
