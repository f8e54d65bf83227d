import { expect, test } from "../support/test.ts"
import { expectCalm, items, near, open, springProgress } from "./driver.ts"

const SOURCE = `export { flip } from "keyspring"
export const spring = { type: "spring", stiffness: 200, damping: 14 }
export const linear = { duration: 1, ease: "linear" }`
const LIST = `<div id="list">${items("abcd")}</div>`
const CARD = `<div id="root"><div id="card" style="width: 100px; height: 80px; padding: 10px; box-sizing: border-box">
  <div id="label" data-flip-id="label" style="width: 60px; height: 20px; margin-left: auto">
    <div id="dot" data-flip-id="dot" style="width: 8px; height: 8px"></div></div></div></div>`

test("a spring is followed at every frame, natively, and leaves nothing behind @firefox", async ({
  page,
}) => {
  await open(page, LIST, SOURCE)
  const result = await page.evaluate(async () => {
    const html = list.innerHTML
    const controls = flip(list, () => (list.style.paddingTop = "700px"), spring)
    await settle()
    const properties = animatedProperties()
    const tops = await film(() => box(a)[1])
    await controls
    return { tops, properties, untouched: list.innerHTML === html, left: animations().length }
  })
  expect(result).toMatchObject({ properties: ["transform"], untouched: true, left: 0 })
  expect(result.tops.length).toBeGreaterThan(30)
  expect(result.tops).toEqual(near(result.tops.map((_, frame) => 700 * springProgress(200, 14, frame / 60))))
})

test("an interruption keeps position and velocity, on a spring and on a curve @firefox", async ({ page }) => {
  await open(page, LIST, SOURCE)
  for (const kind of ["spring", "curve"]) {
    const result = await page.evaluate(async (kind) => {
      const options = kind === "spring" ? spring : { duration: 0.6, ease: "easeInOut" }
      flip(list, () => (list.style.paddingTop = "400px"), options)
      await advance(120)
      const before = await speed(a, 1)
      const jumped = await jump(() => flip(list, () => (list.style.paddingTop = "0"), options), ["a"])
      const after = await speed(a, 1)
      const tops = await film(() => box(a)[1])
      return { before, after, jumped, last: tops.slice(-2) }
    }, kind)
    expect(result).toMatchObject({ jumped: near(0), last: near([0, 0]) })
    expect(result.before).toBeGreaterThan(300)
    expect(Math.abs(result.after / result.before - 1)).toBeLessThan(0.15)
  }
})

test("a crowd that is interrupted flies as a lone element does @firefox", async ({ page }) => {
  const films = []
  for (const count of [1, 40]) {
    await open(
      page,
      `<div id="list" style="display: flex"><i id="a"></i>${"<i></i>".repeat(count - 1)}</div>`,
      SOURCE,
    )
    films.push(
      await page.evaluate(async () => {
        flip(list, () => (list.style.margin = "400px 0 0 0"), spring)
        await advance(100)
        flip(list, () => (list.style.margin = "0 0 0 300px"), spring)
        await settle()
        return (await film(() => box(a).slice(0, 2))).slice(0, 50)
      }),
    )
  }
  expect(films[1]).toEqual(near(films[0]))
})

test("a change that moves nothing leaves a flight alone", async ({ page }) => {
  await open(page, LIST, SOURCE)
  const top = await page.evaluate(async () => {
    flip(list, () => (list.style.paddingTop = "400px"), linear)
    await advance(250)
    flip(list, () => {}, linear)
    await advance(250)
    return box(a)[1]
  })
  expect(top).toEqual(near(200))
})

test("children, corners and shadows keep their shape, through an interruption too @firefox", async ({
  page,
}) => {
  await open(page, CARD, SOURCE)
  const { jumps, frames } = await page.evaluate(async () => {
    Object.assign(card.style, { borderRadius: "12px", boxShadow: "6px 10px 0 black" })
    const resize = (width, height, marginLeft) => () =>
      flip(root, () => Object.assign(card.style, { width, height, marginLeft }), spring)
    const read = () => {
      const [, , width, height] = box(card)
      const scale = [width / card.offsetWidth, height / card.offsetHeight]
      const { borderTopLeftRadius, boxShadow } = getComputedStyle(card)
      const [radiusX, radiusY = radiusX] = borderTopLeftRadius.split(" ").map(parseFloat)
      const [shadowX, shadowY] = boxShadow.match(/[\d.]+(?=px)/g)
      const inset = box(card)[0] + width - box(label)[0] - box(label)[2]
      const drawn = [radiusX, radiusY, shadowX, shadowY].map((length, index) => length * scale[index % 2])
      return [...box(label).slice(2), ...box(dot).slice(2), inset, ...drawn]
    }
    const ids = ["card", "label", "dot"]
    const jumps = [await jump(resize("600px", "200px", "50px"), ids)]
    const frames = []
    for (let frame = 0; frame < 8; frame++) frames.push((await advance(16), read()))
    jumps.push(await jump(resize("300px", "500px", "200px"), ids))
    return { jumps, frames: [...frames, ...(await film(read))] }
  })
  expect(jumps).toEqual(near([0, 0]))
  expect(frames).toEqual(frames.map(() => near([60, 20, 8, 8, 10, 12, 12, 6, 10])))
})

const SURROUNDINGS = {
  "a scaled parent": ["scale: 0.5; transform-origin: 30% 10%", ""],
  "a parent that the change transforms": ["", "outer.style.transform = 'translate(90px, 30px) scale(1.5)'"],
  "a page that the change scrolls": ["margin-top: 300px", "scrollTo(0, 200)"],
  "a scroller that the change scrolls": ["height: 130px; overflow: auto", "outer.scrollTop = 25"],
  "a fixed parent over a page that scrolls": ["position: fixed; top: 50px", "scrollTo(0, 500)"],
  "a sticky parent that comes to stick": ["position: sticky; top: 0; margin-top: 100px", "scrollTo(0, 500)"],
}

test("what happens around a list is not its movement @firefox", async ({ page }) => {
  for (const [name, [style, alsoDo]] of Object.entries(SURROUNDINGS)) {
    await open(
      page,
      `<div style="height: 3000px"><div id="outer" style="${style}">${LIST}</div></div>`,
      SOURCE,
    )
    const tops = await page.evaluate(async (alsoDo) => {
      const inList = () => [a, b, c, d].map((item) => ((box(item)[1] - box(list)[1]) * 160) / box(list)[3])
      flip(list, () => (list.insertBefore(c, a), new Function(alsoDo)()), linear)
      await settle()
      const start = inList()
      scrollBy(0, 20)
      await advance(500)
      return [start, inList()]
    }, alsoDo)
    expect(tops, name).toEqual(
      near([
        [0, 40, 80, 120],
        [20, 60, 40, 120],
      ]),
    )
  }
})

test("scrolling that a removal clamps is not movement", async ({ page }) => {
  await open(page, `<div id="outer" style="height: 100px; overflow: auto">${LIST}</div>`, SOURCE)
  const moved = await page.evaluate(async () => {
    outer.scrollTop = 60
    flip(list, () => d.remove(), { ...linear, leave: false })
    await settle()
    return [outer.scrollTop, animations().length]
  })
  expect(moved).toEqual([20, 0])
})

test("an element's own transforms stay in effect", async ({ page }) => {
  const transforms = [
    "transform: translate(-50%, -50%)",
    "translate: 30px 5px",
    "scale: 1.5",
    "scale: 2; translate: 9px",
    "transform-origin: 0 100%",
  ]
  for (const style of transforms) {
    await open(
      page,
      `<div id="root" style="padding: 200px"><div id="a" class="item" style="${style}"></div></div>`,
      SOURCE,
    )
    const [start, middle, end, jumped] = await page.evaluate(async () => {
      const start = box(a)
      const jumped = await jump(
        () =>
          flip(
            root,
            () => Object.assign(a.style, { width: "400px", height: "100px", marginLeft: "100px" }),
            linear,
          ),
        ["a"],
      )
      await advance(500)
      const middle = box(a)
      await film()
      return [start, middle, box(a), jumped]
    })
    expect([jumped, middle], style).toEqual(near([0, start.map((value, index) => (value + end[index]) / 2)]))
  }
})

const CONTAINERS = {
  table: `<table style="width: 500px; border-spacing: 4px"><tbody id="list">${[..."abc"].map((id) => `<tr id="${id}"><td id="${id}1">${id}</td><td id="${id}2" style="padding: 6px">some text</td></tr>`).join("")}</tbody></table>`,
  grid: `<div id="list" style="display: grid; grid-template-columns: 1fr 1fr; gap: 7px; position: relative">${items("abc")}</div>`,
  "flex row": `<div id="list" style="display: flex; justify-content: center; gap: 10px">${items("abc")}</div>`,
  "padded parent": `<style>.item { margin: 9px; padding: 3px }</style><div id="list" style="padding: 30px; border: 5px solid; margin: 20px">${items("abc")}</div>`,
  "right-to-left row": `<div id="list" dir="rtl" style="display: flex; padding: 10px">${items("abc")}</div>`,
  "scaled parent": `<div id="list" style="scale: 0.5">${items("abc")}</div>`,
}

for (const face of ["flip", "autoAnimate"]) {
  test(`with ${face}, a leaving element fades where it stood @firefox`, async ({ page }) => {
    for (const [name, html] of Object.entries(CONTAINERS)) {
      // Centred on a point that does not move as the list gets shorter.
      await open(
        page,
        `<style>#list { transform-origin: 50% 0 }</style>${html}`,
        `${SOURCE}\nexport { autoAnimate } from "keyspring/auto-animate"`,
      )
      const result = await page.evaluate(async (face) => {
        const leaver = b
        const parts = [b, ...b.children]
        const centers = () =>
          parts.map(box).flatMap(([x, y, width, height]) => [x + width / 2, y + height / 2])
        const before = centers()
        const size = box(b).slice(2)
        if (face === "autoAnimate") autoAnimate(list)
        const jumped = await jump(
          () => (face === "flip" ? flip(list, () => b.remove()) : b.remove()),
          ["a", "c"],
        )
        const resized = distance(size, box(b).slice(2))
        await advance(100)
        const fading = opacity(b) > 0 && opacity(b) < 1
        const drift = distance(before, centers())
        await film()
        return {
          worst: Math.max(jumped, resized, drift),
          fading,
          order: order(),
          left: animations().length,
          style: leaver.getAttribute("style"),
        }
      }, face)
      expect(result, name).toMatchObject({ fading: true, order: "a c", left: 0, style: null })
      // AutoAnimate measures in whole pixels, and its exit shrinks a row, and so moves its cells, by a fiftieth.
      expect(result.worst, name).toBeLessThan(face === "flip" ? 0.5 : name === "table" ? 4 : 1)
    }
  })
}

test("an element with the same id takes over across parents, and the two crossfade", async ({ page }) => {
  await open(
    page,
    `<div id="root"><div id="from" style="padding: 20px"><div id="small" data-flip-id="x" class="item"></div></div><div id="to" style="position: fixed; left: 300px; top: 300px"></div></div>`,
    SOURCE,
  )
  const frames = await page.evaluate(async () => {
    const old = small
    const change = () => {
      small.remove()
      to.innerHTML = `<div id="big" data-flip-id="x" style="width: 400px; height: 300px"></div>`
    }
    flip(root, change, { ...spring, targets: "[data-flip-id]" })
    await settle()
    return film(() => ({
      box: box(big),
      apart: old.isConnected ? distance(box(old), box(big)) : 0,
      cover: Math.max(opacity(big), old.isConnected ? opacity(old) : 0),
      old: old.isConnected,
    }))
  })
  expect(frames[0]).toMatchObject({ box: near([20, 20, 200, 40]), old: true })
  expect(frames.at(-1)).toMatchObject({ box: [300, 300, 400, 300], old: false })
  expect(frames).toMatchObject(frames.map(() => ({ apart: near(0), cover: 1 })))
})

test("stagger, entrances, opacity, the root's size, a promised change and complete()", async ({ page }) => {
  await open(page, `${LIST}<div id="below" class="item"></div>`, SOURCE)
  const result = await page.evaluate(async () => {
    const change = async () => {
      await null
      list.insertAdjacentHTML("afterbegin", `<div id="e"></div>`)
      a.style.opacity = 0.2
    }
    const controls = flip(list, change, { ...linear, stagger: 0.25, size: true, enter: { scale: 0 } })
    await settle()
    const entering = box(e)[2]
    await advance(500)
    const middle = [a, b, c, d, below].map((item) => box(item)[1])
    const faded = opacity(a)
    controls.complete()
    await controls.finished
    return { entering, middle, faded, end: box(below)[1], left: animations().length }
  })
  expect(result).toEqual({
    entering: 0,
    middle: near([20, 50, 80, 120, 180]),
    faded: expect.closeTo(0.6),
    end: 200,
    left: 0,
  })
})

test("what is off screen is skipped, and a repeated id is warned of", async ({ page }) => {
  await open(
    page,
    `<div id="list">${'<div data-flip-id="same"></div>'.repeat(2)}${"<div></div>".repeat(98)}</div>`,
    SOURCE,
  )
  const warning = page.waitForEvent("console")
  const count = await page.evaluate(async () => {
    flip(list, () => (list.style.paddingLeft = "50px"))
    return animations().length
  })
  expect(count).toBe(Math.ceil(900 / 40))
  expect((await warning).text()).toContain('"same"')
})

test("shadow roots and iframes are ordinary", async ({ page }) => {
  await open(
    page,
    `<div id="host" style="scale: 0.5"></div><iframe id="inner" style="margin-top: 2000px"></iframe>`,
    SOURCE,
  )
  const tops = await page.evaluate(async () => {
    const roots = [host.attachShadow({ mode: "open" }), inner.contentDocument]
    globalThis.otherRoots = roots
    const tops = []
    for (const root of roots) {
      ;(root.body ?? root).innerHTML =
        `<div><p style="height: 40px; margin: 0"></p><p style="height: 40px; margin: 0"></p></div>`
      const [first, second] = root.querySelectorAll("p")
      const before = box(first)[1]
      flip(first.parentElement, () => first.before(second), linear)
      await advance(500)
      tops.push(box(first)[1] - before)
    }
    return tops
  })
  expect(tops).toEqual(near([10, 20]))
})

test("reduced motion drops the movement, keeps the fade and still finishes", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" })
  await open(page, LIST, SOURCE)
  const result = await page.evaluate(async () => {
    const controls = flip(list, () => a.remove(), spring)
    await advance(50)
    const seen = [box(b)[1], opacity(a) > 0 && opacity(a) < 1]
    await film()
    await controls
    return [...seen, order()]
  })
  expect(result).toEqual([0, true, "b c d"])
})

test("a storm of changes ends with the page equal to the state", async ({ page }) => {
  await open(page, `<div id="list"></div>`, SOURCE)
  const result = await page.evaluate(() => {
    const nodes = {}
    const nodeOf = (id) => (nodes[id] ??= Object.assign(document.createElement("div"), { id }))
    return storm((ids) => void flip(list, () => list.replaceChildren(...ids.map(nodeOf)), spring))
  })
  expectCalm(result)
})
