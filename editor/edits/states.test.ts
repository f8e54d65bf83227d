import { describe, expect, it } from "vitest"
import { resolveEases } from "@/formats/document/named-eases.ts"
import { writeDocument } from "@/formats/document/write.ts"
import submitButton from "@/presets/submit-button.json"
import { shownClip } from "@/formats/shown-clip.ts"
import { addKeysAt } from "../actions/keys.ts"
import { recording } from "../actions/recording.ts"
import { openClip } from "../actions/selection.ts"
import { newLayer } from "../scene/new-layers.ts"
import { currentClip, edit, resetDocument, snapshot, tryEdit } from "../state/document-store.ts"
import { playhead } from "../time/playhead.ts"
import { addDocument } from "./add-document.ts"
import { addArrow, updateArrow } from "./arrows.ts"
import { deleteClip, updateClip } from "./clips.ts"
import { drawLayer } from "./draw-in-state.ts"
import { deleteShared, keysEasedLike, renameShared, shareEase, tuneEase } from "./eases.ts"
import { NO_KEYS, selectWhere } from "./key-selection.ts"
import { deleteLayers, renameLayer } from "./layers.ts"
import { setProperty } from "./properties.ts"
import { clipOf, sequence } from "./snapshot.ts"
import { addState } from "./states.ts"
import { moveBy } from "./transform.ts"

const PLACE = { left: 0, top: 0, width: 100, height: 40 }
const plain = (clip = {}) => ({
  version: 1,
  name: "Test",
  layers: [newLayer("box", PLACE)],
  clips: [{ name: "main", tracks: [], ...clip }],
})

function open(document, clip = document.clips[0].name) {
  resetDocument({ document: resolveEases(document), clip, layers: [], keys: NO_KEYS })
  playhead.set(0)
}

const run = (...edits) => edit("Edit", sequence(...edits))
const set = (property, value, layer = "box") => run(setProperty({ layer, property }, value, recording()))
const group = () => snapshot().document.states[0]
const keysOf = ({ tracks } = currentClip()) =>
  tracks.map(
    ({ layer, property, keyframes }) =>
      `${layer} ${property} ${keyframes.map(({ time, value }) => `${time}:${value}`)}`,
  )

describe("a state", () => {
  it("is edited by changing the layer, at any time after its move", () => {
    open(plain())
    run(addState("open"))
    set("width", 40)
    playhead.set(2)
    set("width", 60)
    run(moveBy("box", { x: 20, y: 0 }, recording()))
    expect(keysOf()).toEqual(["box width 0:null,0.3:60", "box x 0:null,0.3:20"])
    openClip("idle")
    set("width", 120)
    expect([keysOf(), snapshot().document.layers[0].style.width]).toEqual([[], 120])
  })

  it("starts as the pose of the open one, without its loop, and is shown coming from it", () => {
    open(submitButton, "loading")
    run(addState("slow"))
    expect(group().clips).toEqual(["idle", "loading", "slow", "success"])
    expect(keysOf()).toEqual([
      "pill width 0:null,0.35:64",
      "pill x 0:null,0.35:68",
      "label opacity 0:null,0.1:0",
      "spinner opacity 0.1:null,0.25:1",
    ])
    set("width", 90, "pill")
    expect(keysOf(shownClip(snapshot().document, currentClip()))[0]).toBe("pill width 0:64,0.35:90")
  })

  it("gives a key in the middle of its move the value that the stage shows there", () => {
    open(submitButton, "success")
    addKeysAt(
      [
        { layer: "spinner", property: "opacity" },
        { layer: "pill", property: "x" },
      ],
      0.05,
    )
    expect(keysOf()).toEqual(
      expect.arrayContaining(["pill x 0:null,0.05:68,0.35:68", "spinner opacity 0:null,0.05:0.315,0.1:0"]),
    )
  })

  it("alone shows a layer that is drawn in it, whose style is then edited in place", () => {
    open(plain())
    run(addState("open"), drawLayer(newLayer("ellipse", PLACE)))
    set("backgroundColor", "red", "ellipse")
    expect(keysOf()).toEqual(["ellipse opacity 0:null,0.3:1"])
    expect(snapshot().document.layers[1].style).toMatchObject({ opacity: 0, backgroundColor: "red" })
  })

  it("keeps the changes to a layer that it only dims", () => {
    open(plain())
    run(addState("disabled"))
    set("opacity", 0.5)
    set("backgroundColor", "grey")
    expect(keysOf()).toEqual(["box opacity 0:null,0.3:0.5", "box backgroundColor 0:null,0.3:grey"])
  })

  it("keeps its arrows through renaming, and loses them with what they name", () => {
    open(submitButton, "loading")
    run(updateClip({ name: "busy" }), renameLayer("button", "Send"))
    expect(group().transitions[0]).toEqual({ from: "idle", to: "busy", on: "click", layer: "send" })
    openClip("idle")
    run(deleteClip)
    expect(group()).toEqual({
      name: "status",
      initial: "busy",
      clips: ["busy", "success"],
      transitions: [{ from: "busy", to: "success", on: "finished", after: 1 }],
    })
    open(submitButton)
    run(() => ({ layers: ["button"] }), deleteLayers)
    expect(group().transitions.map(({ on }) => on)).toEqual(["finished", "finished"])
  })

  it("cannot be put in a circle that takes no time", () => {
    open(plain())
    run(addState("on"), addArrow("status", "on", "idle"))
    expect(group().transitions.map(({ on }) => on)).toEqual(["click", "click"])
    const hurry = (place) => tryEdit("Edit", updateArrow("status", place, { on: "finished" }))
    expect([hurry(0), hurry(1)]).toEqual([true, false])
  })

  it("comes along, with its easings, when its document is added to another", () => {
    open({ ...submitButton, eases: { snappy: "ease-in" } })
    run(addDocument(resolveEases(submitButton)))
    const written = JSON.parse(writeDocument(snapshot().document))
    expect(written.states[1]).toMatchObject({ name: "status 2", initial: "idle 2" })
    expect(written.states[1].transitions[0]).toMatchObject({ to: "loading 2", layer: "button-2" })
    expect(written.eases).toEqual({ snappy: "ease-in", "snappy-2": submitButton.eases.snappy })
    expect(written.clips.find(({ name }) => name === "loading 2").tracks[0].keyframes[0].ease).toBe(
      "var(--snappy-2)",
    )
  })
})

it("the first key of a hover clip is where it leads, from the element's own value", () => {
  open(plain({ trigger: { type: "hover" } }))
  addKeysAt([{ layer: "box", property: "backgroundColor" }])
  set("backgroundColor", "red")
  expect([keysOf(), playhead.time]).toEqual([["box backgroundColor 0:null,0.3:red"], 0.3])
})

describe("easings", () => {
  const spring = (stiffness, damping) => ({ type: "spring", stiffness, damping })
  const move = (property, ease) => ({
    layer: "box",
    property,
    keyframes: [
      { time: 0, value: 0, ease },
      { time: 1, value: 1 },
    ],
  })
  const selectAll = (state) => ({ keys: selectWhere(clipOf(state).tracks) })
  const written = () => JSON.parse(writeDocument(snapshot().document))
  const eases = (clip = 0) => written().clips[clip].tracks.map(({ keyframes }) => keyframes[0].ease)
  const mixed = plain({
    tracks: [move("x", spring(100, 10)), move("opacity", "ease-in"), move("y", spring(200, 30))],
  })

  it("a change of stiffness reaches only the stiffness of springs, and a change of kind reaches all", () => {
    open(mixed)
    run(selectAll, tuneEase(spring(400, 10)))
    expect(eases()).toEqual([spring(400, 10), "ease-in", spring(400, 30)])
    run(tuneEase("ease-out"))
    expect(eases()).toEqual(["ease-out", "ease-out", "ease-out"])
  })

  it("a shared one is tuned in every clip at once, and leaves copies when it goes", () => {
    open(submitButton, "loading")
    run((state) => ({ keys: keysEasedLike(clipOf(state).tracks[0].keyframes[0], state) }))
    expect(snapshot().keys.size).toBe(2)
    run(tuneEase(spring(90, 9)), renameShared("snappy", "soft"))
    expect([written().eases, eases(2)[0]]).toEqual([{ soft: spring(90, 9) }, "var(--soft)"])
    run(deleteShared("soft"))
    expect([written().eases, eases(2)[0]]).toEqual([undefined, spring(90, 9)])
  })

  it("a new key inside a shared segment shares it too", () => {
    open(mixed)
    run(selectAll, shareEase("pop"))
    addKeysAt([{ layer: "box", property: "x" }], 0.5)
    expect(written().clips[0].tracks[0].keyframes[1].ease).toBe("var(--pop)")
  })
})
