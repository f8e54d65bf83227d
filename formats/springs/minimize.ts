interface Vertex {
  at: number[]
  cost: number
}

/** A local minimum of `cost` near `start`, by Nelder and Mead's simplex of first size `step`. */
export function minimize(cost: (at: number[]) => number, start: number[], step: number): number[] {
  const vertex = (at: number[]): Vertex => ({ at, cost: cost(at) })
  const between = (from: number[], to: number[], part: number): Vertex =>
    vertex(from.map((value, axis) => value + (to[axis] - value) * part))
  const corners = start.map((value, axis) => start.with(axis, value + step))
  let simplex = [start, ...corners].map(vertex)

  for (let round = 0; round < 120 * start.length; round++) {
    simplex.sort((a, b) => a.cost - b.cost)
    const best = simplex[0]
    if (simplex.every(({ at }) => at.every((value, axis) => Math.abs(value - best.at[axis]) < 1e-6))) break
    const worst = simplex.pop()!
    const center = start.map((_, axis) => simplex.reduce((sum, { at }) => sum + at[axis], 0) / start.length)
    let next = between(center, worst.at, -1)
    if (next.cost < best.cost) {
      const further = between(center, worst.at, -2)
      if (further.cost < next.cost) next = further
    } else if (!(next.cost < simplex.at(-1)!.cost)) next = between(center, worst.at, 0.5)
    if (next.cost < worst.cost) simplex.push(next)
    else simplex = [...simplex, worst].map(({ at }) => between(best.at, at, 0.5))
  }
  return simplex.reduce((a, b) => (b.cost < a.cost ? b : a)).at
}
