import { expect, test } from "../support/test.ts"
import { expectCalm, near, open, springProgress } from "./driver.ts"
import { LIST, SOURCE } from "./flip-page.ts"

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

test("a shadow keeps its size on an element with square corners", async ({ page }) => {
  await open(page, CARD, SOURCE)
  const drawn = await page.evaluate(async () => {
    card.style.boxShadow = "6px 10px 0 black"
    flip(root, () => (card.style.width = "600px"), spring)
    await settle()
    await advance(32)
    const scale = box(card)[2] / card.offsetWidth
    return [scale < 0.9, getComputedStyle(card).boxShadow.match(/[\d.]+(?=px)/)[0] * scale]
  })
  expect(drawn).toEqual([true, expect.closeTo(6, 0)])
})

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
