// A position whose keys have handles moves along a curve, at a pace that its eases set by arc length.
import { clamp, countBefore } from "keyspring/studio"
import {
  direction,
  distance,
  headingOn,
  measureCubic,
  moved,
  pointOn,
  type Cubic,
  type Vector,
} from "../../figures/cubic.ts"
import { derive, type Varying } from "../../figures/varying.ts"
import { playKeys, type LottieKey } from "./keys.ts"

export interface Route {
  /** One after another, without gaps. */
  curves: Cubic[]
  length: number
  /** The distance from its start, as the only number of a list. */
  progress: Varying<number[]>
  headingAt(along: number): Vector
}

function curveOf({ from, to, tangents, eases }: LottieKey): Cubic {
  const [start, end] = [from, to].map(([x = 0, y = 0]) => [x, y])
  const [leaving, arriving] = [0, 1].map((side) => {
    const [x = 0, y = 0] = (eases.length && tangents?.[side]) || []
    return [x, y]
  })
  return [start, moved(start, leaving), moved(end, arriving), end]
}

function isBent([start, first, second, end]: Cubic, tolerance: number): boolean {
  const [x, y] = direction(start, end)
  const length = distance(start, end)
  return [first, second].some((handle) => {
    const along = (handle[0] - start[0]) * x + (handle[1] - start[1]) * y
    return distance(handle, moved(start, [x, y], clamp(along, 0, length))) > tolerance
  })
}

/** The curved position that `keys` give, unless all their moves are straight. */
export function routeOf(
  keys: LottieKey[],
  tolerance: number,
): { value: Varying<number[]>; route: Route } | undefined {
  if (!keys.some(({ tangents }) => tangents)) return
  const all = keys.slice(0, -1).map(curveOf)
  if (!all.some((curve) => isBent(curve, tolerance))) return

  const measured = all.map(measureCubic)
  const starts = [0]
  for (const { length } of measured) starts.push(starts.at(-1)! + length)
  const legs = measured.map((leg, index) => ({ ...leg, start: starts[index] })).filter(({ length }) => length)
  const placeAt = (along: number): [curve: Cubic, parameter: number] => {
    const begun = countBefore(legs, ({ start }) => start > along)
    const { curve, start, parameterAt } = legs[Math.max(begun - 1, 0)]
    return [curve, parameterAt(along - start)]
  }

  const free = playKeys(
    keys.map((key, index) => ({ ...key, from: [starts[index]], to: [starts[index + 1] ?? starts[index]] })),
  )
  // An ease that overshoots stops at the end of its own curve, and does not run on into the next.
  const at = (frame: number): number[] => {
    const begun = countBefore(keys, (key) => key.frame > frame)
    return [clamp(free.at(frame)[0], starts[Math.max(begun - 1, 0)], starts[begun] ?? Infinity)]
  }
  const progress = { at, stretches: free.stretches }
  return {
    value: derive([progress], ([along]) => pointOn(...placeAt(along))),
    route: {
      curves: legs.map(({ curve }) => curve),
      length: starts.at(-1)!,
      progress,
      headingAt: (along) => headingOn(...placeAt(along)),
    },
  }
}
