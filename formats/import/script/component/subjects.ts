// The layer for an element of a view: its part in the scene, or else a stand-in that is named after it.
import { cssIdentifier } from "../../../css-text.ts"
import { dataLayerSelector } from "../../../export/plan/layers.ts"
import type { Subject } from "../../draft.ts"
import { subjectAt } from "../../subjects.ts"
import { isAnimatedTag } from "../motion/elements.ts"
import { classNamesOf } from "../values/class-names.ts"
import { markSelector } from "./html.ts"
import type { View, ViewElement } from "./view.ts"

export type SubjectFinder = (element: ViewElement) => Subject

function ownSelector({ props }: ViewElement): string | undefined {
  const { "data-layer": layer, id } = props
  if (typeof layer === "string") return dataLayerSelector({ id: layer })
  if (typeof id === "string" && id) return `#${cssIdentifier(id)}`
  // Several classes are usually utilities, which say nothing about what an element is.
  const className = classNamesOf([props.class, props.className])
  return /^\S+$/.test(className) ? `.${cssIdentifier(className)}` : undefined
}

function selectorByPlace(element: ViewElement): string | undefined {
  const { parent } = element
  const around = parent && ownSelector(parent)
  return around && `${around} > :nth-child(${parent.children.indexOf(element) + 1})`
}

function lookOf({ name, content, props }: ViewElement): Partial<Subject> {
  const words = content.every((node) => typeof node === "string") ? content.join("").trim() : ""
  if (words && /^(h\d|p|span)$/.test(name)) return { type: "text", text: words }
  return typeof props.d === "string" ? { type: "path", d: props.d } : {}
}

/** Finds the subjects of elements. Those of `drawn` are in the scene. */
export function createSubjectFinder(drawn?: View): SubjectFinder {
  const subjects = new Map<ViewElement, Subject>()
  drawn?.elements.forEach((element, index) =>
    subjects.set(element, { key: markSelector(index), name: "element", selector: markSelector(index) }),
  )
  const taken = new Set<string | undefined>()

  function standInFor(element: ViewElement): Subject {
    const selector = ownSelector(element)
    // A call on its selector moves the same layer, unless another element had that selector first.
    const key = selector && !taken.has(selector) ? subjectAt(selector).key : element
    taken.add(selector)
    const name =
      (selector && subjectAt(selector).name) ||
      element.tag.replace(/^\w+\.|^Motion/, "").replace(/^div$/, "box")
    let { parent } = element
    while (parent && !isAnimatedTag(parent)) parent = parent.parent
    return {
      key,
      name,
      selector: selector ?? selectorByPlace(element),
      parent: parent && subjectOf(parent),
      ...lookOf(element),
    }
  }

  function subjectOf(element: ViewElement): Subject {
    if (!subjects.has(element)) subjects.set(element, standInFor(element))
    return subjects.get(element)!
  }
  return subjectOf
}
