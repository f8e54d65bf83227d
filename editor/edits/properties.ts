// The one rule of editing. A change to a property that is animated in the open clip, or to any property while
// Auto-key is on or a state other than the initial one is open, sets a key at the playhead. Any other change goes
// into the layer's style.
import type { Clip, Layer, Value } from "keyspring"
import { restOf, TRIMS } from "keyspring/studio"
import { hasOwnChannel, ownChannel, ownChannelStyle, withoutOwnChannel } from "../tracks/own-channels.ts"
import { isState } from "../tracks/poses.ts"
import { editableValue } from "../tracks/values.ts"
import type { TrackName } from "./key-selection.ts"
import { addKeys, findTrack, newKey, setKey } from "./keys.ts"
import { setStyles, updateLayer } from "./layers.ts"
import { clipOf, layerIndex, sequence, type Edit, type Snapshot } from "./snapshot.ts"
import { isTransforming, makeTransformable } from "./transformable.ts"
import { startTrimming } from "./trims.ts"

export interface Recording {
  /** The playhead. */
  time: number
  /** Auto-key: a property without a track gets one. */
  always: boolean
  /** In a state other than the initial one every change is a key, except on the layers that only it shows. */
  pose?: { except: ReadonlySet<string> }
}

/** Changes the layer itself, and so every clip. */
export const NOT_RECORDING = undefined

export function setsKey(
  clip: Clip,
  name: TrackName,
  recording: Recording | undefined,
): recording is Recording {
  if (!recording) return false
  const { always, pose } = recording
  return always || Boolean(pose && !pose.except.has(name.layer)) || Boolean(findTrack(clip, name))
}

const layerOf = ({ document }: Snapshot, id: string): Layer => layerIndex(document).get(id)!.layer

function restyle(id: string, style: Partial<NonNullable<Layer["style"]>>): Edit {
  return setStyles(new Map([[id, style]]))
}

function firstKey({ layer, property }: TrackName, time: number, value: Value): Edit {
  return addKeys([{ layer, property, keyframes: [newKey(undefined, time, value)] }])
}

function keyOtherTrims({ layer, property }: TrackName): Edit {
  return (state) => {
    const { style = {} } = layerOf(state, layer)
    const needsKey = (other: string): boolean =>
      other !== property &&
      (style[other] ?? restOf(other)) !== restOf(other) &&
      !findTrack(clipOf(state), { layer, property: other })
    return sequence(
      ...TRIMS.filter(needsKey).map((other) => firstKey({ layer, property: other }, 0, style[other])),
    )(state)
  }
}

/** Whether no other clip, and no wait for a trigger, shows the layer as its style has it. */
function isOnlyClip({ document: { clips } }: Snapshot): boolean {
  return clips.length === 1 && (clips[0].trigger?.type ?? "load") === "load"
}

const STRETCHES = ["scaleX", "scaleY"]

/** A track turns a layer inside the stretch that its style has, which would shear it. A keyed stretch turns along. */
export function keyStretch(layer: string): Edit {
  return sequence(...STRETCHES.map((property) => beginTrack({ layer, property }, 0)))
}

function isTurnedStretch({ tracks }: Clip, { layer, property }: TrackName): boolean {
  return (
    STRETCHES.includes(property) &&
    tracks.some((track) => track.layer === layer && (track.property === "rotate" || track.orient))
  )
}

/**
 * Readies a property for its first key at `time`. A position, turn or scale moves from the style into that key,
 * where nothing else needs it. A stroke's trims play as one, so those in the style get a key too.
 */
export function beginTrack(name: TrackName, time: number): Edit {
  return (state) => {
    const { layer: id, property, stagger } = name
    if (stagger || findTrack(clipOf(state), name)) return {}
    const layer = layerOf(state, id)
    if (TRIMS.includes(property)) return sequence(startTrimming(id), keyOtherTrims(name))(state)
    const [own, rest] = [ownChannel(layer, property), Number(restOf(property))]
    // No track could build on a scale of 0.
    const staysInStyle = own === undefined || own === rest || (own !== 0 && !isOnlyClip(state))
    return sequence(
      ...(staysInStyle
        ? []
        : [restyle(id, ownChannelStyle(layer, property, rest)), firstKey(name, time, own)]),
      ...(property === "rotate" ? [keyStretch(id)] : []),
    )(state)
  }
}

/** Keys what a field would show as `value`. A new track also gets the present value at its start. */
export function keyProperty(name: TrackName, value: Value, time: number): Edit {
  return sequence(beginTrack(name, 0), (state) => {
    const layer = layerOf(state, name.layer)
    const isOwn = typeof value === "number" && !name.stagger
    const keyed = isOwn ? withoutOwnChannel(layer, name.property, value) : value
    const next = setKey(name, time, keyed, editableValue(clipOf(state), layer, name, time))(state)
    // Selecting the key would bring up its easing, and push aside the fields that a pose is being made with.
    return isState(state.document, clipOf(state)) ? { ...next, keys: state.keys } : next
  })
}

function styleProperty({ layer: id, property }: TrackName, value: Value): Edit {
  return sequence(makeTransformable(isTransforming(property) ? [id] : []), (state) => {
    const layer = layerOf(state, id)
    if (property === "d") return updateLayer(id, { d: `${value}` })(state)
    const isChannel = ownChannel(layer, property) !== undefined
    return restyle(
      id,
      isChannel ? ownChannelStyle(layer, property, Number(value)) : { [property]: value },
    )(state)
  })
}

/** Whether a layer's style can hold `value`. A skew, a 3D channel or an `x` in percent exists only as a track. */
function fitsStyle(layer: Layer, { property, stagger }: TrackName, value: Value): boolean {
  if (stagger) return false
  if (hasOwnChannel(layer, property)) return typeof value === "number"
  return restOf(property) === undefined || [...TRIMS, "pathLength"].includes(property)
}

/** A clip that keys one trim of a stroke plays all three, so it keys the others too. */
function playsTrims({ tracks }: Clip, { layer, property }: TrackName): boolean {
  return (
    TRIMS.includes(property) &&
    tracks.some((track) => track.layer === layer && TRIMS.includes(track.property))
  )
}

/** Gives a property `value`, by the one rule. */
export function setProperty(name: TrackName, value: Value, recording: Recording | undefined): Edit {
  return (state) => {
    if (setsKey(clipOf(state), name, recording)) return keyProperty(name, value, recording.time)(state)
    const needsKey = playsTrims(clipOf(state), name) || isTurnedStretch(clipOf(state), name)
    const fits = fitsStyle(layerOf(state, name.layer), name, value) && !needsKey
    return (fits ? styleProperty(name, value) : keyProperty(name, value, 0))(state)
  }
}
