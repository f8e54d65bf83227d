import { hostOf } from "../dom/pseudo-element.ts"
import { playCount } from "../timeline/clip.ts"
import type { Controls } from "../timeline/controls.ts"
import type { Clip, StateGroup, Track } from "../timeline/document.ts"
import type { PlayOptions } from "../timeline/play.ts"
import type { ElementTrack } from "../timeline/prepare.ts"
import { firstLayerOf, statesOf, stateTracks, withOwnStart } from "../timeline/states.ts"
import { createLayerFinder, findClipElements, placeTracks, type Root } from "../timeline/targets.ts"
import { asksForOwnValues } from "./claims.ts"
import { Director } from "./director.ts"
import { tracksAround } from "./hosts.ts"
import type { ClipActions } from "./triggers.ts"

/** Reports that a clip has started, and its markers from then on. Returns what checks them after a seek. */
export type Watch = (clip: Clip, controls: Controls) => () => void

interface Setting extends Pick<PlayOptions, "targets" | "reducedMotion"> {
  root: Root
  clips: Clip[]
  groups: readonly StateGroup[]
  watch: Watch
}

/** Plays the clips and states of a document through the timeline's compiler. */
export class ClipPerformer {
  readonly #setting: Setting
  readonly #director: Director
  readonly #findLayer: (layer: string) => Element[]
  /** The tracks of each clip that listens, on every copy of the component. */
  readonly #placed = new Map<Clip, ElementTrack[]>()
  readonly #entered = new Map<StateGroup, Controls>()

  constructor(setting: Setting) {
    this.#setting = setting
    this.#findLayer = createLayerFinder(setting.root, setting.targets)
    this.#director = new Director(asksForOwnValues(setting.clips, setting.groups), setting.reducedMotion)
    for (const clip of setting.clips)
      if (clip.trigger?.when || clip.replaces) this.#director.share(this.#place(clip))
  }

  /** The elements to listen on: those of `layer`, or else of the first track of `clips`. */
  hostsOf(clips: Clip[], layer = firstLayerOf(clips)): Element[] {
    const tracks = clips.flatMap((clip) => clip.tracks)
    if (layer === undefined || !tracks.length) return []
    const moved = this.#elementsOf({ ...clips[0], tracks })
    return (moved.get(layer) ?? this.#findLayer(layer)).map(hostOf)
  }

  /** The actions of `clip`. With a `host`, they move only the copy of the component that it belongs to. */
  actionsOf(clip: Clip, host?: Element, hosts: Element[] = []): ClipActions {
    const { watch } = this.#setting
    if (!this.#placed.has(clip)) this.#placed.set(clip, this.#place(clip))
    const all = this.#placed.get(clip)!
    const tracks = host ? tracksAround(host, hosts, all) : all
    let shown: Controls | undefined
    let checkMarkers: (() => void) | undefined
    return {
      play: () => void this.play(clip, tracks),
      hold: (atOnce) => {
        const [controls, release] = this.#director.hold(
          clip,
          clip.trigger!.type === "inView" ? tracks : tracks.map(withOwnStart),
        )
        if (atOnce && clip.repeat !== "infinite") controls.complete()
        else watch(clip, controls)
        return release
      },
      show: (progress) => {
        shown ??= this.#director.play(clip, tracks, false)
        if (progress) checkMarkers ??= watch(clip, shown)
        const plays = playCount(clip)
        shown.time = progress * shown.duration * (plays < Infinity ? plays : 1)
        checkMarkers?.()
      },
    }
  }

  play(clip: Clip, tracks = this.#place(clip)): Controls {
    const controls = this.#director.play(clip, tracks)
    this.#setting.watch(clip, controls)
    return controls
  }

  /** Plays a state of `group`, or goes straight to its pose. It resolves when all but endless loops have ended. */
  enter(clip: Clip, group: StateGroup, atOnce: boolean): PromiseLike<unknown> {
    const { clips, groups, watch } = this.#setting
    const { once, returning, looping } = stateTracks(clip, statesOf(group, clips))
    const elements = this.#elementsOf({ ...clip, tracks: [...once, ...returning, ...looping] })
    const place = (tracks: Track[]): ElementTrack[] => placeTracks({ ...clip, tracks }, elements)
    const { controls, loop } = this.#director.enter(clip, {
      rank: groups.indexOf(group),
      atOnce,
      once: place(once),
      returning: place(returning),
      looping: place(looping),
    })
    this.#entered.set(group, controls)
    // The markers of a state that repeats are passed on every play.
    if (loop) void loop.then((looped) => looped && watch(clip, looped))
    else if (!atOnce) watch({ ...clip, repeat: 0 }, controls)
    const loopEnd = clip.repeat === "infinite" ? undefined : loop?.then((looped) => looped?.finished)
    return Promise.all([controls.finished, loopEnd])
  }

  /** The controls of the move into the present state of `group`. */
  controlsOf(group: StateGroup): Controls {
    return this.#entered.get(group)!
  }

  /** Ends every clip, and leaves the elements as they were found. */
  clear(): void {
    this.#director.clear()
  }

  #elementsOf(clip: Clip): Map<string, Element[]> {
    return findClipElements(clip, this.#setting.root, this.#setting.targets)
  }

  #place(clip: Clip): ElementTrack[] {
    return placeTracks(clip, this.#elementsOf(clip))
  }
}
