// The timeline plays the motion, so the scene's own style sheet keeps everything else.
import type { Declaration, Root, Rule } from "postcss"
import { safeCss } from "../../scene/safe-css.ts"
import { parseSheet } from "../css/parse.ts"
import { covers } from "./longhands.ts"
import type { BoxMove } from "./moves.ts"
import { OUTSIDE_ADDRESSES } from "./page.ts"

const MOTION = /^(-\w+-)?(animation|transition)(-|$)/i
const PAGE_ROOT = /^(:root|:host|html(\s+|\s*>\s*)body|html|body)(?![\w-])/i

/** A page fills its window, but a layer is only as large as its content. */
const PAGE_SIZE = /^((min-|max-)?(width|height)|margin|overflow|position$)/i

/** Pseudo-elements other than `::before` and `::after` cannot be layers, so their transitions stay. */
const OTHER_PSEUDO_ELEMENT = /::(?!before|after)/i

function removeMotion(declaration: Declaration): void {
  const { selectors } = declaration.parent as Partial<Rule>
  if (!selectors?.every((selector) => OTHER_PSEUDO_ELEMENT.test(selector))) declaration.remove()
}

function confine(rule: Rule): void {
  if (!rule.selectors.some((selector) => PAGE_ROOT.test(selector))) return
  rule.selectors = [...new Set(rule.selectors.map((selector) => selector.replace(PAGE_ROOT, ":scope")))]
  if (rule.selector === ":scope") rule.walkDecls(PAGE_SIZE, (declaration) => void declaration.remove())
}

/**
 * `!important` outweighs every animation but a transition, so it would hide the clip that takes a transition's place.
 * It is taken off the declarations that such a clip moves to.
 */
export function makeWayForClips(root: Root, moves: BoxMove[]): void {
  const moved = moves
    .filter(({ hasTransitions }) => hasTransitions)
    .flatMap(({ style, tweens }) =>
      style.declarations.filter(
        ({ important, property }) => important && tweens.some((tween) => covers(property, tween.property)),
      ),
    )
  const places = new Set(moved.map(({ line, property }) => `${line} ${property}`))
  root.walkDecls((declaration) => {
    if (places.has(`${declaration.source?.start?.line} ${declaration.prop}`)) declaration.important = false
  })
}

/** A page's style sheet as a markup layer's. It changes `root`, and adds to `removed`. */
export function lookOfSheet(root: Root, removed: Set<string>): string {
  root.walkAtRules(/^(-\w+-)?keyframes$/i, (rule) => void rule.remove())
  root.walkDecls(MOTION, removeMotion)
  root.walkRules((rule) => (rule.nodes.length ? confine(rule) : void rule.remove()))
  const written = root.toString()
  if (safeCss(written) !== written) removed.add(OUTSIDE_ADDRESSES)
  root.walkAtRules(/^(import|charset|namespace)$/i, (rule) => void rule.remove())
  return safeCss(root.toString().trim())
}

/** A `style` attribute without its motion. */
export function lookOfAttribute(style: string): string {
  if (!/animation|transition/i.test(style)) return style
  const block = parseSheet(style, () => {}, { isInPage: true })
  block.walkDecls(MOTION, removeMotion)
  return block.toString().trim()
}
