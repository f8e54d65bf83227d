import { asElement, cssPropertyOf, findElement, type Replaced } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { splitOf } from "./items.ts"
import { TRANSFORM_PROPERTIES } from "./own-transform.ts"
import { allTargets, type Plan, type Target } from "./plan.ts"

/** Whether the target's shape is drawn along its length, which is reckoned from 0 to 1. */
export function isDrawn({ tracks }: Target): boolean {
  return tracks.some(({ property }) => /^path(Length|Spacing|Offset)$/.test(property))
}

/** The wrappers and attributes that the editor added to the scene, for code that cannot add them itself. */
export function markupChanges(plan: Plan): string[] {
  const changes = allTargets(plan).flatMap((target) => {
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
  return [...new Set(changes)]
}

/** The classes that the editor gave to pasted elements which had nothing to be selected by. */
export function addedClasses(plan: Plan): string[] {
  const unnamed = new Set(allTargets(plan).map(({ layer }) => layer))
  const scene = (plan.document.layers ?? []).map(asElement)
  return [...unnamed].flatMap((layer) => {
    if (layer.selector || !plan.entryOf(layer).isPart) return []
    const { tag, attributes } = findElement(scene, layer.id) ?? {}
    const hasClass = attributes?.class?.split(/\s+/).includes(layer.id)
    return tag && !hasClass ? `Give the <${tag}> that moves the class ${layer.id}.` : []
  })
}

function describeReplaced({ kind, name, selector }: Replaced): string {
  switch (kind) {
    case "keyframes":
      return `@keyframes ${name}`
    case "declaration":
      return selector ? `${name} from ${selector}` : name
    case "class":
      return `the class ${name}${selector ? ` from ${selector}` : ""}`
    case "element":
      return `<${name}>${selector ? ` from ${selector}` : ""}`
  }
}

/** The user's own code that would play beside the export. */
export function removals({ document }: Pick<Plan, "document">): string[] {
  const pieces = document.clips.flatMap(({ replaces = [] }) => replaces.map(describeReplaced))
  return [...new Set(pieces)].map((piece) => `Remove ${piece}.`)
}

/** Notes what becomes of a transform that the user's element has, and that the document does not know of. */
export function noteUnknownTransforms(plan: Plan): void {
  const moved = allTargets(plan).flatMap(({ tracks }) =>
    tracks.map(({ property }) => cssPropertyOf(property)),
  )
  const written = TRANSFORM_PROPERTIES.filter((name) => moved.includes(name))
  if (!written.length) return
  if (plan.additive) {
    plan.note(
      "Additive motion keeps an element's own transform, but Chromium and Safari run it on the main thread, and clips that move the same thing add up.",
    )
  } else if (!plan.document.layers) {
    plan.note(
      `This replaces any ${written.join(" or ")} that your element has, as for centring. The additive form keeps it.`,
    )
  }
}

/** Notes what browsers differ on when they animate these clips natively. */
export function noteBrowserLimits(plan: Plan): void {
  const morphing = allTargets(plan).find(({ tracks }) => tracks.some(({ property }) => property === "d"))
  if (morphing) plan.note(`Safari does not animate the d of ${quote(morphing.layer.id)} natively.`)
}
