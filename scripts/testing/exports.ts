// The documents and shorthands that the tests of the exports share.
import { PRESETS } from "@/presets/index.ts"
import { documentOf, track } from "@/formats/testing/documents.ts"
import { exportDocument } from "@/formats/export/export.ts"
import { FORMATS } from "@/formats/export/formats.ts"

export const spring = { type: "spring", stiffness: 260, damping: 14 }
export const codeOf = (...args) => exportDocument(...args).code
export const OVERSHOOT = track("box", "x", [
  [0, 0, "ease"],
  [0.2, 30],
  [0.4, 20],
])
export const CORNER = [
  OVERSHOOT,
  track("box", "y", [
    [0.4, 0],
    [0.6, 20],
  ]),
]
export const TOAST = documentOf("Toast", [
  track("box", "y", [
    [0, 120, spring],
    [0.4, 0],
    [2.5, 0, spring],
    [2.8, 120],
  ]),
])
export const SWITCH = `<style>.knob::before { content: ""; transition: 1s } :checked + .knob::before { opacity: 0 }</style>
  <label for="dark" style="--size: 2px">Dark <b>mode</b> now</label><input id="dark" type="checkbox"><i class="knob"></i>`
export const presetCalled = (wanted) =>
  Object.values(PRESETS)
    .flat()
    .find(({ name }) => name === wanted)
export const ids = FORMATS.map(({ id }) => id)
export const codeIds = FORMATS.filter(({ language }) => language !== "json").map(({ id }) => id)
