import { readColor, restOf, scrollRangeOf } from "keyspring/studio"
import { describe, expect, test } from "vitest"
import { PRESETS } from "../../presets/index.ts"
import { resolveEases } from "../document/named-eases.ts"
import { exportDocument } from "../export/export.ts"
import { indexLayers } from "../scene/layers.ts"
import { importText } from "./import.ts"

const FORMATS = ["css", "tailwind", "html", "waapi", "gsap", "keyspring", "react", "motion", "vue", "svelte"]

/** A loop and waits, an exit with several listeners, and more than two states. */
const PRESET_NAMES = ["Submit button", "Dialog", "Tabs"]
const DOCUMENTS = PRESETS.States.filter(
  ({ name }) => process.env.KEYSPRING_REPORT || PRESET_NAMES.includes(name),
).map(resolveEases)

const RANGES = [
  { start: "top 80%", end: "center center" },
  { start: "top top", end: "+=150%", pin: true },
  { source: "page", start: "10% top", end: "bottom 150%" },
]

const scrolled = (range) => ({
  version: 1,
  name: "Range",
  layers: [{ id: "card", type: "box", style: { left: 0, top: 0, width: 50, height: 50 } }],
  clips: [
    {
      name: "scrub",
      trigger: { type: "scroll", ...range },
      tracks: [
        { layer: "card", property: "opacity", keyframes: [0, 1].map((time) => ({ time, value: time })) },
      ],
    },
  ],
})

async function roundTrip(document, format, look) {
  const { code, fileName } = exportDocument(document, format, { look })
  return (await importText(code, undefined, fileName)).document
}

/** Code names a layer by its class. With the look that has the component's name in it, and for the main layer no other. */
function isLayer(id, original, { name, layers }) {
  const prefix = `ks-${name.toLowerCase().replaceAll(" ", "-")}`
  const own = id.replace(prefix, "").replace(/^-/, "")
  return (
    own === original ||
    (/^(main|)$/.test(own) && (`ks-${original}` === prefix || layers.some((root) => root.id === original)))
  )
}

/** What is wrong with the way in which `state` has come back. Drawn paths come back as dashes, and staggers by item. */
function faultsOf(state, back, document) {
  const layers = indexLayers(document.layers)
  return state.tracks.flatMap(({ layer, property, keyframes, stagger }) => {
    const wanted = keyframes.at(-1).value
    if (property === "pathLength" || stagger || wanted === null) return []
    const found = back.tracks.find(
      (track) => track.property === property && isLayer(track.layer, layer, document),
    )?.keyframes
    const own = restOf(property) ?? layers.get(layer).layer.style?.[property]
    const ends = found?.at(-1).value ?? own
    const faults = [
      (typeof wanted === "number"
        ? !(Math.abs(parseFloat(ends) - wanted) < 0.01)
        : !isSameColor(ends, wanted)) && `ends at ${ends}`,
      found &&
        keyframes.length === 2 &&
        keyframes[0].value === null &&
        found.length > 1 &&
        found[0].value !== null &&
        `starts at ${found[0].value}`,
      keyframes[0].easeName &&
        !found?.some(({ easeName }) => easeName === keyframes[0].easeName) &&
        "has lost its ease's name",
    ]
    return faults
      .filter(Boolean)
      .map((fault) => `${document.name}, ${state.name}: ${property} of ${layer} ${fault}`)
  })
}

const isSameColor = (one, other) =>
  one === other ||
  (readColor(`${one}`, "srgb") && `${readColor(`${one}`, "srgb")}` === `${readColor(other, "srgb")}`)

describe.each(
  FORMATS.flatMap((format) => [
    [format, false],
    [format, true],
  ]),
)("%s, with its look: %s", (format, look) => {
  test("gives back the states, their arrows, their poses and the names of their easings", async () => {
    const faults = []
    for (const document of DOCUMENTS) {
      const back = await roundTrip(document, format, look)
      const [group, { transitions, ...backGroup }] = [document.states[0], back.states[0]]
      expect({ ...backGroup, transitions: transitions.map(({ layer, ...rest }) => rest) }).toEqual({
        ...group,
        transitions: group.transitions.map(({ layer, ...rest }) => rest),
      })
      group.transitions.forEach(({ layer }, place) => {
        if (layer && !isLayer(transitions[place].layer ?? "none", layer, document))
          faults.push(`${document.name}: ${transitions[place].layer} listens for ${layer}`)
      })
      for (const name of group.clips) {
        const [state, backState] = [document, back].map(({ clips }) =>
          clips.find((clip) => clip.name === name),
        )
        faults.push(...faultsOf(state, backState, document))
      }
    }
    expect(faults).toEqual([])
  })

  test("gives back a scroll range and its pin", async () => {
    for (const range of RANGES) {
      const [{ trigger }] = (await roundTrip(scrolled(range), format, look)).clips
      expect([scrollRangeOf(trigger), trigger.pin, trigger.source]).toEqual([
        scrollRangeOf(range),
        range.pin,
        range.source,
      ])
    }
  })
})
