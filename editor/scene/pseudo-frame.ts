import { computedStyleOf, type Drawn } from "./stage-elements.ts"
import { measureFrame, type Frame } from "./geometry.ts"

/** While an element has this, the pseudo-element that it names is out of the flow. */
const SET_ASIDE = "data-set-aside"

export const SET_ASIDE_RULE = `[${SET_ASIDE}=before]::before, [${SET_ASIDE}=after]::after { position: absolute !important }`

/** What decides where a box is. */
const PLACING =
  `display position top right bottom left width height margin padding border-width border-style box-sizing
  float order align-self justify-self grid-area vertical-align font translate rotate scale transform transform-origin`.split(
    /\s+/,
  )

/** A browser does not tell where a pseudo-element is, so an element with the same box takes its place for a moment. */
export function measurePseudoFrame(drawn: Drawn, zoom: number): Frame | undefined {
  const { element, pseudo = "" } = drawn
  const computed = computedStyleOf(drawn)
  if (computed.content === "none" || element instanceof HTMLInputElement) return
  const double = element.ownerDocument.createElement("pseudo-double")
  const declarations = PLACING.map((name) => `${name}: ${computed.getPropertyValue(name)}`)
  double.style.cssText = `all: initial; flex: none; ${declarations.join("; ")}`
  double.textContent = /^"(.*)"$/.exec(computed.content)?.[1] ?? ""
  element.setAttribute(SET_ASIDE, pseudo)
  element.insertAdjacentElement(pseudo === "before" ? "afterbegin" : "beforeend", double)
  const frame = measureFrame(double, zoom)
  double.remove()
  element.removeAttribute(SET_ASIDE)
  return frame
}
