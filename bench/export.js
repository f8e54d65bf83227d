// How long the first export of a large document takes, and how that grows with its size.
// Run it with `npm run bench:export`. Each figure comes from a new process, so that no cache is warm.
import { execFileSync } from "node:child_process"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { buildSync } from "esbuild"

const root = fileURLToPath(new URL("..", import.meta.url))

/** Runs in the new process, and prints the seconds of processor time that one export takes. */
const MEASURE = `
  import { exportDocument } from "@/formats/export/export.ts"

  const spring = { type: "spring", stiffness: 260, damping: 14 }
  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index))
  const springs = (layer, count, seed) => ({
    layer,
    property: "x",
    keyframes: many(count, (index) => ({ time: index * 0.3, value: ((index + seed) * 37) % 200 + seed / 100, ease: spring })),
  })
  // The document of the editor's benchmark: five tracks of ten keys for each layer, with springs on x and y.
  const mixed = (layer) => ["x", "y", "scale", "rotate", "opacity"].map((property, kind) => ({
    layer: "box-" + layer,
    property,
    keyframes: many(10, (place) => {
      const seed = layer * 5 + kind
      const wave = Math.sin(seed * 12.9898 + place * 78.233)
      const value = /scale|opacity/.test(property) ? 0.75 + wave / 4 : wave * 30
      const ease = kind < 2 ? { type: "spring", stiffness: 200 + (seed % 200), damping: 24 } : "ease-in-out"
      return { time: place * 0.5, value: +value.toFixed(2), ease }
    }),
  }))
  const CLIPS = {
    "the editor's benchmark": (size) => [{ name: "main", tracks: many(size / 50, mixed).flat() }],
    "spring keys in one track": (size) => [{ name: "main", tracks: [springs("box", size, 0)] }],
    "spring keys, 20 to a layer": (size) => [{ name: "main", tracks: many(size / 20, (index) => springs("box-" + index, 20, index)) }],
    "clips, each on a layer": (size) => many(size, (index) => ({ name: "clip " + index, tracks: [springs("box-" + index, 2, index)] })),
    "clips on one layer": (size) => many(size, (index) => ({ name: "clip " + index, trigger: { type: "click" }, tracks: [springs("box", 2, index)] })),
  }
  const [kind, size, format] = process.argv.slice(2)
  const document = { version: 1, name: "Large", clips: CLIPS[kind](+size) }
  const start = process.cpuUsage()
  exportDocument(document, format)
  console.log((process.cpuUsage(start).user / 1e6).toFixed(2))
`

const ROWS = [
  ["the editor's benchmark", [500, 5000, 10_000]],
  ["spring keys in one track", [500, 5000, 10_000]],
  ["spring keys, 20 to a layer", [500, 5000, 10_000]],
  ["clips, each on a layer", [500, 5000]],
  ["clips on one layer", [500, 5000]],
]

const formats =
  process.argv.length > 2 ? process.argv.slice(2) : ["css", "tailwind", "waapi", "gsap", "motion"]
const folder = mkdtempSync(join(tmpdir(), "keyspring-"))
const outfile = join(folder, "measure.cjs")
buildSync({
  stdin: { contents: MEASURE, resolveDir: root },
  tsconfig: `${root}tsconfig.json`,
  bundle: true,
  platform: "node",
  outfile,
})

for (const [kind, sizes] of ROWS) {
  for (const format of formats) {
    const seconds = sizes.map(
      (size) => `${size}: ${`${execFileSync("node", [outfile, kind, `${size}`, format])}`.trim()} s`,
    )
    console.log(`${kind.padEnd(28)}${format.padEnd(10)}${seconds.join("   ")}`)
  }
}
rmSync(folder, { recursive: true })
