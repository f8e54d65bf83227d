import type { Clock } from "../../figures/clock.ts"
import type { Figure } from "../../figures/figure.ts"
import type { Varying } from "../../figures/varying.ts"
import { textIn, type Fields } from "./fields.ts"

/** The main list of layers, or that of a precomp. */
export interface Composition {
  name: string
  layers: Fields[]
}

/** What all the layers of a file share while it is read. */
export interface LottieFile {
  root: Fields
  main: Composition
  frameRate: number
  /** In seconds. */
  duration: number
  assets: Map<string, Fields>
  /** The `data:` URL of a picture that lies beside the animation in its archive. */
  findPicture(fileName: string): string | undefined
  /** Puts a gradient, mask or filter among the drawing's definitions, and returns the `url()` that refers to it. */
  define(definition: Figure): string
  /** Counts what is about to be made, and refuses the file if that passes a limit. */
  spend(kind: "layers" | "keyframes" | "numbers", amount: number): void
  note(message: string): void
}

/** Where in a file something is read. Its values count time in the frames of `composition`. */
export interface Scope {
  file: LottieFile
  composition: Composition
  layer: Fields
  /** From seconds of the clip to frames of the composition. */
  clock: Clock
  /** How far a point may stray, in the units in force here. */
  tolerance: number
  /** The colour that an effect gives all that is drawn here, and the scope whose time that colour counts in. */
  overpaint?: { color: Varying<number[]>; scope: Scope }
}

export function layerName(layer: Fields): string {
  return textIn(layer, "nm").trim() || `Layer ${textIn(layer, "ind")}`.trim()
}

/** Notes something about the layer that is being read. */
export function noteOn({ file, layer }: Scope, message: string): void {
  file.note(`Layer “${layerName(layer).slice(0, 60)}”: ${message}`)
}

/** The scope inside a transform that enlarges by at most `factor`. */
export function magnified(scope: Scope, factor: number): Scope {
  return { ...scope, tolerance: scope.tolerance / Math.min(Math.max(factor, 0.01), 100) }
}
