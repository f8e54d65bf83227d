import { Component, type ReactNode } from "react"
import { isElement } from "../dom/elements.ts"

interface Fiber {
  stateNode: unknown
  child: Fiber | null
  sibling: Fiber | null
  alternate: Fiber | null
}

/** The first element under `fiber`. A child may render nothing, and leave it to the next. */
function firstElement(fiber: Fiber): HTMLElement | undefined {
  if (isElement(fiber.stateNode)) return fiber.stateNode as HTMLElement
  for (let child = fiber.child; child; child = child.sibling) {
    const element = firstElement(child)
    if (element) return element
  }
}

/**
 * Finds the element that its child renders. Code written for the originals has class components and
 * components that take no ref as children, and React 19 has no `findDOMNode`, so this reads React's tree.
 */
export class Locator extends Component<{ children: ReactNode }> {
  get element(): HTMLElement | undefined {
    const own = (this as { _reactInternals?: Fiber })._reactInternals
    // React keeps two trees, and either may be the one on screen.
    for (const fiber of [own, own?.alternate]) {
      const element = fiber && firstElement(fiber)
      if (element?.isConnected) return element
    }
    return undefined
  }

  override render(): ReactNode {
    return this.props.children
  }
}
