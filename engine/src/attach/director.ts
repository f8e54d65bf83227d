import type { ReducedMotion } from "../dom/reduced-motion.ts"
import { restingValue } from "../element/read.ts"
import { stateOf } from "../element/state.ts"
import { localTime } from "../timeline/clip.ts"
import type { Controls } from "../timeline/controls.ts"
import type { Clip } from "../timeline/document.ts"
import { playClip } from "../timeline/play-clip.ts"
import type { ElementTrack } from "../timeline/prepare.ts"
import { LOOP_JOIN, returnKeyframes, type StateTracks } from "../timeline/states.ts"
import {
  continueFrom,
  movingOnScreen,
  movingValueOf,
  withMomentum,
  type MovingValue,
} from "../timeline/take-over.ts"
import type { Value } from "../values/value.ts"
import { createClaims, destinationOf, handBack, poseOf, type Claims } from "./claims.ts"

/** A state that is being entered, with its tracks on their elements. */
interface Entrance extends Record<keyof StateTracks, ElementTrack[]> {
  /** The place of its group among the document's. */
  rank: number
  atOnce: boolean
}

interface Entered {
  controls: Controls
  /** For a state that repeats: its loop once that has begun, or nothing if the state was left before. */
  loop?: Promise<Controls | undefined>
}

/** The short move to where a loop begins, for a property that is still on its way elsewhere. */
function joinLoop(track: ElementTrack): ElementTrack {
  const keyframes = [
    { time: 0, value: null, ease: LOOP_JOIN.ease },
    { time: LOOP_JOIN.time, value: track.keyframes[0].value },
  ]
  return { ...track, keyframes, delay: 0 }
}

/** Plays clips over one another with no jump, and remembers where to go back to when a held one is let go. */
export class Director {
  readonly #claims = new Map<Element, Record<string, Claims | undefined>>()
  readonly #running = new Set<Controls>()
  /** The latest entrance of each group, by its rank. */
  #entrances: Entrance[] = []
  readonly #reducedMotion?: ReducedMotion
  readonly #readsOwn: boolean

  constructor(readsOwn: boolean, reducedMotion?: ReducedMotion) {
    this.#readsOwn = readsOwn
    this.#reducedMotion = reducedMotion
  }

  /**
   * Says that the page has rules of its own for the states in which `tracks` play. Those would hide the elements'
   * resting values, so they are read now.
   */
  share(tracks: ElementTrack[]): void {
    for (const track of tracks) this.#claimsOn(track).isShared = true
  }

  play(clip: Clip, tracks: ElementTrack[], autoplay = true): Controls {
    const controls = this.#start(tracks, clip, autoplay)
    for (const track of autoplay ? tracks : []) {
      const claims = this.#claimsOn(track)
      const loops = claims.isShared && clip.repeat === "infinite"
      claims.left = this.#finalValue(clip, track)
      claims.resume = loops ? () => this.#start([track], { ...clip, duration: controls.duration }) : undefined
    }
    return controls
  }

  hold(clip: Clip, tracks: ElementTrack[]): [controls: Controls, release: () => void] {
    const controls = this.#start(tracks.filter(this.#isUnposed), clip)
    for (const track of tracks) {
      const claims = this.#claimsOn(track)
      if (!claims.held.size) claims.start = track.keyframes[0].value
      claims.held.set(controls, this.#finalValue(clip, track))
    }
    return [controls, () => this.#release(clip, tracks, controls)]
  }

  /** Takes up the pose of a state, from what is on screen and with its velocity. */
  enter(clip: Clip, entrance: Entrance): Entered {
    const { rank, atOnce } = entrance
    this.#entrances[rank] = entrance
    const once = entrance.once.flatMap((track) => this.#pose(track, rank, {}))
    const returning = entrance.returning.flatMap((track) => this.#pose(track, rank))
    const looping = entrance.looping.flatMap((track) => this.#pose(track, rank, clip))
    const joining = looping.filter(({ element, property }) => movingValueOf(element, property)).map(joinLoop)

    const takeOver = (track: ElementTrack): ElementTrack =>
      withMomentum(track, movingOnScreen(track.element, track.property))
    const controls = this.#run((atOnce ? once : [...once, ...returning]).map(takeOver), {})
    if (atOnce) controls.complete()
    if (!looping.length) return { controls }
    const startLoop = (): Controls | undefined =>
      this.#entrances[rank] === entrance ? this.#run(looping, clip) : undefined
    const join = joining.length ? this.#run(joining.map(takeOver), {}) : undefined
    return { controls, loop: join ? join.finished.then(startLoop) : Promise.resolve(startLoop()) }
  }

  /** Ends every clip, and leaves the elements as they were found. */
  clear(): void {
    const running = [...this.#running].reverse()
    this.#running.clear()
    this.#entrances = []
    for (const controls of running) controls.cancel()
    for (const byProperty of this.#claims.values())
      Object.values(byProperty).forEach((claims) => claims?.restore())
    this.#claims.clear()
  }

  #claimsOn(track: ElementTrack): Claims {
    const { element, property } = track
    if (!this.#claims.has(element)) this.#claims.set(element, {})
    return (this.#claims.get(element)![property] ??= createClaims(track, this.#readsOwn))
  }

  readonly #isUnposed = (track: ElementTrack): boolean => poseOf(this.#claimsOn(track)) === undefined

  /**
   * Records where a state leaves the property of `track`, or without `repetition` that it gives the property up.
   * Returns the track with its `null`s filled in, unless a later group has the say.
   */
  #pose(track: ElementTrack, rank: number, repetition?: Partial<Clip>): ElementTrack[] {
    const claims = this.#claimsOn(track)
    const { own, poses, isShared } = claims
    // The page's rule for the new state may be showing already.
    const opening = isShared ? destinationOf(claims) : null
    const final = repetition && this.#finalValue(repetition, track)
    poses[rank] = final === own() && !repetition?.repeat ? undefined : final
    if (poses.slice(rank + 1).some((pose) => pose !== undefined)) return []
    const closing = repetition ? own() : destinationOf(claims)
    const keyframes = track.keyframes.map((key, index) => ({
      ...key,
      value: key.value ?? (index ? closing : opening),
    }))
    return [{ ...track, keyframes }]
  }

  #finalValue(clip: Partial<Clip>, track: ElementTrack): Value {
    const endsAtStart = clip.repeat !== "infinite" && !localTime(Infinity, 1, clip)
    return track.keyframes.at(endsAtStart ? 0 : -1)?.value ?? this.#beneath(track)
  }

  /** What a later `null` stands for. Where the page has rules for its states, that is the state that holds now. */
  #beneath(track: ElementTrack): Value {
    const { own, held, isShared } = this.#claimsOn(track)
    return (isShared ? [...held.values()].at(-1) : undefined) ?? own()
  }

  /** Where a property is, if another clip is moving or holding it. Otherwise a clip starts as it was designed. */
  #interrupted(track: ElementTrack): MovingValue | undefined {
    const { element, property } = track
    const { held, isShared } = this.#claimsOn(track)
    const moving = movingOnScreen(element, property)
    if (moving || !held.size) return moving
    // The page's rule for the state that held it may be off already.
    const value = isShared ? [...held.values()].at(-1)! : restingValue(stateOf(element), property)
    return { value, velocity: [] }
  }

  #start(tracks: ElementTrack[], clip: Partial<Clip>, autoplay = true): Controls {
    const continued = tracks.map((track) => {
      const { own, left, isShared } = this.#claimsOn(track)
      const opening = isShared ? (left ?? own()) : null
      const keyframes = track.keyframes.map((key, index) => ({
        ...key,
        value: key.value ?? (index ? this.#beneath(track) : opening),
      }))
      // A loop would jump back to where it was interrupted on every play.
      return continueFrom(
        { ...track, keyframes },
        clip.repeat || !autoplay ? undefined : this.#interrupted(track),
      )
    })
    return this.#run(continued, clip, autoplay)
  }

  #run(tracks: ElementTrack[], clip: Partial<Clip>, autoplay = true): Controls {
    const controls = playClip(tracks, { ...clip, autoplay, reducedMotion: this.#reducedMotion })
    this.#running.add(controls)
    void controls.finished.then(() => {
      if (!this.#running.delete(controls)) return
      for (const track of tracks) {
        const claims = this.#claimsOn(track)
        if (claims.isShared || (claims.poses.length && this.#isUnposed(track))) handBack(track, claims)
      }
    })
    return controls
  }

  #release(clip: Clip, tracks: ElementTrack[], controls: Controls): void {
    // A state, or a newer clip that holds a property, keeps it.
    const shown = tracks
      .filter(this.#isUnposed)
      .filter((track) => [...this.#claimsOn(track).held.keys()].at(-1) === controls)
    const returning = shown.map((track) => {
      const { own, left, held, start, isShared } = this.#claimsOn(track)
      const value =
        [...held.values()].at(-2) ?? left ?? (isShared ? start : track.keyframes[0].value) ?? own()
      // An animation of the page's CSS has no way back. It stops at once, as it began.
      const [first, second] = track.keyframes
      const isAnimation = clip.repeat || (first.value === null && second?.time === first.time)
      const keyframes =
        isShared && isAnimation ? [{ time: 0, value }] : returnKeyframes(track.keyframes, value)
      return { element: track.element, property: track.property, keyframes }
    })
    this.#start(returning, {})
    for (const track of tracks) this.#claimsOn(track).held.delete(controls)
    for (const { held, resume } of shown.map((track) => this.#claimsOn(track))) if (!held.size) resume?.()
  }
}
