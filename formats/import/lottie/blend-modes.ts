import { BLEND_MODES } from "../../figures/blend-modes.ts"
import type { Figure } from "../../figures/figure.ts"
import { numberIn, type Fields } from "./fields.ts"
import { noteOn, type Scope } from "./scope.ts"

/** Gives `target` the blend mode of a layer, a group or a paint. */
export function addBlendMode(target: Figure, fields: Fields, scope: Scope): void {
  const code = numberIn(fields, "bm")
  if (!code) return
  const mode = BLEND_MODES.at(code)
  if (mode) target.style.mixBlendMode = mode
  else noteOn(scope, "a blend mode that CSS lacks is left out")
}
