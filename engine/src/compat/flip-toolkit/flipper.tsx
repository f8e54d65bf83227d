import { Component, createElement, createRef, type ReactNode } from "react"
import { isElement } from "../../dom/elements.ts"
import { RegistryContext, type Registry } from "./flipped.ts"
import { PlainFlipper, type PlainFlipperOptions } from "./plain-flipper.ts"
import type { FlipperProps } from "./props.ts"
import { FlipScope, type Recording } from "./scope.ts"
import { isFlipEnabled } from "./switch.ts"
import type { FlippedOptions } from "./types.ts"

class ReactFlipper extends Component<FlipperProps> {
  private readonly wrapper = createRef<HTMLElement>()
  private readonly registry: Registry = new Map()
  private readonly scope = new FlipScope()

  constructor(props: FlipperProps) {
    super(props)
    // Given an element and not a tag, the caller wants the class that needs no framework.
    if (isElement(props.element))
      return new PlainFlipper(props as object as PlainFlipperOptions) as object as ReactFlipper
  }

  override getSnapshotBeforeUpdate(previous: FlipperProps): Recording | null {
    if (Object.is(previous.flipKey, this.props.flipKey) || !isFlipEnabled()) return null
    return this.scope.record(this.findFlipped())
  }

  override componentDidUpdate(previous: FlipperProps, _state: unknown, before: Recording | null): void {
    if (!before) return
    const decision = { previous: previous.decisionData, current: this.props.decisionData }
    this.scope.play(this.findFlipped(), {
      before,
      decision,
      options: this.props,
      wrapper: this.wrapper.current!,
    })
  }

  override componentWillUnmount(): void {
    this.scope.removeExiting()
  }

  private findFlipped(): Map<Element, FlippedOptions> {
    const wrapper = this.wrapper.current!
    const propsOf = new Map<Element, FlippedOptions>()
    for (const root of new Set([wrapper.getRootNode() as ParentNode & Node, wrapper.ownerDocument])) {
      for (const element of root.querySelectorAll("[data-flip-config]")) {
        const props = this.registry.get(element.getAttribute("data-flip-config"))
        if (props) propsOf.set(element, props)
      }
    }
    return propsOf
  }

  override render(): ReactNode {
    const { element = "div", className, children } = this.props
    return (
      <RegistryContext.Provider value={this.registry}>
        {createElement(element, { className, ref: this.wrapper }, children)}
      </RegistryContext.Provider>
    )
  }
}

export type Flipper = ReactFlipper

/** Animates the `Flipped` elements inside it whenever `flipKey` changes. `new Flipper({ element })` gives the class that needs no framework. */
export const Flipper = ReactFlipper as typeof ReactFlipper &
  // JSX refuses a class if any of its constructors makes something without `props`.
  (new (options: PlainFlipperOptions) => PlainFlipper & Pick<ReactFlipper, "props">)
