import { stopAll, type Stop } from "../dom/listen.ts"
import { fail } from "../errors.ts"
import { frame } from "../frame/loop.ts"
import { findClip } from "../timeline/clip.ts"
import type { Controls } from "../timeline/controls.ts"
import type { Clip, DocumentInput, StateGroup } from "../timeline/document.ts"
import type { PlayOptions } from "../timeline/play.ts"
import { findStateFault } from "../timeline/state-faults.ts"
import type { Root } from "../timeline/targets.ts"
import { watchMarkers, type MarkerEvent } from "./markers.ts"
import { ClipPerformer, type Watch } from "./performer.ts"
import { wire, type StateOptions, type Wired } from "./wire.ts"

/** The options of `attach`. */
export interface AttachOptions extends Pick<PlayOptions, "targets" | "reducedMotion">, StateOptions {
  /** Also dispatched on the root as a bubbling `keyspring:marker` event, with this as its `detail`. */
  onMarker?: (marker: MarkerEvent) => void
  /** A clip has started, by its trigger or by name. */
  onPlay?: (clip: string, controls: Controls) => void
}

/** A document that is wired to a page. */
export interface Attachment extends Pick<Wired, "set" | "get"> {
  /**
   * Plays a clip by name, whatever its trigger. It takes over from any clip that is moving the same things.
   * If the clip is a state, its group enters it.
   */
  play(clip?: string): Controls
  /** Stops listening, and leaves the elements as they were found. */
  detach(): void
}

const attachments = /* @__PURE__ */ new WeakMap<Root, WeakMap<DocumentInput, Attachment>>()

/** Returns what reports the start and the markers of each clip, and what ends all such reports. */
function createReporter(root: Root, options: AttachOptions): [Watch, Stop] {
  const stops = new Set<Stop>()
  const watch: Watch = (clip, controls) => {
    const { check, stop } = watchMarkers(clip, controls, { ...options, root }, frame.update)
    stops.add(stop)
    options.onPlay?.(clip.name, controls)
    void controls.finished.then(() => stops.delete(stop))
    return check
  }
  return [watch, () => stopAll([...stops])()]
}

declare const process: { env: { NODE_ENV?: string } }

function checkGroups(groups: readonly StateGroup[], clips: Clip[]): void {
  for (const group of groups) {
    const fault = findStateFault(group, clips)
    if (fault) fail(fault.reason)
  }
}

/** A production bundle leaves the search for faults out. A wrong name still fails there, once it is looked up. */
function groupsOf(document: DocumentInput, clips: Clip[]): readonly StateGroup[] {
  const groups = (document.states ?? []) as readonly StateGroup[]
  try {
    if (process.env.NODE_ENV !== "production") checkGroups(groups, clips)
  } catch {
    // Without a bundler there is no `process`. A fault that was found above is thrown again here.
    checkGroups(groups, clips)
  }
  return groups
}

/** Wires each clip of a document to its trigger and runs its states, on the elements at or under `root`. */
export function attach(document: DocumentInput, root: Root, options: AttachOptions = {}): Attachment {
  const clips = document?.clips?.length
    ? document.clips.map(({ name }) => findClip(document, name))
    : [findClip(document)]
  const groups = groupsOf(document, clips)
  attachments.get(root)?.get(document)?.detach()
  const [watch, stopReports] = createReporter(root, options)
  const performer = new ClipPerformer({ ...options, root, clips, groups, watch })
  const { set, get, stop } = wire(clips, groups, performer, options)

  const attachment: Attachment = {
    set,
    get,
    play(name) {
      const clip = findClip(document, name)
      const group = groups.find((candidate) => candidate.clips.includes(clip.name))
      if (!group) return performer.play(clip)
      set(group.name, clip.name)
      return performer.controlsOf(group)
    },
    detach: stopAll([stop, stopReports, () => performer.clear()]),
  }
  attachments.set(root, (attachments.get(root) ?? new WeakMap()).set(document, attachment))
  return attachment
}
