import type { Clip, KeyspringDocument, Layer, Replaced, Track, Trigger } from "keyspring"
import { longestStagger, measureClip, solveDocumentTrack, staggerDelay } from "keyspring/studio"
import { quote } from "../document/input-error.ts"
import { PROPERTY_NAME } from "../document/schema.ts"
import { claimName } from "../names.ts"
import type { SpringFit } from "../springs/fit.ts"
import { toChannels } from "./channels.ts"
import { bindClip, itemsOf, unboundLayers, type PastedScene } from "./pasted-scene.ts"
import { recoverSprings } from "./recover-springs.ts"
import { assembleClips, withOpening, type Tween } from "./tweens.ts"

/** Something that could not be carried over as it was. */
export interface Note {
  line?: number
  message: string
}

export type Report = (line: number | undefined, message: string) => void

/** An element that the source animates. */
export interface Subject extends Partial<Omit<Layer, "id" | "children">> {
  /** What makes two mentions the same element. */
  key: unknown
  /** What its id is made from. */
  name: string
  parent?: Subject
  /** The selector of the items that a staggered track on it moves. */
  items?: string
}

/** What a reader fills as it goes through its source. */
export interface Draft {
  notes: Note[]
  note: Report
  /** The ids of all layers so far. */
  ids: Set<string>
  /** The markup that was read. A subject whose selector picks elements of it becomes those elements. */
  scene?: PastedScene
  /** The id of the layer for `subject`, which is added on first mention. */
  layerOf(subject: Subject): string
  /** How long the last item of a staggered layer waits, with a note that their number is a guess. */
  staggerLength(target: Pick<Track, "layer" | "stagger">, line: number | undefined): number
  addClip(name: string, tweens: Tween[], trigger?: Trigger, replaces?: Replaced[]): void
  /** Without a name, a document of one clip is called after it. */
  finish(name?: string): KeyspringDocument
}

/** Stands in for a path that is drawn, where a box would show nothing. */
const SAMPLE_PATH = { type: "path", d: "M0 100 C60 100 60 20 120 20" }

function faultOf({ property, keyframes }: Tween): string | undefined {
  if (!PROPERTY_NAME.test(property)) return "is not a property"
  const isBoundless = (value: unknown): boolean =>
    /^[-+]?(NaN|Infinity)|(^|[^\w#])[\d.]+e\+?\d{3}/i.test(`${value}`)
  if (keyframes.some(({ value }) => isBoundless(value))) return "has a value that is not finite"
}

/** `clip` without a `duration` that its keyframes give anyway. One that stayed would cut them off when they are retimed. */
function withOwnLength({ duration, ...clip }: Clip, layers: Layer[]): Clip {
  if (duration === undefined) return clip
  const length = measureClip(clip, layers, (track) => solveDocumentTrack(track).end)
  return Math.abs(length - duration) < 1e-5 ? clip : { ...clip, duration }
}

export function createDraft(): Draft {
  const notes: Note[] = []
  const noted = new Set<string>()
  const roots: Layer[] = []
  const layers = new Map<unknown, Layer>()
  const subjects = new Map<string, Subject>()
  const clips: Clip[] = []
  const fits = new Map<string, SpringFit>()
  const [ids, clipNames, drawn] = [new Set<string>(), new Set<string>(), new Set<string>()]

  const note: Report = (line, message) => {
    if (!noted.has(`${line} ${message}`)) notes.push({ line, message })
    noted.add(`${line} ${message}`)
  }

  function findLayer(subject: Subject): Layer {
    const { key, name, parent, selector, items: _, ...fields } = subject
    const known = layers.get(key)
    if (known) return known
    const siblings = parent ? (findLayer(parent).children ??= []) : roots
    const id = claimName(name || "box", ids)
    const layer: Layer = { ...fields, id, type: fields.type ?? "box" }
    if (selector && selector !== `.${id}`) layer.selector = selector
    layers.set(key, layer)
    subjects.set(id, subject)
    siblings.push(layer)
    return layer
  }

  /** The document of markup, with the tracks of stand-ins moved to its elements. */
  function finishWith(scene: PastedScene, name = scene.name): KeyspringDocument {
    const binding = { subjects, scene, note }
    const names = new Set<string>()
    const bound = clips
      .flatMap((clip) => bindClip(clip, binding))
      .map((clip) => ({ ...clip, name: claimName(clip.name, names) }))
    const all = [scene.finish(), ...unboundLayers(roots, bound, binding)]
    return {
      version: 1,
      name,
      stage: scene.stage,
      layers: all,
      clips: bound.map((clip) => withOwnLength(clip, all)),
    }
  }

  const draft: Draft = {
    notes,
    note,
    ids,
    layerOf: (subject) => findLayer(subject).id,
    staggerLength({ layer, stagger }, line) {
      const { length } = draft.scene ? itemsOf(subjects.get(layer), draft.scene) : []
      if (stagger && length)
        return Math.max(staggerDelay(stagger, 0, length), staggerDelay(stagger, length - 1, length))
      if (stagger?.each)
        note(line, `The code does not say how many items ${quote(layer)} has, so sample ones set the timing`)
      return longestStagger({ layer, stagger, property: "", keyframes: [] }, roots)
    },
    addClip(name, tweens, trigger, replaces) {
      const playable = tweens.filter((tween) => {
        const fault = faultOf(tween)
        if (fault) note(tween.line, `${quote(tween.property)} ${fault}, and is left out`)
        return !fault
      })
      const split = toChannels(playable)
      const opening = split.filter(({ leavesRest }) => leavesRest)
      const eases = new Set(playable.flatMap(({ keyframes }) => keyframes.map(({ ease }) => ease)))
      for (const clip of assembleClips(name, split, note)) {
        const tracks = clip.tracks.map((track) => withOpening(recoverSprings(track, eases, fits), opening))
        for (const { layer, property, stagger } of tracks) {
          if (!stagger && /^path(Length|Offset|Spacing)$/.test(property)) drawn.add(layer)
        }
        const { layer, ...plain } = trigger ?? { type: "load" }
        const tidied = layer === undefined || (layer === tracks[0].layer && !draft.scene) ? plain : trigger
        clips.push({
          ...clip,
          name: claimName(clip.name, clipNames),
          tracks,
          ...(plain.type !== "load" && { trigger: tidied }),
          ...(replaces?.length && { replaces }),
        })
      }
    },
    finish(given) {
      for (const layer of layers.values()) {
        if (drawn.has(layer.id) && layer.type === "box" && !layer.children) Object.assign(layer, SAMPLE_PATH)
      }
      if (draft.scene) return finishWith(draft.scene, given)
      const name = given ?? (clips.length === 1 && clips[0].name !== "main" ? clips[0].name : "Imported")
      return { version: 1, name, layers: roots, clips: clips.map((clip) => withOwnLength(clip, roots)) }
    },
  }
  return draft
}
