import fc from "fast-check"
import { PRESETS } from "@/presets/index.ts"

export const STATE_PRESETS = PRESETS.States

const VALUES = {
  x: fc.integer({ min: -80, max: 160 }),
  y: fc.integer({ min: -60, max: 90 }),
  scale: fc.constantFrom(0.5, 0.8, 1, 1.4),
  rotate: fc.integer({ min: -90, max: 180 }),
  opacity: fc.constantFrom(0.2, 0.6, 1),
  width: fc.integer({ min: 40, max: 160 }),
  backgroundColor: fc.constantFrom("#ff0000", "#10b981", "#202020"),
  borderRadius: fc.integer({ min: 4, max: 30 }),
}

const ease = fc.constantFrom(
  "ease-out",
  "ease-in-out",
  "linear",
  "var(--snappy)",
  { type: "spring", stiffness: 180, damping: 16 },
  { type: "spring", bounce: 0.25 },
)

const seconds = fc.integer({ min: 3, max: 10 }).map((steps) => steps / 20)

function trackOf(layer, property) {
  const moves = fc.array(fc.tuple(VALUES[property], ease, seconds), { minLength: 1, maxLength: 2 })
  return fc.tuple(moves, fc.constantFrom(0, 0, 0, 0.1)).map(([steps, delay]) => {
    const keyframes = [{ time: delay, value: null }]
    for (const [value, easing, length] of steps) {
      keyframes.at(-1).ease = easing
      keyframes.push({ time: +(keyframes.at(-1).time + length).toFixed(2), value })
    }
    return { layer, property, keyframes }
  })
}

const tracksOn = (layer) =>
  fc
    .subarray(Object.keys(VALUES))
    .chain((properties) => fc.tuple(...properties.map((name) => trackOf(layer, name))))

const style = { width: 100, height: 60, backgroundColor: "#5b5ff0" }

/** Two groups side by side, each on a layer of its own. The scene gives neither layer a radius or an opacity. */
export const RANDOM_GROUPS = fc
  .sample(fc.tuple(...["a", "a", "a", "b", "b"].map(tracksOn)), {
    seed: Number(process.env.KEYSPRING_SEED ?? 21),
    numRuns: 8,
  })
  .map((tracks, index) => ({
    version: 1,
    name: `Random ${index}`,
    layers: [
      { id: "a", type: "box", style: { left: 100, top: 60, ...style } },
      { id: "b", type: "box", style: { left: 220, top: 140, ...style } },
    ],
    eases: { snappy: { type: "spring", stiffness: 400, damping: 30 } },
    states: [
      { name: "mode", initial: "one", clips: ["one", "two", "three"] },
      { name: "side", initial: "left", clips: ["left", "right"] },
    ],
    clips: ["one", "two", "three", "left", "right"].map((name, place) => ({
      name,
      trigger: { type: "manual" },
      tracks: tracks[place],
    })),
  }))
