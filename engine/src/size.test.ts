import { fileURLToPath } from "node:url"
import { gzipSync } from "node:zlib"
import { build } from "esbuild"
import { expect, test } from "vitest"

const HOOKS = "useScroll, useSpring, useTransform, useInView, useAnimate, useVelocity, useDragControls"

/**
 * Bytes, minified and gzipped, without React. `budget` is the aim. An import that is still over it has a `ceiling`
 * instead, which keeps it from growing: lower that as it shrinks, and remove it once the budget is met.
 */
const SIZES = [
  { names: "play", from: "keyspring", budget: 6000, ceiling: 12_350 },
  { names: "animate", from: "keyspring", budget: 10_000, ceiling: 19_380 },
  { names: "motion, AnimatePresence", from: "keyspring/react", budget: 24_000, ceiling: 34_580 },
  {
    names: `motion, AnimatePresence, LayoutGroup, Reorder, MotionConfig, ${HOOKS}`,
    from: "keyspring/react",
    budget: 32_000,
    ceiling: 42_920,
  },
  { names: "m, LazyMotion", from: "keyspring/react", budget: 6000 },
  { names: "hover, press, inView", from: "keyspring", budget: 2000 },
  { names: "default", from: "keyspring/auto-animate", budget: 4000 },
  { names: "Flipper, Flipped", from: "keyspring/compat/flip-toolkit", budget: 8000 },
]

for (const { names, from, budget, ceiling } of SIZES) {
  const claim = ceiling
    ? `is over its budget of ${budget} bytes, but within ${ceiling}`
    : `fits in ${budget} bytes`
  test(`{ ${names} } from ${from} ${claim}`, async ({ annotate }) => {
    const { outputFiles } = await build({
      stdin: { contents: `export { ${names} } from "${from}"`, resolveDir: "." },
      tsconfig: fileURLToPath(new URL("../../tsconfig.json", import.meta.url)),
      external: ["react", "react-dom"],
      format: "esm",
      bundle: true,
      minify: true,
      write: false,
    })
    const { length } = gzipSync(outputFiles[0].contents, { level: 9 })
    await annotate(`${length} bytes`)
    expect(length).toBeLessThanOrEqual(ceiling ?? budget)
  })
}
