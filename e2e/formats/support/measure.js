// Runs in the page: measures scenes, and says how far two sets of measurements lie apart.

const PAINT = ["filter", "clipPath", "borderTopLeftRadius", "visibility", "boxShadow"]
const COLOR = /rgba?\(.*?\)/g
const NUMBER = /-?[\d.]+(?:e-?\d+)?/g

/** The edges, the opacity and the paint of every element in `stage`. */
export function measure(stage) {
  const origin = stage.getBoundingClientRect()
  // A Motion component may wrap its layers in a plain element, and does not wrap letters in words.
  return [
    ...stage.querySelectorAll(":not(div:not([class], [data-layer]), [data-word]:has([data-letter]))"),
  ].map((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect()
    const style = getComputedStyle(element)
    return {
      edges:
        element.tagName === "path"
          ? []
          : [left - origin.x, top - origin.y, right - origin.x, bottom - origin.y],
      opacity: +style.opacity,
      drawn: element.tagName === "path" ? parseFloat(style.strokeDasharray) || 0 : 0,
      paint: PAINT.map((property) => style[property]).join(" "),
      color: [style.backgroundColor, ...(style.backgroundImage.match(COLOR) ?? [])].join(" "),
      gradient: style.backgroundImage.replace(COLOR, ""),
    }
  })
}

function distance(a, b) {
  const [first, second] = [a, b].map((text) => (text.match(NUMBER) ?? []).map(Number))
  return first.length === second.length
    ? Math.max(0, ...first.map((number, index) => Math.abs(number - second[index])))
    : 0
}

/** The largest differences between two lists of measurements, one for each moment. */
export function compare(expected, actual) {
  const worst = { pixels: 0, opacity: 0, paint: 0, color: 0, moved: false }
  expected.forEach((elements, moment) => {
    if (elements.length !== actual[moment].length)
      throw new Error(`${actual[moment].length} elements, not ${elements.length}`)
    elements.forEach((wanted, index) => {
      const found = actual[moment][index]
      const pixels = Math.max(0, ...wanted.edges.map((edge, side) => Math.abs(edge - found.edges[side])))
      const isSameState = wanted.paint.includes("hidden") === found.paint.includes("hidden")
      if (pixels > worst.pixels) Object.assign(worst, { pixels, moment })
      worst.opacity = Math.max(
        worst.opacity,
        Math.abs(wanted.opacity - found.opacity),
        Math.abs(wanted.drawn - found.drawn),
        +!isSameState,
      )
      const isSameKind = wanted.gradient.split("(")[0] === found.gradient.split("(")[0]
      const gradient = isSameKind ? distance(wanted.gradient, found.gradient) : 100
      worst.paint = Math.max(worst.paint, distance(wanted.paint, found.paint), gradient)
      worst.color = Math.max(worst.color, distance(wanted.color, found.color))
      worst.moved ||= JSON.stringify(wanted) !== JSON.stringify(expected[0][index])
    })
  })
  return worst
}

export function seekAll(time) {
  for (const animation of document.getAnimations()) {
    animation.pause()
    animation.currentTime = time * 1000
  }
}

/** Runs code that esbuild has turned into CommonJS, with `modules` as the packages that it may import. */
export function evaluateModule(code, modules) {
  const module = { exports: {} }
  new Function("module", "exports", "require", code)(module, module.exports, (name) => modules[name])
  return module.exports
}
