// How a view's elements are tied to the script: by their refs, and by the functions that handle their events.
import type { Handlers } from "../callbacks.ts"
import { nodesIn } from "../syntax.ts"
import { Closure, Opaque, type Known } from "../values/known.ts"
import type { SubjectFinder } from "./subjects.ts"
import type { ViewElement } from "./view.ts"

/** The variable that a `ref` fills: as in `ref={card}`, Vue's `ref="card"` or `ref={(el) => (cards.current[i] = el)}`. */
function variableOf(ref: Known): string | undefined {
  if (typeof ref === "string") return ref
  if (ref instanceof Opaque) return ref.variable ?? ref.name
  if (!(ref instanceof Closure)) return
  for (const node of nodesIn(ref.node)) {
    const isCurrent =
      node.type === "MemberExpression" &&
      "name" in node.property &&
      /^(current|value)$/.test(`${node.property.name}`)
    if (isCurrent && node.object.type === "Identifier") return node.object.name
  }
}

export interface Bindings {
  references: Map<string, string[]>
  handlers: Handlers
}

export function findBindings(elements: ViewElement[], subjectOf: SubjectFinder): Bindings {
  const references = new Map<string, string[]>()
  const handlers: Handlers = new Map()
  for (const element of elements) {
    const variable = variableOf(element.props.ref)
    const events = Object.entries(element.props).filter(([name]) => /^on[A-Z:a-z]/.test(name))
    if (!variable && !events.length) continue
    const { selector, name } = subjectOf(element)
    if (variable && selector) references.set(variable, [...(references.get(variable) ?? []), selector])
    for (const [prop, handler] of events) {
      if (!(handler instanceof Closure) || handlers.has(handler.node)) continue
      const target = selector ?? new Opaque(variable ?? name, element.node)
      handlers.set(handler.node, { type: prop.replace(/^on:?/, "").toLowerCase(), target })
    }
  }
  return { references, handlers }
}
