// A clip that came from a state, such as `:hover` or `:checked`, moves only what had a transition. The rest of that
// state's look is in the author's own rules, so the stage puts the markup in the state while it shows the clip.
import type { Clip, KeyspringDocument } from "keyspring"
import { cssString } from "@/formats/css-text.ts"
import { indexLayers, pastedLayerOf, sceneLayers } from "@/formats/scene/layers.ts"
import { TRIGGERS } from "@/formats/triggers.ts"
import { findRenames, renameInSelector } from "@/formats/scene/own-ids.ts"
import { posedAttribute, posedSelector } from "./stage-scene.ts"

type Undo = () => void

/** One small change to an element that might make a condition hold. */
type Attempt = (element: Element) => Undo | undefined

const SAMPLE_TEXTS: Record<string, string | undefined> = {
  email: "name@example.com",
  number: "1",
  url: "https://example.com",
}

function setAttribute(element: Element, name: string, value: string | null): Undo {
  const write = (text: string | null): void =>
    text === null ? element.removeAttribute(name) : element.setAttribute(name, text)
  const before = element.getAttribute(name)
  write(value)
  return () => write(before)
}

const undoAll =
  (undos: Undo[]): Undo =>
  () =>
    undos.toReversed().forEach((undo) => undo())

function lineageOf(element: Element | null): Element[] {
  return element ? [element, ...lineageOf(element.parentElement)] : []
}

const focus: Attempt = (element) =>
  undoAll([
    setAttribute(element, posedAttribute("focus"), ""),
    ...lineageOf(element).map((outer) => setAttribute(outer, posedAttribute("focus-within"), "")),
  ])

const tick: Attempt = (element) => {
  if (!(element instanceof HTMLInputElement)) return
  // Checking a radio button unchecks another.
  const inputs = [...(element.getRootNode() as ParentNode).querySelectorAll("input")]
  const wereChecked = inputs.map(({ checked }) => checked)
  element.checked = !element.checked
  return () => inputs.forEach((input, index) => (input.checked = wereChecked[index]))
}

const fill: Attempt = (element) => {
  if (!(element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement)) return
  const { value, type } = element
  if (/^(file|checkbox|radio)$/.test(type)) return
  element.value = value ? "" : (SAMPLE_TEXTS[type] ?? "Text")
  return () => (element.value = value)
}

/** A change for each class and attribute that `when` names, and for the states of controls. */
function attemptsFor(when: string): Attempt[] {
  const classes = [...when.matchAll(/\.([\w-]+)/g)].map(([, name]): Attempt => (element) => {
    element.classList.toggle(name)
    return () => element.classList.toggle(name)
  })
  const named = when.matchAll(
    /\[((?:data|aria)-[\w-]+|open|disabled|hidden)(?:=["']?([^\]"']*))?|:(open|disabled)\b/g,
  )
  const attributes = [...named].map(
    ([, inBrackets, value = "", name = inBrackets]): Attempt =>
      (element) =>
        setAttribute(element, name, element.getAttribute(name) === value ? null : value),
  )
  return [tick, fill, focus, ...attributes, ...classes.toReversed()]
}

/** Changes one element inside `scope` so that `holder` matches `when`, or stops matching it. */
export function setCondition(
  holder: Element,
  when: string,
  holds: boolean,
  scope: Element,
): Undo | undefined {
  if (!CSS.supports(`selector(${when})`) || holder.matches(when) === holds) return
  for (const attempt of attemptsFor(when)) {
    for (const element of [holder, ...scope.querySelectorAll("*")]) {
      const undo = attempt(element)
      if (holder.matches(when) === holds) return undo
      undo?.()
    }
  }
}

/** A clip's condition on the stage, where the ids of a second copy of some markup differ from the first's. */
export function conditionOnStage({ trigger, tracks }: Clip, document: KeyspringDocument): string | undefined {
  if (!trigger?.when) return
  const layers = sceneLayers(document)
  const markup = pastedLayerOf(indexLayers(layers).get(trigger.layer ?? tracks[0]?.layer))
  const renames = markup && findRenames(layers).get(markup.id)
  return renames ? renameInSelector(trigger.when, renames) : trigger.when
}

/** The element that carries a clip's trigger, and the element of the layer at the top of the scene that it is in. */
export function holderOf(
  { trigger, tracks }: Clip,
  root: ParentNode,
): { holder: Element; scope: Element } | undefined {
  const holder = root.querySelector(`[data-layer=${cssString(trigger?.layer ?? tracks[0]?.layer ?? "")}]`)
  const scope = lineageOf(holder).findLast((element) => element.hasAttribute("data-layer"))
  return holder && scope ? { holder, scope } : undefined
}

/** Whether showing `clip` means putting pasted markup in a state. */
export function hasPose({ trigger, tracks }: Clip, document: KeyspringDocument): boolean {
  const entry = indexLayers(sceneLayers(document)).get(trigger?.layer ?? tracks[0]?.layer)
  return Boolean(trigger && (trigger.when || TRIGGERS[trigger.type].gesture) && pastedLayerOf(entry))
}

/** Puts a picture of a scene in the state that holds `clip`, or in the one that it starts from. Returns the undoing. */
export function pose(clip: Clip, document: KeyspringDocument, root: ParentNode, isHeld: boolean): Undo {
  const { holder, scope } = (hasPose(clip, document) && holderOf(clip, root)) || {}
  if (!holder || !scope) return () => {}
  const names = TRIGGERS[clip.trigger!.type].gesture?.posed
  const when = conditionOnStage(clip, document)
  // Beside a hover, a press or the focus, the condition holds already as the clip starts.
  const undos = [
    when ? setCondition(holder, posedSelector(when), isHeld || Boolean(names), scope) : undefined,
  ]
  if (isHeld && names) {
    const reached = lineageOf(holder).flatMap((element) => [
      element,
      ...(element instanceof HTMLLabelElement && element.control ? [element.control] : []),
    ])
    undos.push(
      ...reached.flatMap((element) => names.map((name) => setAttribute(element, posedAttribute(name), ""))),
    )
    if (clip.trigger!.type === "focus") undos.push(focus(holder))
  }
  return undoAll(undos.filter((undo) => undo !== undefined))
}
