// The player of compiled documents, beside the runtime that plays the same documents from their source.
import { readFileSync } from "node:fs"
import { differenceOf, isWithinPromise } from "@/components/code/difference.ts"
import { resolveEases } from "@/formats/document/named-eases.ts"
import { exportDocument } from "@/formats/export/export.ts"
import { documentOf, track } from "@/formats/testing/documents.ts"
import { pageOf } from "../formats/support/cases.ts"
import { advance, openOnStoppedClock } from "../formats/support/formats.ts"
import { openRuntime, run } from "../runtime/support/pages.ts"
import { STATE_PRESETS } from "../support/state-documents.ts"
import { expect, test } from "../support/test.ts"

const compile = (document) => JSON.parse(exportDocument(document, "player").code)

const slide = (seconds, to = 100, layer = "box") =>
  track(layer, "x", [
    [0, 0],
    [seconds, to],
  ])

const BOX = '<div class="box" data-layer="box" style="width: 100px; height: 100px"></div>'

/** Opens `html` on a stopped clock. In the page, `source` and `compiled` are the document's two forms. */
async function open(page, document, html = BOX) {
  await openOnStoppedClock(page)
  await page.evaluate(
    ([source, compiled, html]) => {
      Object.assign(window, { source, compiled, player: modules["keyspring/player"], log: [] })
      window.lefts = () =>
        [...document.querySelectorAll(".box")].map((box) => Math.round(box.getBoundingClientRect().x))
      document.body.innerHTML = html
    },
    [document, compile(document), html],
  )
}

const lefts = (page) => page.evaluate("lefts()")

test("the controls do what those of the runtime do", async ({ page }) => {
  const fade = track("box", "opacity", [
    [0, 0],
    [0.2, 1],
  ])
  await open(page, documentOf("Slide", [fade, slide(1)], { duration: 1.5 }), BOX + BOX)
  const steps = [
    "",
    "c.pause()",
    "c.time = 0.5",
    "c.speed = 2; c.play()",
    "c.reverse()",
    "c.speed = 1",
    "c.complete()",
    "c.play()",
    "c.stop()",
    "c.cancel()",
  ]
  await page.evaluate(() => {
    const [first, second] = document.querySelectorAll(".box")
    window.both = [keyspring.play(source, first), player.play(compiled, second)]
  })
  const seen = []
  for (const step of steps) {
    await page.evaluate(`both.forEach((c) => { ${step} })`)
    await advance(page, 0.1)
    const [theirs, ours] = await page.evaluate(() =>
      both.map(({ state, speed, duration }, index) => {
        const opacity = +getComputedStyle(document.querySelectorAll(".box")[index]).opacity
        return { state, speed, duration, left: lefts()[index], opacity: opacity.toFixed(2) }
      }),
    )
    if (step !== "c.cancel()") expect(ours, step).toEqual(theirs)
    seen.push(ours.left)
  }
  expect(seen).toEqual([10, 10, 50, 70, 50, 60, 100, 10, 10, 0])
})

test("finished resolves at the clip's own end, and on a stop or a cancel", async ({ page }) => {
  await open(page, documentOf("Slide", [slide(0.5)], { duration: 1 }))
  await page.evaluate(() => {
    for (const end of ["played", "stop", "cancel"]) {
      const controls = player.play(compiled, document.body)
      void controls.finished.then(() => log.push(end))
      controls[end]?.()
    }
  })
  await advance(page, 0.9)
  expect((await page.evaluate("log")).sort()).toEqual(["cancel", "stop"])
  await advance(page, 0.2)
  await expect.poll(() => page.evaluate("log")).toContain("played")
})

test("markers are reported on each play, and no longer after detach", async ({ page }) => {
  const markers = [{ name: "half", time: 0.25 }]
  await open(page, documentOf("Slide", [slide(1)], { markers, repeat: "infinite", alternate: true }))
  await page.evaluate(() => {
    addEventListener("keyspring:marker", ({ detail }) => log.push(`event ${detail.name}`))
    window.attached = player.attach(compiled, document.body, { onMarker: ({ name }) => log.push(name) })
  })
  for (const [seconds, count] of [
    [0.2, 0],
    [0.1, 2],
    [1.4, 2],
    [0.1, 4],
  ]) {
    await advance(page, seconds)
    expect(await page.evaluate("log")).toHaveLength(count)
  }
  await page.evaluate("attached.detach()")
  await advance(page, 2)
  expect(await page.evaluate("log")).toEqual(["half", "event half", "half", "event half"])
  expect(await page.evaluate("[lefts(), document.getAnimations()]")).toEqual([[0], []])
})

test("a stagger goes by the items that the page has", async ({ page }) => {
  const list = documentOf("List", [{ ...slide(1, 100, "list"), stagger: { each: 0.1, from: "last" } }], {}, [
    { id: "list", type: "box", children: ["a", "b"].map((id) => ({ id, type: "box" })) },
  ])
  await open(page, list, `<div class="list">${'<p class="box"></p>'.repeat(4)}</div>`)
  await page.evaluate("player.play(compiled, document.body, { autoplay: false }).time = 0.5")
  expect(await lefts(page)).toEqual([20, 30, 40, 50])
})

test("each copy of a component follows its own condition, and turns back from where it is", async ({
  page,
}) => {
  const layers = ["input", "box"].map((id) => ({ id, type: "box" }))
  const trigger = { type: "manual", layer: "input", when: ":checked" }
  const copy = (state) =>
    `<label><input class="input" type="checkbox" ${state}><div class="box"></div></label>`
  await open(page, documentOf("Switch", [slide(1)], { trigger }, layers), copy("checked") + copy(""))
  await page.evaluate("player.attach(compiled, document.body)")
  expect(await lefts(page)).toEqual([100, 0])

  const flip = async () => {
    await page.locator("input").last().click()
    await advance(page, 0.001)
    await advance(page, 0.5)
    return lefts(page)
  }
  expect([await flip(), await flip(), await flip()]).toEqual([
    [100, 50],
    [100, 25],
    [100, 63],
  ])
})

test("a press takes over from a hover, and gives way to it again", async ({ page }) => {
  const clips = [
    { name: "lift", trigger: { type: "hover" }, tracks: [slide(1, 20)] },
    { name: "push", trigger: { type: "press" }, tracks: [slide(1, 40)] },
  ]
  await open(page, { version: 1, name: "Button", clips })
  await page.evaluate("player.attach(compiled, document.body)")
  const seen = []
  for (const act of [() => page.mouse.move(80, 50), () => page.mouse.down(), () => page.mouse.up()]) {
    await act()
    for (const seconds of [0.5, 0.5]) {
      await advance(page, seconds)
      seen.push(...(await lefts(page)))
    }
  }
  expect(seen).toEqual([10, 20, 30, 40, 30, 20])
})

test("every preset's states are entered as in the runtime", async ({ page }) => {
  const cases = STATE_PRESETS.map((preset) => ({
    ...preset,
    states: preset.states.map((group) => ({ ...group, transitions: undefined })),
  })).map((source) => ({ source, compiled: compile(source), scene: pageOf(resolveEases(source)) }))
  const readings = {}
  for (const [name, form] of [
    ["keyspring", "source"],
    ["keyspring/player", "compiled"],
  ]) {
    await openOnStoppedClock(page)
    await page.evaluate(
      ([cases, name, form]) => {
        window.copies = cases.map((each, index) => {
          const css = `@scope (#case-${index}) { ${each.scene.css} }`
          const stage = Object.assign(mount({ ...each.scene, css }), { id: `case-${index}` })
          return { stage, group: each.source.states[0], attached: modules[name].attach(each[form], stage) }
        })
      },
      [cases, name, form],
    )
    readings[form] = []
    for (const step of [1, 2, 3]) {
      await advance(page, 4)
      await page.evaluate(
        (step) =>
          copies.forEach(({ group, attached }) =>
            attached.set(group.name, group.clips[step % group.clips.length]),
          ),
        step,
      )
      for (const seconds of [0.07, 0.16]) {
        await advance(page, seconds)
        readings[form].push(await page.evaluate(() => copies.map(({ stage }) => measure(stage))))
      }
    }
  }
  const framesOf = (form, index) => readings[form].map((frame) => frame[index])
  const results = cases.map(({ source: { name } }, index) => ({
    name,
    ...differenceOf(framesOf("source", index), framesOf("compiled", index)),
    moved: new Set(framesOf("compiled", index).map((frame) => JSON.stringify(frame))).size > 2,
  }))
  expect(
    results
      .filter((result) => !result.moved || !isWithinPromise(result))
      .map((result) => JSON.stringify(result)),
  ).toEqual([])
})

test("a group takes its transitions, and reports each change", async ({ page }) => {
  const [submit] = STATE_PRESETS
  const { html, css } = pageOf(resolveEases(submit))
  await open(page, submit, `${html}<style>${css}</style>`)
  await page.evaluate(() =>
    player.attach(compiled, document.body, { onState: ({ state }) => log.push(state) }),
  )
  await page.locator('[data-layer="pill"]').dispatchEvent("click")
  for (let step = 0; step < 12; step++) await advance(page, 0.5)
  expect(await page.evaluate("log")).toEqual(["loading", "success", "idle"])
})

test("a compiled document of version 1 still plays, and any other thing is refused", async ({ page }) => {
  const kept = readFileSync(
    new URL("../../engine/src/player/fixtures/version-1.json", import.meta.url),
    "utf8",
  )
  await open(page, documentOf("Slide", [slide(1)]))
  await page.evaluate(`window.attached = player.attach(${kept}, document.body)`)
  await advance(page, 0.5)
  expect(await lefts(page)).toEqual([50])
  await page.evaluate('attached.set("size", "large")')
  await advance(page, 2)
  await expect(page.locator(".box")).toHaveCSS("width", "200px")
  await expect(page.evaluate("player.play(source, document.body)")).rejects.toThrow("--to player")
  await expect(page.evaluate('attached.play("gone")')).rejects.toThrow('no clip "gone"')
})

test("the hook plays one clip on its ref, and leaves nothing behind", async ({ page }) => {
  const clips = [
    { name: "far", tracks: [slide(1e6, 300)] },
    { name: "near", tracks: [slide(1, 40)] },
  ]
  await openRuntime(
    page,
    "",
    `import { useClip as useCompiled } from "keyspring/player/react"
    const compiled = ${JSON.stringify(compile({ version: 1, name: "Two", clips }))}
    export function Card() {
      window.controls = useCompiled(compiled, { clip: "near", autoplay: false })
      return <p ref={controls.ref} />
    }`,
  )
  const seen = await run(
    page,
    `render(<Card />)
    controls.time = 0.5
    const [shown, animations] = [box("p").x, document.getAnimations()]
    render(null)
    return [shown, animations.map(({ playState }) => playState)]`,
  )
  expect(seen).toEqual([20, ["idle"]])
})
