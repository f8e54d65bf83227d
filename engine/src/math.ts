export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max)
}

export function lerp(from: number, to: number, progress: number): number {
  return from + (to - from) * progress
}

/** Rounds to `digits` decimals, and never gives -0. */
export function round(value: number, digits: number): number {
  return (Number.isInteger(value) ? value : +value.toFixed(digits)) + 0
}

/** The point between `low` and `high` at which `isPast` turns true. */
export function bisect(low: number, high: number, isPast: (value: number) => boolean): number {
  for (let step = 0; step < 40; step++) {
    const middle = (low + high) / 2
    if (isPast(middle)) high = middle
    else low = middle
  }
  return high
}

/** How many of the sorted `items` come before the first for which `isPast` holds. */
export function countBefore<Item>(items: readonly Item[], isPast: (item: Item) => boolean): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (isPast(items[middle])) high = middle
    else low = middle + 1
  }
  return low
}

/** Brings `value` into the range from `min` up to `max` as if the range repeated for ever. */
export function wrap(min: number, max: number, value: number): number {
  const span = max - min
  return ((((value - min) % span) + span) % span) + min
}
