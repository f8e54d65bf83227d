import type { KeyspringDocument } from "keyspring"
import { round } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { allFigures, group } from "../../figures/figure.ts"
import { samplesOf } from "../../figures/varying.ts"
import { layerName, stageOf } from "../../scene/layers.ts"
import { FRAME_RATE } from "../drawing/animate.ts"
import { allBlocks, type Block } from "../drawing/blocks.ts"
import { readShadows } from "../drawing/box.ts"
import { drawBlock } from "../drawing/draw-block.ts"
import { layOutScene, type Scene, type SceneOptions } from "../drawing/scene.ts"
import { limitsOf, movesInDepth } from "../drawing/support.ts"
import { typeOf } from "../drawing/typeset.ts"
import type { Note } from "../plan/plan.ts"
import { contextOf, type Context, type Json } from "./context.ts"
import { stackLayers } from "./layers.ts"
import { outlineNotes } from "./text.ts"
import { timelineOf } from "./timeline.ts"
import { branchOf } from "./tree.ts"

/** The version of the exporter whose files these are like. Players read older ones differently. */
const EXPORTER_VERSION = "5.12.0"

/** Version 1.0.0 of the specification. */
const SPECIFICATION = 10000

function noteLimits(block: Block, { document }: Scene, note: Note): void {
  const { layer, look } = block
  const hasSoftShadow = samplesOf(look).some((now) => readShadows(now).some(({ blur }) => blur > 0))
  const lacking = [...limitsOf(block), ...(hasSoftShadow ? ["shadow"] : [])]
  const messages = [
    ...lacking.map((what) => `${what.startsWith("a ") ? what : `its ${what}`} cannot go into Lottie`),
    ...(movesInDepth(block) ? ["Lottie has no 3D perspective, so it is drawn flat"] : []),
    ...(layer.type === "text" ? outlineNotes(layer.text ?? "", typeOf(look.at(0), document.fonts)) : []),
  ]
  for (const message of messages) note(`${quote(layerName(layer))}: ${message}.`)
}

export interface LottieFile {
  animation: Json
  loops: boolean
}

export function writeLottie(
  document: KeyspringDocument,
  options: Pick<SceneOptions, "note" | "isTransparent">,
): LottieFile {
  const { note } = options
  const scene = layOutScene(document, { ...options, blurs: false })
  for (const block of allBlocks(scene.stack.map((layer) => layer.block))) noteLimits(block, scene, note)
  const figures = [
    ...scene.background,
    ...scene.stack.map(({ block, frame }) => drawBlock(block, frame, scene.drawer)),
  ]

  const [width, height] = [stageOf(document).width, stageOf(document).height].map(Math.ceil)
  const timeline = timelineOf(scene.clips, note)
  const named = allFigures(figures).filter(({ attributes }) => attributes.id)
  const references = new Map(named.map((each) => [`#${each.attributes.id}`, each]))
  const writer = { timeline, width, height, fonts: document.fonts, references, figures: 0, note }
  // An icon is shown far larger than it is drawn.
  const zoom = Math.max(400 / Math.max(width, height), 1)
  const root: Context = { writer, figure: group([]), viewport: [width, height], zoom, definitions: [] }
  const branches = figures.flatMap((each) => branchOf(contextOf(each, root)) ?? [])

  const assets: Json[] = []
  const layers = stackLayers(branches, { width, height, frames: timeline.frames, assets })
  const markers = scene.clips
    .flatMap((clip) => clip.markers ?? [])
    .map(({ time, name }) => ({ tm: round(time * FRAME_RATE, 3), cm: name, dr: 0 }))
  const animation = {
    v: EXPORTER_VERSION,
    ver: SPECIFICATION,
    nm: document.name,
    fr: FRAME_RATE,
    ip: 0,
    op: timeline.frames,
    w: width,
    h: height,
    assets,
    layers,
    ...(markers.length > 0 && { markers }),
  }
  return { animation, loops: timeline.loops }
}
