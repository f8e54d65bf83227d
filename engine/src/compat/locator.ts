import { Component, type ReactNode } from "react"
import { isElement } from "../dom/elements.ts"

interface Fiber {
  stateNode: unknown
  child: Fiber | null
  alternate: Fiber | null
}

/**
 * Finds the element that its child renders. Code written for the originals has class components and
 * components that take no ref as children, and React 19 has no `findDOMNode`, so this reads React's tree.
 */
export class Locator extends Component<{ children: ReactNode }> {
  get element(): HTMLElement | undefined {
    const own = (this as { _reactInternals?: Fiber })._reactInternals
    // React keeps two trees, and either may be the one on screen.
    for (let fiber of [own, own?.alternate]) {
      while (fiber && !isElement(fiber.stateNode)) fiber = fiber.child
      const element = fiber?.stateNode as HTMLElement | undefined
      if (element?.isConnected) return element
    }
    return undefined
  }

  override render(): ReactNode {
    return this.props.children
  }
}
