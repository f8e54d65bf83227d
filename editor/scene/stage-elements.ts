import { cssString } from "@/formats/css-text.ts"

/** The elements on the stage, by layer id. The stage fills it; others may measure them but not change them. */
export const stageElements = new Map<string, HTMLElement | SVGElement>()

/** What a layer is in a scene: an element, or a pseudo-element of one. */
export interface Drawn {
  element: HTMLElement | SVGElement
  pseudo?: "before" | "after"
}

/** Finds the layer `id` among the `elements` of a scene, the stage's by default. */
export function findDrawn(id: string, elements = stageElements): Drawn | undefined {
  const element = elements.get(id)
  if (element) return { element }
  const [first] = elements.values()
  for (const pseudo of ["before", "after"] as const) {
    const host = (first?.getRootNode() as ParentNode | undefined)?.querySelector<HTMLElement>(
      `[data-layer-${pseudo}=${cssString(id)}]`,
    )
    if (host) return { element: host, pseudo }
  }
}

export function computedStyleOf({ element, pseudo }: Drawn): CSSStyleDeclaration {
  return getComputedStyle(element, pseudo && `::${pseudo}`)
}
