import { stopAll, type Stop } from "../dom/listen.ts"
import { hostOf } from "../dom/pseudo-element.ts"
import { findClip, playCount } from "../timeline/clip.ts"
import type { Controls } from "../timeline/controls.ts"
import type { Clip, DocumentInput } from "../timeline/document.ts"
import type { PlayOptions } from "../timeline/play.ts"
import { createLayerFinder, findClipElements, placeTracks, type Root } from "../timeline/targets.ts"
import { createConditions } from "./conditions.ts"
import { Director } from "./director.ts"
import { tracksAround } from "./hosts.ts"
import { watchMarkers } from "./markers.ts"
import { wireCondition, wireTrigger, type ClipActions } from "./triggers.ts"

/** A marker that a clip has passed. */
export interface MarkerEvent {
  clip: string
  name: string
  time: number
}

export interface AttachOptions extends Pick<PlayOptions, "targets" | "reducedMotion"> {
  /** Also dispatched on the root as a bubbling `keyspring:marker` event, with this as its `detail`. */
  onMarker?: (marker: MarkerEvent) => void
  /** A clip has started, by its trigger or by name. */
  onPlay?: (clip: string, controls: Controls) => void
}

/** A document that is wired to a page. */
export interface Attachment {
  /** Plays a clip by name, whatever its trigger. It takes over from any clip that is moving the same things. */
  play(clip?: string): Controls
  /** Stops listening, and leaves the elements as they were found. */
  detach(): void
}

const attachments = /* @__PURE__ */ new WeakMap<Root, WeakMap<DocumentInput, Attachment>>()

/** Wires each clip of a document to its trigger, on the elements at or under `root`. */
export function attach(document: DocumentInput, root: Root, options: AttachOptions = {}): Attachment {
  const findLayer = createLayerFinder(root, options.targets)
  const clips = document?.clips?.length
    ? document.clips.map(({ name }) => findClip(document, name))
    : [findClip(document)]
  attachments.get(root)?.get(document)?.detach()
  const director = new Director(options.reducedMotion)
  const conditions = createConditions()
  const stops: Stop[] = [conditions.stop]
  const markerStops = new Set<Stop>()

  const watch = (clip: Clip, controls: Controls): (() => void) => {
    const { check, stop } = watchMarkers(clip, controls, ({ name, time }) => {
      const detail = { clip: clip.name, name, time }
      options.onMarker?.(detail)
      root.dispatchEvent(new CustomEvent("keyspring:marker", { detail, bubbles: true }))
    })
    markerStops.add(stop)
    options.onPlay?.(clip.name, controls)
    void controls.finished.then(() => markerStops.delete(stop))
    return check
  }
  const play = (
    clip: Clip,
    tracks = placeTracks(clip, findClipElements(clip, root, options.targets)),
  ): Controls => {
    const controls = director.play(clip, tracks)
    watch(clip, controls)
    return controls
  }

  for (const clip of clips) {
    const { trigger = { type: "load" } } = clip
    const { type, when } = trigger
    if (when || clip.replaces)
      director.share(placeTracks(clip, findClipElements(clip, root, options.targets)))
    if (type === "load" && !when) play(clip)
    if (((type === "load" || type === "manual") && !when) || !clip.tracks.length) continue
    const elements = findClipElements(clip, root, options.targets)
    const all = placeTracks(clip, elements)
    const layer = trigger.layer ?? clip.tracks[0].layer
    const hosts = (elements.get(layer) ?? findLayer(layer)).map(hostOf)
    for (const host of hosts) {
      const tracks = tracksAround(host, hosts, all)
      let shown: Controls | undefined
      let checkMarkers: (() => void) | undefined
      const actions: ClipActions = {
        play: () => void play(clip, tracks),
        hold(atOnce) {
          const [controls, release] = director.hold(clip, tracks)
          if (atOnce && clip.repeat !== "infinite") controls.complete()
          else watch(clip, controls)
          return release
        },
        show(progress) {
          shown ??= director.play(clip, tracks, false)
          if (progress) checkMarkers ??= watch(clip, shown)
          const plays = playCount(clip)
          shown.time = progress * shown.duration * (plays < Infinity ? plays : 1)
          checkMarkers?.()
        },
      }
      const stop = when
        ? wireCondition(type, when, host, actions, conditions)
        : wireTrigger(trigger, host, actions)
      if (stop) stops.push(stop)
    }
  }
  // What holds already as the page opens, such as a box that is checked, has not just happened.
  conditions.update(true)

  const attachment: Attachment = {
    play: (name) => play(findClip(document, name)),
    detach() {
      stopAll([...stops.splice(0), ...markerStops])()
      director.clear()
    },
  }
  attachments.set(root, (attachments.get(root) ?? new WeakMap()).set(document, attachment))
  return attachment
}
