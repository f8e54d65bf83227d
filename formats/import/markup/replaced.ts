import type { Replaced } from "keyspring"
import { formatSelector } from "../css/selectors.ts"
import { unescapeName } from "../css/sheet.ts"
import { MARKER } from "../tailwind/with-tailwind.ts"
import type { BoxStyle } from "./box-style.ts"
import { classesOf } from "./dom.ts"
import type { BoxMove } from "./moves.ts"
import type { Naming } from "./naming.ts"

/** Where the user's code gives a box the properties that `wanted` matches. */
export function declarationsBehind(
  { box, rules }: BoxStyle,
  wanted: RegExp,
  naming: Naming,
  utilities: ReadonlySet<string>,
): Replaced[] {
  const element = naming.selectorOf(box.element)
  return rules.flatMap((rule): Replaced[] => {
    const properties = rule.declarations.map(({ property }) => property).filter((name) => wanted.test(name))
    if (!properties.length) return []
    const words = formatSelector(rule.selector).match(/\.(\\[\da-f]+ ?|\\.|[\w-])+/gi)
    const utility = classesOf(box.element)
      .filter((name) => utilities.has(name) && !MARKER.test(name))
      .find((name) => words?.some((word) => unescapeName(word.slice(1)) === name))
    if (utility) return [{ kind: "class", name: utility, selector: element }]
    const selector = rule.selector.length ? formatSelector(rule.selector) : element
    return properties.map((name) => ({ kind: "declaration", name, selector }))
  })
}

/** The pieces of the user's code that make `move`. */
export function replacedBy(move: BoxMove, naming: Naming, utilities: ReadonlySet<string>): Replaced[] {
  const behind = (wanted: RegExp): Replaced[] => declarationsBehind(move.style, wanted, naming, utilities)
  const animations = move.animations.length ? behind(/^animation/) : []
  // Tailwind writes the keyframes of its own classes, and drops them with the class.
  const isWritten = animations.some(({ kind }) => kind === "declaration")
  const keyframes = move.animations.map(({ name = "" }): Replaced => ({ kind: "keyframes", name }))
  return [
    ...animations,
    ...(isWritten ? keyframes : []),
    ...(move.hasTransitions ? behind(/^transition/) : []),
  ]
}

export function withoutRepeats(pieces: Replaced[]): Replaced[] {
  return [...new Map(pieces.map((piece) => [JSON.stringify(piece), piece])).values()]
}
