import { lerp } from "keyspring/studio"
import { constant, derive, greatestOf, type Varying } from "../../figures/varying.ts"
import { fieldsIn, numberIn, type Fields } from "./fields.ts"
import { readNumber, readPart, readVector } from "./property.ts"
import type { Scope } from "./scope.ts"
import type { Transform } from "./transform.ts"

/** With this order, each copy lies under the one before. */
const ORIGINAL_ON_TOP = 1

function readCopies(item: Fields, scope: Scope): Varying<number> {
  return derive([readNumber(item, "c", scope, 1)], (copies) => Math.max(Math.ceil(copies), 0))
}

/** The most copies that the repeater `item` ever shows. */
export function countCopies(item: Fields, scope: Scope): number {
  return greatestOf(readCopies(item, scope))
}

/** The transform of each copy, from the top one down. It is the repeater's own, applied once more for each. */
export function readRepeater(item: Fields, scope: Scope): Transform[] {
  const fields = fieldsIn(item, "tr")
  const copies = readCopies(item, scope)
  const offset = readNumber(item, "o", scope)
  const [position, anchor] = [readVector(fields, "p", scope), readVector(fields, "a", scope)]
  const [turn, scale] = [readNumber(fields, "r", scope), readVector(fields, "s", scope, 100)]
  const [first, last] = [readPart(fields, "so", scope, 1), readPart(fields, "eo", scope, 1)]

  const transforms = Array.from({ length: countCopies(item, scope) }, (_, index): Transform => {
    const times = derive([offset], (given) => index + given)
    const [x, y] = [0, 1].map((axis) =>
      derive([position, anchor, times], (step, origin, count) => origin[axis] + step[axis] * count),
    )
    return {
      x,
      y,
      anchor,
      rotation: derive([turn, times], (angle, count) => angle * count),
      skew: constant([0, 0]),
      scale: derive([scale, times], (percents, count) => percents.map((each) => power(each / 100, count))),
      opacity: derive([copies, first, last], (count, from, to) =>
        index < count ? lerp(from, to, index / (count - 1 || 1)) : 0,
      ),
    }
  })
  return numberIn(item, "m", ORIGINAL_ON_TOP) === ORIGINAL_ON_TOP ? transforms : transforms.reverse()
}

/** A mirroring flips at each whole step, and a scale that runs away stops at a size that can still be drawn. */
function power(factor: number, count: number): number {
  const sign = factor < 0 && Math.round(count) % 2 ? -1 : 1
  return sign * Math.min(Math.abs(factor) ** count, 1e4)
}
