import { clipDuration, sample } from "keyspring"
import { expect, test } from "vitest"
import { readDocument } from "@/formats/document/read.ts"
import { writeDocument } from "@/formats/document/write.ts"
import { PRESETS } from "@/presets/index.ts"
import { tunePreset, tuningOf } from "./tune-preset.ts"

const ALL = Object.values(PRESETS).flat()
const called = (wanted) => ALL.find(({ name }) => name === wanted)
const tuned = (name, changes) => tunePreset(called(name), { ...tuningOf(called(name)), ...changes })

test("every preset stays as it is under its own settings, and valid under others", () => {
  for (const preset of ALL) {
    const own = tuningOf(preset)
    expect(tunePreset(preset, own)).toEqual(preset)
    const tuning = { distance: own.distance && 2.5, direction: "left", speed: 3, bounce: 0.7 }
    expect(() => readDocument(writeDocument(tunePreset(preset, tuning))), preset.name).not.toThrow()
  }
})

test("a preset is offered only the settings that mean something for it", () => {
  expect(tuningOf(called("Fade in"))).toEqual({ speed: 1 })
  expect(tuningOf(called("Spinner"))).toEqual({ speed: 1 })
  expect(tuningOf(called("Fade in up"))).toEqual({ distance: 1, direction: "up", speed: 1, bounce: null })
  // Stiffness 240 and damping 24 make a damping ratio of 24 / (2 √240).
  expect(tuningOf(called("Slide in"))).toEqual({ distance: 1, direction: "right", speed: 1, bounce: 0.23 })
})

test.each([
  ["up", { y: 48 }],
  ["down", { y: -48 }],
  ["left", { x: 48 }],
  ["right", { x: -48 }],
])("an entrance that goes %s starts on the other side", (direction, start) => {
  expect(sample(tuned("Fade in up", { direction, distance: 2 }), 0).card).toEqual({ ...start, opacity: 0 })
})

test("a wipe turns with its direction", () => {
  const [wipe] = tuned("Wipe in", { direction: "down" }).clips[0].tracks
  expect(wipe.keyframes[0].value).toBe("inset(0% 0% 100% 0%)")
})

test("twice the speed is the same motion in half the time, with springs and staggers", () => {
  const [slow, fast] = [called("List in"), tuned("List in", { speed: 2 })]
  expect(clipDuration(fast)).toBeCloseTo(clipDuration(slow) / 2, 1)
  expect(sample(tuned("Slide in", { speed: 2 }), 0.1).card.x).toBeCloseTo(
    sample(called("Slide in"), 0.2).card.x,
    2,
  )
})

test.each(["Slide in", "Fade in up"])("a bounce of 0.5 makes %s overshoot by 16.3%%", (name) => {
  const preset = tuned(name, { bounce: 0.5, direction: "right" })
  const xs = Array.from({ length: 500 }, (_, step) => sample(preset, step / 500).card.x)
  expect(Math.max(...xs) / -xs[0]).toBeCloseTo(Math.exp(-Math.PI / Math.sqrt(3)), 3)
})
