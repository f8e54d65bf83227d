// The selector under which a clip's rules apply. Layers' selectors are the user's own, and may be long and overlap.
import type { Layer } from "keyspring"
import type { LayerEntry } from "../../scene/layers.ts"
import { TRIGGERS } from "../../triggers.ts"
import { lineageOf, splitPseudoElement } from "../plan/layers.ts"
import type { ClipPlan, Plan, Target } from "../plan/plan.ts"

/** A selector as its last compound, and all that leads up to that. */
function splitLast(selector: string): [lead: string, last: string] {
  let depth = 0
  let start = 0
  for (const { 0: token, index } of selector.matchAll(
    /\\[\da-f]{1,6} ?|\\.|"(?:[^"\\]|\\.)*"|'[^']*'|./gis,
  )) {
    if (token === "(" || token === "[") depth++
    else if (token === ")" || token === "]") depth--
    else if (!depth && /^[\s>+~,]$/.test(token)) start = index + 1
  }
  return [selector.slice(0, start), selector.slice(start)]
}

const isCompound = (selector: string): boolean => !splitLast(selector)[0]

/** `selector`, for those of its elements that also match `condition`. */
function matching(selector: string, condition: string): string {
  const [lead, last] = splitLast(condition)
  const canAppend = /^[*.#:[]/.test(last) && !lead.includes(",") && (!lead || isCompound(selector))
  return canAppend ? lead + selector + last.replace(/^\*/, "") : `${selector}:is(${condition})`
}

/** A pseudo-element has no state of its own, and follows the element that it belongs to. */
function elementEntry(layer: Layer, plan: Plan): LayerEntry {
  const entry = plan.entryOf(layer)
  return layer.pseudo && entry.parent ? entry.parent : entry
}

/** What the holder of `clip` matches while the clip is to play, or `undefined` if it always plays. */
function holderInState({ trigger, playClass }: ClipPlan, holder: string): string | undefined {
  const state = playClass ? `.${playClass}` : (TRIGGERS[trigger.type].gesture?.pseudoClass ?? "")
  if (trigger.when) return matching(holder + state, trigger.when)
  return state ? holder + state : undefined
}

/** The combinator that leads from the holder to the moved element, if the scene shows that one does. */
function pathBetween(holder: LayerEntry, moved: LayerEntry, plan: Plan): string | undefined {
  const lineage = lineageOf(moved)
  if (lineage.includes(holder)) return " "
  // Drawn layers only stand for the user's elements, which need not be siblings.
  if (!holder.isPart && !plan.root) return
  const siblings = holder.parent?.layer.children ?? []
  const sibling = lineage.find(({ parent }) => parent === holder.parent)
  if (!sibling || siblings.indexOf(sibling.layer) < siblings.indexOf(holder.layer)) return
  return sibling === moved ? " ~ " : " ~ * "
}

/** The selector of the innermost element around both, so that another copy of the component is not reached. */
function commonAncestor(one: LayerEntry, other: LayerEntry, plan: Plan): string {
  const around = lineageOf(other)
  const isInPage = ({ layer }: LayerEntry): boolean => Boolean(plan.root) || layer.type !== "markup"
  const common = lineageOf(one).find((entry) => around.includes(entry) && isInPage(entry))
  return common ? plan.selectorOf(common.layer) : ":root"
}

/** Whether `clip` is a state that any element around the layers may hold. */
export const isHeldAround = ({ state }: ClipPlan): boolean =>
  Boolean(state?.group.attribute && !state.group.carrier)

/** The selector of the element that starts `clip`, while the clip is to play. */
export function holderSelector(clip: ClipPlan, plan: Plan): string {
  const [holder] = splitPseudoElement(plan.selectorOf(clip.holder))
  return isHeldAround(clip) ? clip.trigger.when! : (holderInState(clip, holder) ?? holder)
}

function movedInState(target: Target, clip: ClipPlan, plan: Plan): string {
  const [moved] = splitPseudoElement(plan.selectorOf(target.layer))
  // Radix gives the attribute to each part that it mounts, such as a dialog and its overlay, and to nothing around them.
  if (isHeldAround(clip) && clip.state!.group.exit)
    return `${moved}:is(${clip.trigger.when}, ${clip.trigger.when} *)`
  if (isHeldAround(clip))
    return isCompound(moved) ? `${clip.trigger.when} ${moved}` : `${moved}:is(${clip.trigger.when} *)`
  const [holder] = splitPseudoElement(plan.selectorOf(clip.holder))
  const state = holderInState(clip, holder)
  if (!state) return moved
  if (moved === holder || moved.startsWith(`${holder} `)) return state + moved.slice(holder.length)

  const [holderEntry, movedEntry] = [clip.holder, target.layer].map((layer) => elementEntry(layer, plan))
  const path = pathBetween(holderEntry, movedEntry, plan)
  const [lead, last] = splitLast(moved)
  if (path === " ~ " && lead === splitLast(holder)[0]) return state + path + last
  if (path) return lead ? `${moved}:is(${state}${path}*)` : state + path + moved

  const has = `:has(${isCompound(state) ? state : `:is(${state})`})`
  if (lineageOf(holderEntry).includes(movedEntry)) return moved + has
  const around = commonAncestor(holderEntry, movedEntry, plan) + has
  return lead ? `${moved}:is(${around} *)` : `${around} ${moved}`
}

/** The selector of `target` while `clip` is to play. */
export function activeSelector(target: Target, clip: ClipPlan, plan: Plan): string {
  const [, pseudoElement] = splitPseudoElement(plan.selectorOf(target.layer))
  return movedInState(target, clip, plan) + pseudoElement + target.suffix
}
