import { fileURLToPath } from "node:url"
import { gzipSync } from "node:zlib"
import { build } from "esbuild"
import { expect, test } from "vitest"

/** Bytes, minified and gzipped, without React. */
async function sizeOf(names, from) {
  const { outputFiles } = await build({
    stdin: { contents: `export ${names} from "${from}"`, resolveDir: "." },
    tsconfig: fileURLToPath(new URL("../../tsconfig.json", import.meta.url)),
    external: ["react", "react-dom"],
    format: "esm",
    bundle: true,
    minify: true,
    write: false,
    logLevel: "error",
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}

/** What is imported, from us and from the peer, and the largest ratio between the two. */
const LIMITS = [
  ["*", "keyspring", "motion", 0.75],
  ["{ animate }", "keyspring", "motion", 0.75],
  ["{ hover, press, inView }", "keyspring", "motion", 0.75],
  ["*", "keyspring/react", "motion/react", 0.75],
  ["{ motion, AnimatePresence }", "keyspring/react", "motion/react", 0.75],
  ["{ m, LazyMotion }", "keyspring/react", "motion/react", 1.2],
  ["*", "keyspring/compat/motion", "motion", 0.75],
  ["*", "keyspring/compat/motion/react", "motion/react", 0.75],
  ["{ motion, AnimatePresence }", "keyspring/compat/motion/react", "motion/react", 0.75],
  ["{ default }", "keyspring/auto-animate", "@formkit/auto-animate", 1.25],
  ["{ Flipper, Flipped }", "keyspring/compat/flip-toolkit", "react-flip-toolkit", 1.25],
]

for (const [names, from, peer, limit] of LIMITS) {
  test(`${names} from ${from} is at most ${limit} of ${peer}`, async ({ annotate }) => {
    const [own, theirs] = await Promise.all([sizeOf(names, from), sizeOf(names, peer)])
    await annotate(`${own} bytes to ${theirs}`)
    expect(own / theirs).toBeLessThanOrEqual(limit)
  })
}

test("play stays smaller than animate", async ({ annotate }) => {
  const [own, whole] = await Promise.all([
    sizeOf("{ play }", "keyspring"),
    sizeOf("{ animate }", "keyspring"),
  ])
  await annotate(`${own} bytes`)
  expect(own).toBeLessThan(whole)
})

test("the player, with all that it exports, is at most 3.5 kB", async ({ annotate }) => {
  const own = await sizeOf("*", "keyspring/player")
  await annotate(`${own} bytes`)
  expect(own).toBeLessThanOrEqual(3500)
})
