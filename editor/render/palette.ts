// A few colours that stand for all those of a film. A colour is one number, with red in its lowest byte.

export const levelsOf = (color: number): number[] => [color & 255, (color >> 8) & 255, (color >> 16) & 255]

interface Shade {
  levels: number[]
  count: number
  weight: number
}

/** Colours that are to share one entry, and the channel along which they spread most. */
interface Cluster {
  shades: Shade[]
  mean: number[]
  channel: number
  spread: number
}

function clusterOf(shades: Shade[]): Cluster {
  const total = (term: (shade: Shade) => number): number =>
    shades.reduce((sum, shade) => sum + term(shade) * shade.weight, 0)
  const mean = [0, 1, 2].map((channel) => total(({ levels }) => levels[channel]) / total(() => 1))
  const spreads = mean.map((middle, channel) => total(({ levels }) => (levels[channel] - middle) ** 2))
  const spread = shades.length > 1 ? Math.max(...spreads) : 0
  return { shades, mean, spread, channel: spreads.indexOf(spread) }
}

/** A colour that covers more of its cluster than all the others is a flat area, and is kept exactly. */
function entryOf({ shades, mean }: Cluster): number[] {
  const pixels = shades.reduce((sum, { count }) => sum + count, 0)
  return shades.find(({ count }) => count > pixels / 2)?.levels ?? mean.map(Math.round)
}

/** At most `size` colours for those that `counts` has. The cluster that spreads most is halved until there are enough. */
export function choosePalette(counts: ReadonlyMap<number, number>, size: number): number[][] {
  if (!counts.size) return [[0, 0, 0]]
  // By the root of its count, a small detail still has a say beside the background.
  const shades = [...counts].map(([color, count]) => ({
    levels: levelsOf(color),
    count,
    weight: Math.sqrt(count),
  }))
  const clusters = [clusterOf(shades)]
  while (clusters.length < size && clusters.at(-1)!.spread > 0) {
    const { shades: mixed, mean, channel } = clusters.pop()!
    const isLower = ({ levels }: Shade): boolean => levels[channel] < mean[channel]
    clusters.push(clusterOf(mixed.filter(isLower)), clusterOf(mixed.filter((shade) => !isLower(shade))))
    clusters.sort((a, b) => a.spread - b.spread)
  }
  return clusters.map(entryOf)
}

/** The two entries that show a colour when they are mixed, and the second one's share. */
export interface Blend {
  first: number
  second: number
  share: number
}

function nearest(palette: number[][], [red, green, blue]: number[]): number {
  let [best, least] = [0, Infinity]
  for (let index = 0; index < palette.length; index++) {
    const entry = palette[index]
    const distance = (entry[0] - red) ** 2 + (entry[1] - green) ** 2 + (entry[2] - blue) ** 2
    if (distance < least) [best, least] = [index, distance]
  }
  return best
}

export function blendOf(color: number, palette: number[][]): Blend {
  const levels = levelsOf(color)
  const first = nearest(palette, levels)
  const error = levels.map((level, channel) => level - palette[first][channel])
  // The second lies on the far side of the colour.
  const second = nearest(
    palette,
    levels.map((level, channel) => level + 2 * error[channel]),
  )
  const way = palette[second].map((level, channel) => level - palette[first][channel])
  const along = (vector: number[]): number =>
    vector.reduce((sum, each, channel) => sum + each * way[channel], 0)
  return { first, second, share: along(error) / (along(way) || 1) }
}
