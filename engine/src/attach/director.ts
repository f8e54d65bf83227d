import type { ReducedMotion } from "../dom/reduced-motion.ts"
import { restingValue } from "../element/read.ts"
import { stateOf, type ElementState } from "../element/state.ts"
import { commitValues } from "../element/write.ts"
import { localTime } from "../timeline/clip.ts"
import type { Controls } from "../timeline/controls.ts"
import type { Clip } from "../timeline/document.ts"
import { playClip } from "../timeline/play-clip.ts"
import type { ElementTrack } from "../timeline/prepare.ts"
import { continueFrom, movingValueOf, type MovingValue } from "../timeline/take-over.ts"
import type { SourceKeyframe } from "../timing/segment.ts"
import { CHANNELS } from "../values/channels.ts"
import { toCssName } from "../values/properties.ts"
import type { Value } from "../values/value.ts"

/** What the clips of one document have asked of one property of one element. */
interface Claims {
  /** Its value before any of them played. */
  own: Value
  restore(): void
  /** Where the last clip that is not held left it. */
  left?: Value
  /** The clips that hold it now, oldest first, each with its last value. */
  held: Map<object, Value>
}

/** Plays clips over one another with no jump, and remembers where to go back to when a held one is let go. */
export interface Director {
  play(clip: Clip, tracks: ElementTrack[], autoplay?: boolean): Controls
  hold(clip: Clip, tracks: ElementTrack[]): [controls: Controls, release: () => void]
  /** Ends every clip, and leaves the elements as they were found. */
  clear(): void
}

/** The keyframes that lead back to `value`: the first move's ease, over the time that the track took. */
function returnKeyframes(keyframes: readonly SourceKeyframe[], value: Value): SourceKeyframe[] {
  const first = keyframes.find((key, index) => key.value !== keyframes[index + 1]?.value) ?? keyframes[0]
  const span = keyframes[keyframes.length - 1].time - first.time
  return [
    { time: 0, value: null, ease: first.ease },
    { time: span, value },
  ]
}

/** Returns what puts back the inline value that `property` has now. */
function rememberInline(state: ElementState, property: string): () => void {
  const channel = state.channels[property]
  const inline = state.element.style.getPropertyValue(toCssName(property))
  return () => {
    if (CHANNELS[property]) commitValues(state, { [property]: channel })
    else state.element.style.setProperty(toCssName(property), inline)
  }
}

export function createDirector(reducedMotion?: ReducedMotion): Director {
  const claims = new Map<Element, Record<string, Claims | undefined>>()
  const running = new Set<Controls>()

  const claimsOn = ({ element, property }: ElementTrack): Claims => {
    if (!claims.has(element)) claims.set(element, {})
    const byProperty = claims.get(element) ?? {}
    const state = stateOf(element)
    return (byProperty[property] ??= {
      own: restingValue(state, property),
      restore: rememberInline(state, property),
      held: new Map(),
    })
  }
  const finalValue = (clip: Clip, track: ElementTrack): Value => {
    const endsAtStart = clip.repeat !== "infinite" && !localTime(Infinity, 1, clip)
    return track.keyframes.at(endsAtStart ? 0 : -1)?.value ?? claimsOn(track).own
  }
  /** Where a property is, if another clip is moving or holding it. Otherwise a clip starts as it was designed. */
  const interrupted = (track: ElementTrack): MovingValue | undefined => {
    const { element, property } = track
    const moving = movingValueOf(element, property)
    return (
      moving ??
      (claimsOn(track).held.size
        ? { value: restingValue(stateOf(element), property), velocity: [] }
        : undefined)
    )
  }
  const start = (tracks: ElementTrack[], clip: Partial<Clip>, autoplay = true): Controls => {
    const continued = tracks.map((track) => {
      const { own } = claimsOn(track)
      const keyframes = track.keyframes.map((key, index) =>
        index ? { ...key, value: key.value ?? own } : key,
      )
      // A loop would jump back to where it was interrupted on every play.
      return continueFrom({ ...track, keyframes }, clip.repeat || !autoplay ? undefined : interrupted(track))
    })
    const controls = playClip(continued, { ...clip, autoplay, reducedMotion })
    running.add(controls)
    void controls.finished.then(() => running.delete(controls))
    return controls
  }

  return {
    play(clip, tracks, autoplay) {
      const controls = start(tracks, clip, autoplay)
      if (autoplay !== false) for (const track of tracks) claimsOn(track).left = finalValue(clip, track)
      return controls
    },
    hold(clip, tracks) {
      const controls = start(tracks, clip)
      for (const track of tracks) claimsOn(track).held.set(controls, finalValue(clip, track))
      const release = (): void => {
        const returning = tracks.flatMap((track) => {
          const { own, left, held } = claimsOn(track)
          const holders = [...held.keys()]
          const value = held.get(holders[holders.length - 2]) ?? left ?? track.keyframes[0].value ?? own
          // A newer clip that holds the property keeps it.
          if (holders.at(-1) !== controls) return []
          return {
            element: track.element,
            property: track.property,
            keyframes: returnKeyframes(track.keyframes, value),
          }
        })
        start(returning, {})
        for (const track of tracks) claimsOn(track).held.delete(controls)
      }
      return [controls, release]
    },
    clear() {
      for (const controls of [...running].reverse()) controls.cancel()
      for (const byProperty of claims.values()) Object.values(byProperty).forEach((claim) => claim?.restore())
      claims.clear()
    },
  }
}
