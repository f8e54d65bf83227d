import type { ElementState } from "./element-state.ts"
import type { NamedTrack } from "./solve-cached.ts"

/** What the bindings of one playback share. */
export interface Schedule {
  /** The length of one play, in seconds. */
  duration: number
  plays: number
  alternate: boolean
  /** The moment of one play that shows now, and how fast that moment moves: 0 when paused, below 0 backwards. */
  present(): [time: number, rate: number]
  /** Told when a newer playback has taken tracks from this one. */
  onTaken(): void
}

/** The part of one playback that shows on one element. */
export interface Binding {
  state: ElementState
  schedule: Schedule
  /** Seconds by which every track is late. */
  delay: number
  /** Every track that it began with. */
  source: NamedTrack[]
  /** The tracks that no newer playback has taken. */
  tracks: NamedTrack[]
  /** By lane. Properties that the compositor can run have their own, so that no other holds them back. */
  animations: Map<string, Animation>
  /** Each undoes something that was written inline. */
  undo: (() => void)[]
}
