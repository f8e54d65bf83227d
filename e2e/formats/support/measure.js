// Runs in the page: measures scenes, and says how far two sets of measurements lie apart.
import { differenceOf, PAINTED } from "@/components/code/difference.ts"

/** The stage sets these on a path layer's `<svg>` and Motion on the `<path>` in it, which is where they show. */
const OF_SHAPES = /^(d|strokeDash.*)$/

/** The edges, the opacity and the paint of every element in `stage`, apart from those at `ignored`. */
export function measure(stage, ignored) {
  const origin = stage.getBoundingClientRect()
  // A Motion component may wrap its layers in a plain element, and does not wrap letters in words.
  const skipped = "style, div:not([class], [data-layer]), [data-word]:has([data-letter])"
  return [
    ...stage.querySelectorAll(`:not(${typeof ignored === "string" ? `${skipped}, ${ignored}` : skipped})`),
  ].map((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect()
    const style = getComputedStyle(element)
    const names = PAINTED.filter((name) => element.tagName !== "svg" || !OF_SHAPES.test(name))
    return {
      edges: [left - origin.x, top - origin.y, right - origin.x, bottom - origin.y],
      opacity: +style.opacity,
      paint: Object.fromEntries(names.map((name) => [name, style[name]])),
    }
  })
}

/** The largest differences between two lists of measurements, and whether anything moved in the first. */
export function compare(expected, actual) {
  const moved = expected.some((elements) => JSON.stringify(elements) !== JSON.stringify(expected[0]))
  return { ...differenceOf(expected, actual), moved }
}

export function seekAll(time) {
  for (const animation of document.getAnimations()) {
    animation.pause()
    animation.currentTime = time * 1000
  }
}

/** Runs code that esbuild has turned into CommonJS, with `modules` as the packages that it may import. */
export function evaluateModule(code, modules, scope = document) {
  const module = { exports: {} }
  const run = new Function("module", "exports", "require", "document", code)
  run(module, module.exports, (name) => modules[name], scope)
  return module.exports
}
