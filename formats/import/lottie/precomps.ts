// Each use of a precomp is drawn afresh, so a small file can stand for a vast scene. This is checked before any work.
import { InputError, quote } from "../../document/input-error.ts"
import { LimitError, LIMITS } from "../../document/limits.ts"
import { listIn, textIn, type Fields } from "./fields.ts"

const PRECOMP = 0

/** Refuses a precomp that contains itself, and precomps that come to more layers than a document may have. */
export function checkPrecomps(main: Fields[], assets: ReadonlyMap<string, Fields>): void {
  const counts = new Map<string, number>()

  function countInside(id: string, around: string[]): number {
    const asset = assets.get(id) ?? {}
    if (around.includes(id))
      throw new InputError(`The precomp ${quote(textIn(asset, "nm") || id)} contains itself`)
    if (around.length >= LIMITS.nesting)
      throw new LimitError(`The precomps are nested more than ${LIMITS.nesting} levels deep`)
    if (!counts.has(id)) counts.set(id, countLayers(listIn(asset, "layers"), [...around, id]))
    return counts.get(id)!
  }

  function countLayers(layers: Fields[], around: string[]): number {
    const precomps = layers.filter(({ ty }) => ty === PRECOMP)
    return precomps.reduce((sum, use) => sum + countInside(textIn(use, "refId"), around), layers.length)
  }

  if (countLayers(main, []) > LIMITS.layers) {
    const most = LIMITS.layers.toLocaleString("en")
    throw new LimitError(`With its precomps written out, the animation has more than ${most} layers`)
  }
}
