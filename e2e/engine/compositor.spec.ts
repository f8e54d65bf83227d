import { trackCost } from "@/editor/tracks/advice.ts"
import { renderScene } from "@/formats/scene/html.ts"
import { PRESETS } from "@/presets/index.ts"
import { openBlankPage } from "../support/blank-page.ts"
import { expect, test } from "../support/test.ts"

/** Plays each clip by itself, and tells for each of its tracks which animations carry it. Runs in the page. */
async function playClips(clips) {
  let count = 0
  // The trace knows an animation by the id that it starts with.
  window.Animation = class extends Animation {
    constructor(...parts) {
      super(...parts)
      this.id = `${++count}`
    }
  }

  function carries({ effect }, { layer, property, stagger }) {
    const holder = stagger ? effect.target.parentElement.closest(`[data-layer="${layer}"]`) : effect.target
    const names = effect.getKeyframes().flatMap(Object.keys)
    const usual = keyspring.cssPropertyOf(property)
    const isInTransform = /^(translate|rotate|scale)$/.test(usual) && names.includes("transform")
    return holder?.dataset.layer === layer && (names.includes(usual) || isInTransform)
  }

  const carriers = []
  for (const { document: preset, scene } of clips) {
    document.body.innerHTML = `<style>${scene.css}</style><main>${scene.html}</main>`
    const stage = Object.assign(document.querySelector("main"), { style: scene.stageStyle })
    const controls = keyspring.play(preset, stage)
    const running = document.getAnimations().filter(({ playState }) => playState === "running")
    carriers.push(
      preset.clips[0].tracks.map((track) =>
        running.filter((animation) => carries(animation, track)).map(({ id }) => id),
      ),
    )
    await Promise.all(running.map(({ ready }) => ready))
    controls.cancel()
  }
  return carriers
}

/** Chromium's reasons for keeping an animation off the compositor, by the animation's id. */
function readRefusals(trace) {
  const events = JSON.parse(trace).traceEvents.filter(({ name }) => name === "Animation")
  const ids = new Map()
  const refusals = new Map()
  for (const { id2, args } of events.sort((a, b) => a.ts - b.ts)) {
    const { displayName, compositeFailed } = args.data ?? {}
    if (displayName !== undefined) ids.set(id2.local, displayName)
    if (compositeFailed) refusals.set(ids.get(id2.local), compositeFailed)
  }
  return refusals
}

test("the editor's advice on every preset's tracks is what Chromium's trace says", async ({
  page,
  browser,
}) => {
  const clips = Object.values(PRESETS)
    .flat()
    .filter(({ states }) => !states)
    .flatMap((preset) =>
      preset.clips.map((clip) => ({ document: { ...preset, clips: [clip] }, scene: renderScene(preset) })),
    )
  await openBlankPage(
    page,
    "",
    'import { play } from "keyspring"; import { cssPropertyOf } from "keyspring/studio"; export const keyspring = { play, cssPropertyOf }',
  )
  await browser.startTracing(page, { categories: ["blink.animations"] })
  const carriers = await page.evaluate(playClips, clips)
  const refusals = readRefusals(await browser.stopTracing())

  const wrong = clips.flatMap(({ document }, place) =>
    document.clips[0].tracks.flatMap((track, index) => {
      const ids = carriers[place][index]
      const refusal = ids.length ? (ids.map((id) => refusals.get(id)).find(Boolean) ?? 0) : "no animation"
      const isRight = !trackCost(track, document.clips[0]) === (refusal === 0)
      return isRight ? [] : `${document.name}: ${track.layer} ${track.property}: ${refusal}`
    }),
  )
  expect(refusals.size).toBeGreaterThan(0)
  expect(wrong).toEqual([])
})
