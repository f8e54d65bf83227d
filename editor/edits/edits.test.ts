import fc from "fast-check"
import { sample } from "keyspring"
import { describe, expect, it } from "vitest"
import { resolveEases } from "@/formats/document/named-eases.ts"
import { readDocument } from "@/formats/document/read.ts"
import { writeDocument } from "@/formats/document/write.ts"
import submitButton from "@/presets/submit-button.json"
import {
  cancel,
  commit,
  currentClip,
  edit,
  preview,
  redo,
  resetDocument,
  snapshot,
  undo,
  useDocument,
} from "../state/document-store.ts"
import { newLayer } from "../scene/new-layers.ts"
import { STARTER } from "../scene/starter.ts"
import { addDocument } from "./add-document.ts"
import { addArrow, updateArrow } from "./arrows.ts"
import { addClip, addMarker, deleteClip, moveClip, updateClip } from "./clips.ts"
import { replaceDocument } from "./documents.ts"
import { selectedOpeners, shareEase, tuneEase } from "./eases.ts"
import { setFlow } from "./flow.ts"
import { groupLayers, maskLayers, ungroupLayers } from "./groups.ts"
import { NO_KEYS, selectWhere } from "./key-selection.ts"
import { deleteKeys, setEase, setKey, setStagger } from "./keys.ts"
import { addLayer, deleteLayers, duplicateLayers, moveLayer, renameLayer } from "./layers.ts"
import { followPath } from "./motion-path.ts"
import { copyKeys, pasteTracks } from "./paste.ts"
import { setProperty } from "./properties.ts"
import { distributeKeys, moveKeys, reverseKeys, staggerKeys, stretchKeys } from "./retime.ts"
import { convertToPath } from "./shapes.ts"
import { clipOf, layerIndex, sequence } from "./snapshot.ts"
import { addGroup, addState } from "./states.ts"
import { moveBy } from "./transform.ts"

const open = (document) =>
  resetDocument({ document, clip: document.clips[0].name, layers: [], keys: NO_KEYS })
const current = () => snapshot().document
const selectAll = (state) => ({ keys: selectWhere(clipOf(state).tracks) })
const oneTrack = (keyframes) => ({
  version: 1,
  name: "Test",
  clips: [{ name: "main", tracks: [{ layer: "box", property: "x", keyframes }] }],
})

const pick = (items, number) => items[number % items.length]
const layerAt = (state, number) => pick([...layerIndex(state.document).keys()], number)
const onLayer = (make) => (a, b) => (state) =>
  layerAt(state, a) ? make(layerAt(state, a), b, state)(state) : {}

const onGroup = (make) => (a, b) => (state) =>
  state.document.states ? make(pick(state.document.states, a), a, b)(state) : {}

/** Each makes an edit from two small numbers. */
const EDITS = {
  selectKeys: (a, b) => (state) => ({
    keys: selectWhere(
      clipOf(state).tracks,
      (_, index, track) => (index + track.property.length + a) % ((b % 3) + 1) === 0,
    ),
  }),
  selectLayers: onLayer((id, b) => (state) => ({ layers: [...new Set([id, layerAt(state, b)])] })),
  move: (a) => moveKeys((a - 50) / 100),
  stretch: (a, b) => stretchKeys(a / 100, (b + 1) / 30),
  reverse: () => reverseKeys,
  distribute: () => distributeKeys,
  stagger: (a) => staggerKeys((a - 50) / 200),
  deleteKeys: () => deleteKeys(),
  ease: (a) =>
    setEase(
      pick(
        [
          "linear",
          "steps(3, start)",
          "linear(0, 0.8 20%, 1)",
          { type: "spring", bounce: 0.4 },
          { type: "spring", stiffness: 90, damping: 9, velocity: 2 },
        ],
        a,
      ),
    ),
  key: onLayer((layer, b) => setKey({ layer, property: pick(["x", "opacity", "scale"], b) }, b / 50, b, 0)),
  paste: (a) => (state) => pasteTracks(copyKeys(clipOf(state), state.keys), a / 50)(state),
  trackStagger: (a, b) => (state) =>
    clipOf(state).tracks.length
      ? setStagger(pick(clipOf(state).tracks, a), b % 2 ? { each: 0.1 } : undefined)(state)
      : {},
  addLayer: (a) =>
    addLayer(newLayer(pick(["box", "text", "path"], a), { left: a, top: a, width: 9, height: 9 })),
  rename: onLayer((id, b) => renameLayer(id, pick(["Card", "Box 2", "9 lives", "?"], b))),
  nest: onLayer((id, b, state) => moveLayer(id, b % 4 ? layerAt(state, b) : undefined, b % 3)),
  group: () => groupLayers(),
  ungroup: () => ungroupLayers,
  mask: () => maskLayers,
  flow: onLayer((id, b) => setFlow(id, pick(["free", "row", "column"], b))),
  toPath: onLayer(convertToPath),
  drag: onLayer((id, b) => moveBy(id, { x: b, y: 50 - b }, { time: (b % 5) / 4, always: b % 3 > 0 })),
  follow: onLayer((id, b) => followPath(id, `M0 0 Q${b} -80 200 0`)),
  field: onLayer((layer, b) =>
    setProperty({ layer, property: pick(["scale", "rotate", "trimStart"], b) }, b / 99, {
      time: 0.5,
      always: b % 2 > 0,
    }),
  ),
  duplicate: () => duplicateLayers,
  deleteLayers: () => deleteLayers,
  addClip: () => (state) => addClip(clipOf(state))(state),
  renameClip: (a) => updateClip({ name: pick(["lift", "enter 2", "other"], a) }),
  trigger: onLayer((layer) => updateClip({ trigger: { type: "hover", layer } })),
  moveClip: (a) => moveClip(a % 2 ? 1 : -1),
  deleteClip: () => deleteClip,
  addState: (a) => addState(pick(["loading", "open"], a)),
  addGroup: () => addGroup,
  openClip: (a) => (state) => ({ clip: pick(state.document.clips, a).name, keys: NO_KEYS }),
  arrow: onGroup(({ name, clips }, a, b) => addArrow(name, pick(clips, a), pick(clips, b))),
  hurry: onGroup(({ name, transitions }, a) =>
    transitions
      ? updateArrow(name, a % transitions.length, { on: "finished", after: undefined })
      : () => ({}),
  ),
  share: (a) => (state) => (selectedOpeners(state).length ? shareEase(`ease-${a}`)(state) : {}),
  tune: (a) => tuneEase({ type: "spring", stiffness: 100 + a, damping: 20 }),
  addPreset: () => addDocument(resolveEases(submitButton)),
  marker: (a) => addMarker(a / 100),
}

describe("any run of edits", () => {
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(EDITS), "selectKeys", "selectLayers"),
    fc.nat(99),
    fc.nat(99),
  )
  const { layers, ...withoutScene } = STARTER

  it.each([
    ["a scene", STARTER],
    ["no scene", withoutScene],
  ])("keeps a document with %s valid, and undoes to where it began", (_, start) => {
    fc.assert(
      fc.property(fc.array(step, { maxLength: 30, size: "max" }), (steps) => {
        const text = writeDocument(start)
        open(start)
        for (const [name, a, b] of steps) {
          edit(name, EDITS[name](a, b))
          // The reader refuses what is invalid and sorts what is out of order, so it must find nothing to change.
          const written = writeDocument(current())
          expect(writeDocument(readDocument(written))).toBe(written)
        }
        const end = current()
        while (useDocument.getState().past.length) undo()
        expect(current()).toBe(start)
        expect(writeDocument(start)).toBe(text)
        while (useDocument.getState().future.length) redo()
        expect(current()).toBe(end)
      }),
      { numRuns: 60 },
    )
  })
})

describe("retiming", () => {
  const x = (document, time) => sample(document, time).box.x

  it("stretches a physical spring into the same motion, slower", () => {
    const before = oneTrack([
      { time: 0, value: 0, ease: { type: "spring", stiffness: 260, damping: 14, velocity: 3 } },
      { time: 0.2, value: 100 },
    ])
    open(before)
    edit("Stretch", sequence(selectAll, stretchKeys(0, 2.5)))
    for (const time of [0.05, 0.2, 0.5]) expect(x(current(), time * 2.5)).toBeCloseTo(x(before, time), 2)
  })

  it("stretches a clip's end and markers with all of its keys, and not with some", () => {
    const document = oneTrack([0, 1, 2].map((time) => ({ time, value: time })))
    Object.assign(document.clips[0], { duration: 3, markers: [{ time: 1.5, name: "half" }] })
    open(document)
    edit("Stretch", sequence(selectAll, stretchKeys(0, 2)))
    expect(currentClip()).toMatchObject({ duration: 6, markers: [{ time: 3 }] })
    const keys = selectWhere(currentClip().tracks, ({ time }) => time > 0)
    edit(
      "Stretch",
      sequence(() => ({ keys }), stretchKeys(2, 0.5)),
    )
    expect(currentClip()).toMatchObject({ duration: 6, markers: [{ time: 3 }] })
  })

  it.each([
    "ease",
    "ease-in",
    "cubic-bezier(0.2, -0.4, 0.9, 0.3)",
    "steps(3)",
    "step-end",
    "linear(0, 0.9 20%, 1)",
  ])("reverses %s into its mirror image", (ease) => {
    const before = oneTrack([
      { time: 0, value: 0, ease },
      { time: 0.7, value: 100 },
      { time: 1, value: 20 },
    ])
    open(before)
    edit("Reverse", sequence(selectAll, reverseKeys))
    for (const time of [0.11, 0.4, 0.65, 0.9]) expect(x(current(), 1 - time)).toBeCloseTo(x(before, time), 2)
  })

  it("keeps both keys of a jump, and replaces a key that is landed on", () => {
    open(
      oneTrack([
        { time: 0, value: 0 },
        { time: 1, value: 1 },
        { time: 1, value: 2 },
        { time: 2, value: 3 },
      ]),
    )
    edit(
      "Move",
      sequence(
        (state) => ({ keys: selectWhere(clipOf(state).tracks, ({ time }) => time === 1) }),
        moveKeys(1),
      ),
    )
    expect(currentClip().tracks[0].keyframes).toEqual([
      { time: 0, value: 0 },
      { time: 2, value: 1 },
      { time: 2, value: 2 },
    ])
  })
})

describe("a gesture", () => {
  it("starts each preview from where it began, and commits or cancels whole", () => {
    const start = oneTrack([
      { time: 0, value: 0 },
      { time: 1, value: 1 },
    ])
    open(start)
    edit("Select", (state) => ({ keys: selectWhere(clipOf(state).tracks, ({ time }) => !time) }))
    preview(moveKeys(1))
    preview(moveKeys(0.5))
    expect(currentClip().tracks[0].keyframes.map(({ time }) => time)).toEqual([0.5, 1])
    cancel()
    expect(current()).toBe(start)
    preview(moveKeys(0.2))
    preview(moveKeys(0.3))
    commit("Move")
    expect(useDocument.getState().past).toHaveLength(1)
  })
})

it.each([
  ["before", ["scaleX", "rotate"]],
  ["after", ["rotate", "scaleX"]],
])("a stretch that is given %s a turn is keyed, so that it turns with its layer", (_, properties) => {
  open({ ...oneTrack([{ time: 0, value: 0 }]), layers: [{ id: "box", type: "box" }] })
  for (const property of properties)
    edit("Change", setProperty({ layer: "box", property }, 2, { time: 1, always: property === "rotate" }))
  expect(current().layers[0].style?.scale).toBeUndefined()
  expect(sample(current(), 0).box).toEqual({ x: 0, scaleX: 2, rotate: 0 })
})

it("replacing a document keeps the objects that did not change", () => {
  open(STARTER)
  const copy = structuredClone(STARTER)
  copy.clips[0].tracks[1].keyframes[0].value = 0.5
  edit("Edit JSON", replaceDocument(copy))
  expect(current()).toEqual(copy)
  expect(current().layers).toBe(STARTER.layers)
  expect(currentClip().tracks[0]).toBe(STARTER.clips[0].tracks[0])
})
