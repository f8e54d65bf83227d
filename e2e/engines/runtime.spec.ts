import { clipDuration, sample } from "keyspring"
import { exportDocument } from "@/formats/export/export.ts"
import { renderScene } from "@/formats/scene/html.ts"
import { PRESETS } from "@/presets/index.ts"
import { documentOf, track } from "../support/editor.ts"
import { expect, test } from "./support/tab.ts"

const BOX =
  '<div id="box" data-layer="box" class="box" style="width: 40px; height: 40px; background: black"></div>'
const clipOf = (...tracks) => ({ version: 1, name: "Test", clips: [{ name: "main", tracks }] })
const spring = { type: "spring", stiffness: 200, damping: 8 }

/** What `read` gives for the box at each of `times`, and after the clip has finished and been cancelled. */
const playAndRead = (tab, document, times, read) =>
  tab.evaluate(
    ([document, times, source]) => {
      const read = window.eval(source)
      const controls = keyspring.play(document, window.document.body, { autoplay: false })
      const seen = times.map((time) => ((controls.time = time), read(box)))
      controls.complete()
      const finished = read(box)
      controls.cancel()
      return [...seen, finished, read(box)]
    },
    [document, times, `${read}`],
  )

test("springs and easings of every kind are within half a pixel of the engine's values", async ({ tab }) => {
  await tab.show(BOX)
  const eases = [
    spring,
    { type: "spring", bounce: 0.6 },
    "steps(4)",
    "ease-in",
    "linear(0, 30% 0.6, 1)",
    "cubic-bezier(calc(1 / 4), /* flat */ 0, 0.5, calc((1 + 2) / 2))",
  ]
  const times = Array.from({ length: 40 }, (_, step) => step * 0.037 + 0.003)
  for (const ease of eases) {
    const document = clipOf(track("box", "x", [0, 0, ease], [1, 500]))
    const seen = await playAndRead(tab, document, times, (box) => box.getBoundingClientRect().x)
    const errors = times.map((time, index) => Math.abs(seen[index] - sample(document, time).box.x))
    expect.soft(Math.max(...errors), JSON.stringify(ease)).toBeLessThan(0.5)
    expect(seen.slice(-2)).toEqual([500, 0])
  }
})

test("a path morphs, display switches, and a scale has two values", async ({ tab }) => {
  const size = (box) => ["width", "height"].map((side) => Math.round(box.getBoundingClientRect()[side]))
  await tab.show('<svg><path id="box" data-layer="box" d="M0 0 L10 0 L10 20 Z"/></svg>')
  const morph = clipOf(track("box", "d", [0, "M0 0 L20 0 L20 20 Z"], [1, "M0 0 L100 0 L100 20 Z"]))
  expect(await playAndRead(tab, morph, [0.5], size)).toEqual([
    [60, 20],
    [100, 20],
    [10, 20],
  ])

  await tab.show(BOX)
  const appears = clipOf(track("box", "display", [0, "none"], [0.5, "none"], [0.5, "flex"], [1, "flex"]))
  expect(await playAndRead(tab, appears, [0.2, 0.8], (box) => getComputedStyle(box).display)).toEqual([
    "none",
    "flex",
    "flex",
    "block",
  ])
  expect(await playAndRead(tab, clipOf(track("box", "scale", [0, 1], [1, "2 0.5"])), [0.5], size)).toEqual([
    [60, 30],
    [80, 20],
    [40, 40],
  ])
})

test("a path morphs by itself as the clip plays", async ({ tab }) => {
  await tab.show('<svg><path id="box" d="M0 0 L20 0 L20 20 Z"/></svg>')
  await tab.evaluate(
    () => void keyspring.animate(box, { d: "M0 0 L9000 0 L9000 20 Z" }, { duration: 200, ease: "linear" }),
  )
  await expect.poll(() => tab.evaluate(() => box.getBoundingClientRect().width)).toBeGreaterThan(30)
})

test("a second axis that starts later moves with the first, whatever turns the element", async ({ tab }) => {
  await tab.show(BOX)
  const centre = await tab.evaluate(() => {
    const moves = [{ x: 300 }, { y: 100, rotate: 180, scale: 3 }].map((target) =>
      keyspring.animate(box, target, { duration: 100, ease: "linear" }),
    )
    for (const move of moves) move.time = 50
    const { x, y, width, height } = box.getBoundingClientRect()
    return [x + width / 2, y + height / 2, width].map(Math.round)
  })
  expect(centre).toEqual([170, 70, 80])
})

test("a scroll clip follows the page from inside a wrapper that hides its overflow", async ({ tab }) => {
  await tab.show(
    `<div style="overflow-x: hidden"><div style="height: 2000px"></div>${BOX}<div style="height: 2000px"></div></div>`,
  )
  const document = documentOf([track("box", "x", [0, 0], [1, 400])], undefined, {
    trigger: { type: "scroll" },
  })
  await tab.evaluate((document) => void keyspring.attach(document, window.document.body), document)
  for (const part of [0, 0.25, 0.75]) {
    await tab.evaluate((part) => scrollTo(0, 2000 - innerHeight + part * (innerHeight + 40)), part)
    await expect.poll(() => tab.evaluate(() => box.getBoundingClientRect().x)).toBeCloseTo(400 * part, 0)
  }
})

test("a selection takes an AnimateNumber once, and FlipMove finds a row behind an empty sibling", async ({
  tab,
}) => {
  await tab.show(
    '<div id="root"></div>',
    `import { Component } from "react"
    import { flushSync } from "react-dom"
    import { createRoot } from "react-dom/client"
    import { AnimateNumber } from "keyspring/react"
    import FlipMove from "keyspring/compat/flip-move"
    const Nothing = () => null
    class Row extends Component { render() { return <><Nothing /><div id={this.props.id} style={{ height: 50 }} /></> } }
    const root = createRoot(document.getElementById("root"))
    export const show = (ids) => flushSync(() => root.render(
      <><FlipMove duration={1e6}>{ids.map((id) => <Row key={id} id={id} />)}</FlipMove><p><AnimateNumber>{123}</AnimateNumber></p></>))`,
  )
  const seen = await tab.evaluate(() => {
    show(["a", "b"])
    show(["b", "a"])
    getSelection().selectAllChildren(document.querySelector("p"))
    return [Math.round(a.getBoundingClientRect().y), getSelection().toString().trim()]
  })
  expect(seen).toEqual([0, "123"])
})

test("every preset moves as the engine says, in the runtime and in its CSS export", async ({ tab }) => {
  const cases = Object.values(PRESETS)
    .flat()
    .filter(({ states }) => !states)
    .map((preset) => {
      const [{ trigger, ...clip }] = preset.clips
      const document = { ...preset, clips: [clip] }
      const moments = [0.13, 0.37, 0.71].map((part) => part * clipDuration(document))
      const plain = clip.tracks.filter(({ property, stagger }) => property === "opacity" && !stagger)
      const opacities = moments.map((time) =>
        plain.map(({ layer }) => [layer, sample(document, time)[layer].opacity]),
      )
      return {
        document,
        moments,
        opacities,
        scene: renderScene(document),
        sheet: exportDocument(document, "css", { look: false }).code,
      }
    })
  await tab.show("")
  const misses = await tab.evaluate((cases) => {
    const boxesOf = (stage) =>
      [...stage.querySelectorAll("[data-layer]")].flatMap((element) => {
        const { x, y, width, height } = element.getBoundingClientRect()
        return [x, y, x + width, y + height, 100 * getComputedStyle(element).opacity]
      })
    const mount = ({ html, css, stageStyle }, sheet = "") => {
      document.body.innerHTML = `<style>${css}${sheet}</style><main>${html}</main>`
      return Object.assign(document.querySelector("main"), { style: stageStyle })
    }
    return cases.flatMap(({ document: preset, moments, opacities, scene, sheet }) => {
      const stage = mount(scene)
      const controls = keyspring.play(preset, stage, { autoplay: false })
      const errors = []
      const played = moments.map((time, index) => {
        controls.time = time
        for (const [layer, opacity] of opacities[index]) {
          const shown = getComputedStyle(stage.querySelector(`[data-layer="${layer}"]`)).opacity
          errors.push(100 * Math.abs(shown - Math.min(Math.max(opacity ?? shown, 0), 1)))
        }
        return boxesOf(stage)
      })
      controls.cancel()
      const styled = mount(scene, sheet)
      const animations = styled.getAnimations({ subtree: true })
      moments.forEach((time, index) => {
        for (const animation of animations)
          Object.assign(animation, { playbackRate: 0, currentTime: time * 1000 })
        errors.push(...boxesOf(styled).map((value, place) => Math.abs(value - played[index][place])))
      })
      return Math.max(...errors) <= 0.5 ? [] : `${preset.name}: ${Math.max(...errors)}`
    })
  }, cases)
  expect([cases.length > 60, misses]).toEqual([true, []])
})
