import { mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { PNG } from "pngjs"
import { countPixels } from "../../formats/support/pixels.ts"
import { cellOf, photographWall } from "./wall.ts"

/** The part of an animation's inked pixels that may differ at any moment. */
export const MOST_DIFFERING = 0.02

/** By how many levels of 255 a channel may miss. Two renderers smooth an edge differently. */
const SLACK = 16
const PER_WALL = 24

/** The two sides above one another, with a column for each moment, for a person to look at. */
function saveSheet(name, sides, cell) {
  const { x, y, width, height } = cell
  const sheet = new PNG({ width: width * sides[0].length, height: height * 2 })
  sides.forEach((pictures, row) =>
    pictures.forEach((picture, column) =>
      PNG.bitblt(picture, sheet, x, y, width, height, column * width, row * height),
    ),
  )
  mkdirSync(process.env.KEYSPRING_MISSES, { recursive: true })
  writeFileSync(join(process.env.KEYSPRING_MISSES, `${name.replace(/\W+/g, "-")}.png`), PNG.sync.write(sheet))
}

/** The background is the colour that the cell's picture has most of. */
function countInked(picture, { x, y, width, height }) {
  const counts = new Map()
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++) {
      const color = picture.data.readInt32LE(4 * (row * picture.width + column))
      counts.set(color, (counts.get(color) ?? 0) + 1)
    }
  }
  return width * height - [...counts.values()].reduce((most, count) => Math.max(most, count))
}

function compareCell(name, sides, cell) {
  const counts = sides[0].map((picture, moment) => countPixels(picture, sides[1][moment], cell, SLACK))
  const inked = Math.max(...sides[0].map((picture) => countInked(picture, cell)))
  const differing = Math.max(...counts.map((count) => count.differing)) / (inked || 1)
  if (differing > MOST_DIFFERING && process.env.KEYSPRING_MISSES) saveSheet(name, sides, cell)
  return { differing, inked }
}

/**
 * Shows each case in several players, and compares each with the first: the most pixels that differ at any moment, as a
 * part of the most that are inked. A case has its `name`, `width`, `height` and `times`, and its `contents` by player.
 */
export async function compareCases(page, players, cases, size) {
  const results = []
  for (let start = 0; start < cases.length; start += PER_WALL) {
    const some = cases.slice(start, start + PER_WALL)
    let expected
    for (const player of players) {
      const items = some.map(({ contents, ...item }) => ({ ...item, content: contents[player] }))
      const pictures = await photographWall(page, player, items, size)
      for (const [index, { name }] of expected ? some.entries() : []) {
        const sheet = `${players[0]} ${player} ${name}`
        results.push({ name, player, ...compareCell(sheet, [expected, pictures], cellOf(index, size)) })
      }
      expected ??= pictures
    }
  }
  return results
}

/** Those that differ too much, each as a line to read. */
export function missesOf(results) {
  return results
    .filter(({ differing }) => differing > MOST_DIFFERING)
    .map(({ name, player, differing }) => `${name}: ${(differing * 100).toFixed(1)}% in ${player}`)
}
