// What stands beside exported code: what the user's page must change, and where the format falls short.
import type { Replaced } from "keyspring"
import { asElement, cssPropertyOf, findElement } from "keyspring/studio"
import { quote } from "../document/input-error.ts"
import { SHAPE_ATTRIBUTE } from "../scene/shape-paths.ts"
import type { Format } from "./formats.ts"
import { isDrawn, splitOf } from "./plan/items.ts"
import { noteLibraryLimits } from "./plan/library-notes.ts"
import { placeOf, TRANSFORM_PROPERTIES } from "./plan/own-transform.ts"
import { allTargets, type ClipPlan, type Plan } from "./plan/plan.ts"
import { pinsOf } from "./plan/scroll.ts"
import { needsMachine } from "./plan/states.ts"
import { isHeld, isOnDemand } from "./plan/triggers.ts"

function describeReplaced({ kind, name, selector }: Replaced): string {
  const place = selector ? ` from ${selector}` : ""
  const pieces = {
    keyframes: `@keyframes ${name}`,
    declaration: name,
    class: `the class ${name}`,
    element: `<${name}>`,
  }
  return `Remove ${pieces[kind]}${place}.`
}

/** The wrappers and attributes that the editor added to the scene. */
function addedMarkup(plan: Plan): string[] {
  return allTargets(plan).flatMap((target) => {
    const selector = plan.selectorOf(target.layer)
    const split = splitOf(target)
    const letters = split === "letters" ? ", and each of its letters in <span data-letter>" : ""
    return [
      ...(split ? [`Wrap each word of ${selector} in <span data-word>${letters}.`] : []),
      ...(isDrawn(target)
        ? [`Give the SVG shape of ${selector}${target.suffix} the attribute pathLength="1".`]
        : []),
    ]
  })
}

/** The classes that the editor gave to pasted elements which had nothing to be selected by. */
function addedClasses(plan: Plan): string[] {
  const layers = new Set(allTargets(plan).map(({ layer }) => layer))
  const scene = (plan.document.layers ?? []).map(asElement)
  return [...layers].flatMap((layer) => {
    if (layer.selector || !plan.entryOf(layer).isPart) return []
    const { tag, attributes } = findElement(scene, layer.id) ?? {}
    const hasClass = attributes?.class?.split(/\s+/).includes(layer.id)
    return tag && !hasClass ? `Give the <${tag}> that moves the class ${layer.id}.` : []
  })
}

/** The basic shapes that morph, which only a path can do. */
function shapesToReplace(plan: Plan): string[] {
  const scene = (plan.document.layers ?? []).map(asElement)
  return allTargets(plan).flatMap(({ layer, tracks }) => {
    const morphs = tracks.some(({ property }) => property === "d")
    const { [SHAPE_ATTRIBUTE]: tag, d } = (morphs && findElement(scene, layer.id)?.attributes) || {}
    return tag ? `Make the <${tag}> that morphs a <path ${SHAPE_ATTRIBUTE}="${tag}" d="${d}">.` : []
  })
}

/** What a style sheet needs of the page for its states. */
function addedAttributes(plan: Plan): string[] {
  return plan.groups.flatMap(({ attribute, carrier, states, initial }) => {
    const place = carrier ? plan.selectorOf(carrier) : "an element around the layers"
    const names = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
      states.map(({ name }) => quote(name)),
    )
    return attribute ? `Set ${attribute} on ${place} to ${names}. It begins as ${quote(initial)}.` : []
  })
}

function addedWrappers(plan: Plan): string[] {
  return pinsOf(plan).map(
    ({ layer, className }) => `Wrap ${plan.selectorOf(layer)} in <div class="${className}">.`,
  )
}

/** What the user must change in their own page for the code to work there. */
export function pageChanges(plan: Plan, format: Format): string[] {
  if (plan.root || format.id === "html") return []
  const changes = [
    ...plan.document.clips.flatMap(({ replaces = [] }) => replaces.map(describeReplaced)),
    ...(plan.hasMarkup ? [] : [...addedClasses(plan), ...shapesToReplace(plan)]),
    ...(plan.isSheetAlone ? addedAttributes(plan) : []),
    ...(plan.isSheetAlone || format.isBare ? [...addedMarkup(plan), ...addedWrappers(plan)] : []),
  ]
  return [...new Set(changes)]
}

function notePlayClass({ name, trigger, holder, playClass }: ClipPlan, plan: Plan): void {
  const event = trigger.type === "click" ? "when it is clicked" : "when it comes into view"
  const moment = isOnDemand(trigger) ? "to play it" : event
  plan.note(
    `CSS cannot start ${quote(name)} by itself: add the class ${playClass} to ${plan.selectorOf(holder)} ${moment}.`,
  )
}

/** Notes what becomes of a transform that the user's element has, and that the document does not know of. */
function noteUnknownTransforms(plan: Plan, { engine }: Format, hasScene: boolean): void {
  const moved = new Set(
    allTargets(plan).flatMap(({ tracks }) => tracks.map(({ property }) => cssPropertyOf(property))),
  )
  const written = TRANSFORM_PROPERTIES.filter((name) => moved.has(name))
  if (!written.length || plan.root) return
  if (plan.additive) {
    plan.note(
      "The additive form keeps an element's own transform. Chromium and Safari run it on the main thread, clips that move the same thing add up, and in a style sheet a held clip jumps back.",
    )
  } else if (!hasScene && engine === "browser") {
    plan.note(
      `This replaces any ${written.join(" or ")} that your element has, as for centring. The additive form keeps it.`,
    )
  } else if (!hasScene && engine === "Motion") {
    plan.note(
      "Motion replaces any transform that your element has. To centre it, use the translate property.",
    )
  }
}

/** Notes the transforms of pasted elements that are written into the code, and no longer follow the user's CSS. */
function noteKnownTransforms(plan: Plan): void {
  for (const target of plan.root || plan.additive ? [] : allTargets(plan)) {
    const { layer, tracks } = target
    const written = tracks
      .map(({ property }) => placeOf(property, target))
      .find((name) => layer.own && name in layer.own)
    if (!written) continue
    plan.note(
      `The ${written} of ${plan.selectorOf(layer)} is written into the code. If a breakpoint changes it, or Tailwind 3 sets it, use the additive form.`,
    )
  }
}

function noteBrowserLimits(plan: Plan, { id }: Format): void {
  const { clips, note, plain } = plan
  if (allTargets(plan).some(({ tracks }) => tracks.some(({ property }) => property === "d")))
    note("Safari does not animate a path's d natively.")
  if (id === "waapi" || id === "player") return
  if (clips.some(({ trigger }) => trigger.type === "scroll")) {
    note(
      "Without scroll timelines, as in Firefox, a scroll clip stands in its resting pose. Inside a wrapper with overflow: hidden it stands still: use overflow: clip.",
    )
  }
  if (plain && clips.some(({ trigger }) => isHeld(trigger)))
    note("A transition has no keyframes, so the springs of held clips stay linear().")
}

/** Notes where the code will not do what the stage does, or not by itself. */
export function noteLimits(plan: Plan, format: Format, hasScene: boolean): void {
  const { engine } = format
  if (engine === "runtime") return
  for (const clip of plan.isSheetAlone ? plan.clips : []) if (clip.playClass) notePlayClass(clip, plan)
  for (const { name } of plan.isSheetAlone ? plan.groups.filter(needsMachine) : [])
    plan.note(
      `CSS cannot go from one state of ${quote(name)} to the next by itself. The first comments say when to.`,
    )
  noteUnknownTransforms(plan, format, hasScene)
  if (engine === "browser" && !plan.hasMarkup) noteKnownTransforms(plan)
  if (engine === "browser") noteBrowserLimits(plan, format)
  else if (engine) noteLibraryLimits(plan, engine)
}
