// A document's scene, laid out without a browser and ready to be drawn as figures.
import type { KeyspringDocument } from "keyspring"
import { toCssName } from "keyspring/studio"
import type { Figure } from "../../figures/figure.ts"
import { playTrack } from "../../figures/tracks.ts"
import { constant, type Varying } from "../../figures/varying.ts"
import { slug } from "../../names.ts"
import { withoutBackdrops } from "../../scene/backdrops.ts"
import { sceneLayers, stageOf } from "../../scene/layers.ts"
import { withOwnIds } from "../../scene/own-ids.ts"
import { withSafeClips } from "../../scene/safe-clips.ts"
import { withShapesAsPaths } from "../../scene/shape-paths.ts"
import type { Note } from "../plan/plan.ts"
import { remembered, type ClipSpan } from "./animate.ts"
import { allBlocks, blockOf, type Block } from "./blocks.ts"
import { playingClips, tracksByLayer, type TimedClip } from "./clips.ts"
import { drawBlock, stackOf, type Drawer } from "./draw-block.ts"
import { measure, type Frame } from "./frames.ts"
import { createPastedReader } from "./pasted.ts"

export interface SceneOptions extends Pick<Drawer, "subsets" | "blurs"> {
  note: Note
  /** Leaves out the stage's background, and the layers that only set the scene. */
  isTransparent?: boolean
}

export interface Scene {
  document: KeyspringDocument
  clips: TimedClip[]
  /** The stage's background. */
  background: Figure[]
  /** The layers at the top of the scene, from the bottom up. */
  stack: { block: Block; frame: Varying<Frame> }[]
  drawer: Drawer
}

/** The properties that can move or resize a box. */
const LAYOUT =
  /^(top|right|bottom|left|inset|(min-|max-)?(width|height)|(margin|padding|flex|font).*|.*gap|border(-\w+)?-width|border|line-height|letter-spacing)$/

/** Starts the ids and classes of a drawing, so that two can lie in one page. */
export function prefixOf({ name }: KeyspringDocument): string {
  return `ks-${slug(name, "animation").slice(0, 16)}`
}

export function layOutScene(given: KeyspringDocument, options: SceneOptions): Scene {
  const { note, isTransparent, subsets, blurs } = options
  const whole = withShapesAsPaths(withSafeClips({ ...given, layers: sceneLayers(given) }))
  const clips = playingClips(whole, note)
  const layers = withOwnIds(isTransparent ? withoutBackdrops(whole.layers!) : whole.layers!)
  const document = { ...whole, layers, clips, states: undefined }
  const { width, height, background } = stageOf(document)

  const tracks = tracksByLayer(clips)
  const source = { tracks, pastedBlock: createPastedReader(document, tracks) }
  const style = { left: 0, top: 0, width, height }
  // The stage has no id that a track could name.
  const stage = blockOf({ id: "", type: "box", style, children: layers }, source)
  const layoutTracks = allBlocks([stage])
    .flatMap(({ lookTracks }) => lookTracks)
    .filter(({ property }) => LAYOUT.test(toCssName(property)))
  const layOut = (time: number): Frame => measure(stage, [width, height], [], { time, fonts: document.fonts })
  const stretches = layoutTracks.flatMap((track) => playTrack(track, 0).stretches)
  const frame = stretches.length ? remembered({ at: layOut, stretches }) : constant(layOut(0))

  const spanOf = ({ lookTracks }: Block): ClipSpan => {
    const { clip = 0 } = lookTracks[0] ?? layoutTracks[0] ?? {}
    return { clip, duration: clips[clip]?.duration ?? 0 }
  }
  const drawer = { subsets, blurs, prefix: prefixOf(document), ids: new Set<string>(), spanOf }
  const backing = blockOf(
    { id: "", name: "Background", type: "box", style: { ...style, background } },
    source,
  )
  const painted = drawBlock(backing, constant(measure(backing, [], [], { time: 0 })), drawer)
  const isPainted = !isTransparent && painted.children.length > 0
  return {
    document,
    clips,
    background: isPainted ? [painted] : [],
    stack: stackOf(stage.children, frame),
    drawer,
  }
}
