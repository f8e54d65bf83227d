import type { Curve, EasingReader } from "../easing/curve.ts"
import { fail } from "../errors.ts"
import { countBefore } from "../math.ts"
import { UNKNOWN_TRAVEL } from "../timing/keyframes.ts"
import { timeSegment, type Ease, type SourceKeyframe } from "../timing/segment.ts"
import type { Timing } from "../timing/timing.ts"
import { CHANNELS } from "../values/channels.ts"
import { createMixer, type Mixer } from "../values/mixer.ts"
import type { ColorReader } from "../values/tokens.ts"
import type { Value } from "../values/value.ts"

/** The move from one keyframe to the next. Keyframes with equal values have none between them. */
export interface Segment {
  /** The place of its first keyframe among the track's sorted keyframes. */
  index: number
  start: number
  gap: number
  /** When it is seen to have arrived: for a spring, before or after the next keyframe. */
  end: number
  /** When it stops adding to the value. */
  fade: number
  /** The latest `fade` up to and including this segment, which bounds how far back a lookup goes. */
  reach: number
  from: Value
  to: Value
  ease: Ease | Curve
  timing: Timing
  /** The most that any part of the value moves, in pixels. */
  travel: number
  /** Shared by all segments that overlap. Missing where `from` and `to` cannot be added. */
  mixer?: Mixer
  /** The mixer's row for `from`; the next is `to`. */
  row: number
}

/** A track made ready to be asked for its value at any time. */
export interface SolvedTrack {
  property: string
  keyframes: SourceKeyframe<Value>[]
  segments: Segment[]
  /** When the last keyframe is passed and every spring rests. */
  end: number
}

/** Only the latest springs of a track are added up, which bounds the cost of a value. */
const MOST_RINGING = 100

export function solveTrack(
  property: string,
  source: readonly SourceKeyframe<Value>[],
  readColor: ColorReader,
  readEasing?: EasingReader,
): SolvedTrack {
  for (const { time, value } of source) {
    if (!(time >= 0 && time < Infinity)) fail(`a keyframe of ${property} cannot be at ${time} s`)
    if (typeof value !== "string" && !Number.isFinite(value)) fail(`${property} cannot be ${value}`)
  }
  const keyframes = [...source].sort((a, b) => a.time - b.time)
  const mix = (values: Value[]): Mixer | undefined => createMixer(values, property, readColor)
  const values = keyframes.map(({ value }) => value)
  // Channels are baked side by side, so each needs one shape from end to end.
  const isUniform =
    (CHANNELS[property] && property !== "transform") || values.every((value) => value === +value)
  const shared = isUniform ? mix(values) : undefined

  const segments: Segment[] = []
  keyframes.slice(0, -1).forEach(({ time: start, value: from, ease = "linear" }, index) => {
    const { time, value: to } = keyframes[index + 1]
    const gap = time - start
    const mixer = isUniform ? shared : mix([from, to])
    const row = shared ? index : 0
    const travels = mixer?.slots.map(
      ({ pixels }, slot) => pixels * Math.abs(mixer.rows[row + 1][slot] - mixer.rows[row][slot]),
    )
    const travel = travels ? travels.reduce((a, b) => Math.max(a, b), 0) : UNKNOWN_TRAVEL
    const timing = timeSegment(ease, gap, travel || 1, readEasing)
    if (from === to || !travel) return
    // `start + gap` can miss the next keyframe's time by a rounding error.
    const [end, fade] = [timing.duration, timing.fade].map((length) =>
      length === gap ? time : start + length,
    )
    segments.push({ index, start, gap, end, fade, reach: 0, from, to, ease, timing, travel, mixer, row })
  })

  if (!shared) shareMixers(segments, mix)
  let reach = 0
  let end = keyframes.at(-1)?.time ?? 0
  for (const segment of segments) {
    segment.reach = reach = Math.max(reach, segment.fade)
    end = Math.max(end, segment.end)
  }
  return { property, keyframes, segments, end }
}

/** Gives segments that overlap one mixer. Where there is none, their springs end at the next keyframe. */
function shareMixers(segments: Segment[], mix: (values: Value[]) => Mixer | undefined): void {
  for (let first = 0, last = 0; first < segments.length; first = ++last) {
    for (
      let end = segments[first].end;
      segments[last].mixer && segments[last + 1]?.mixer && segments[last + 1].start < end;
    ) {
      end = Math.max(end, segments[++last].end)
    }
    const chain = segments.slice(first, last + 1)
    const mixer = last > first ? mix([chain[0].from, ...chain.map(({ to }) => to)]) : chain[0].mixer
    chain.forEach((segment, row) => {
      const limit = mixer ? (segments[last + 1]?.start ?? Infinity) : segment.start + segment.gap
      segment.end = Math.min(segment.end, limit)
      segment.fade = Math.min(segment.fade, limit)
      if (mixer) Object.assign(segment, { mixer, row })
    })
  }
}

function latestStarted({ segments }: SolvedTrack, time: number): number {
  return countBefore(segments, ({ start }) => start > time) - 1
}

/** The segment that gives the value its shape at `time`, unless the track is still then. */
export function segmentAt(track: SolvedTrack, time: number): Segment | undefined {
  const segment = track.segments[latestStarted(track, time)]
  return time < track.end && time < segment?.reach ? segment : undefined
}

/** The value at `time` as a row of its mixer: where the latest segment is going, less what each has yet to travel. */
export function rowAt(track: SolvedTrack, time: number): number[] {
  const { segments } = track
  const latest = latestStarted(track, time)
  const { mixer, row } = segments[Math.max(latest, 0)]
  if (!mixer) return []
  const result = mixer.rows[latest < 0 ? row : row + 1].slice()
  const oldest = time < track.end ? Math.max(latest + 1 - MOST_RINGING, 0) : Infinity
  for (let index = latest; index >= oldest && time < segments[index].reach; index--) {
    const segment = segments[index]
    const remaining = time < segment.fade ? 1 - segment.timing.progress(time - segment.start) : 0
    for (let slot = 0; remaining && slot < result.length; slot++) {
      result[slot] -= (mixer.rows[segment.row + 1][slot] - mixer.rows[segment.row][slot]) * remaining
    }
  }
  return result
}

/** The value at `time`. Values that cannot be added switch halfway. */
export function valueAt(track: SolvedTrack, time: number): Value {
  const segment = segmentAt(track, time)
  if (!segment) return track.segments[latestStarted(track, time)]?.to ?? track.keyframes[0].value
  if (segment.mixer) return segment.mixer.format(rowAt(track, time))
  return segment.timing.progress(time - segment.start) < 0.5 ? segment.from : segment.to
}
