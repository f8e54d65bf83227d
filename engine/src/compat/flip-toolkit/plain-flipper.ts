import { fail } from "../../errors.ts"
import { flipIdOf } from "../../layout/identify.ts"
import { FlipScope, type Recording } from "./scope.ts"
import { isFlipEnabled } from "./switch.ts"
import type { DecisionData, FlippedOptions, FlipperOptions } from "./types.ts"

export interface PlainFlipperOptions extends FlipperOptions {
  /** The element that the flipped ones lie in. */
  element: HTMLElement
}

export interface InvertedOptions extends Omit<FlippedOptions, "flipId" | "inverseFlipId"> {
  element: Element
  /** The flipped element whose animation it undoes. */
  parent: Element
}

/** Animates the elements that are added to it, from `recordBeforeUpdate` to `update`. */
export class PlainFlipper {
  private readonly options: PlainFlipperOptions
  private readonly scope = new FlipScope()
  private readonly elements = new Map<Element, FlippedOptions>()
  private before?: Recording

  constructor(options: PlainFlipperOptions) {
    this.options = options
  }

  addFlipped({ element, ...props }: FlippedOptions & { element: Element }): void {
    if (props.flipId === undefined) fail("addFlipped needs a flipId")
    element.setAttribute("data-flip-id", `${props.flipId}`)
    this.elements.set(element, props)
  }

  addInverted({ element, parent, ...props }: InvertedOptions): void {
    const inverseFlipId =
      flipIdOf(parent) ?? fail("addInverted needs a parent that has been given to addFlipped")
    this.elements.set(element, { ...props, inverseFlipId })
  }

  /** Call it just before the page changes. */
  recordBeforeUpdate(): void {
    this.before = isFlipEnabled() ? this.scope.record(this.onPage()) : undefined
  }

  /** Call it just after. The arguments are the decision data of before and after. */
  update(previous?: DecisionData["previous"], current?: DecisionData["current"]): void {
    const { before, options } = this
    this.before = undefined
    if (!before) return
    const onPage = this.onPage()
    // What this change has removed is let go.
    for (const element of before.propsOf.keys()) if (!onPage.has(element)) this.elements.delete(element)
    this.scope.play(onPage, { before, options, wrapper: options.element, decision: { previous, current } })
  }

  /** The older name of `update`. */
  onUpdate(previous?: DecisionData["previous"], current?: DecisionData["current"]): void {
    this.update(previous, current)
  }

  /** In the order of the page, which is that of a stagger. */
  private onPage(): Map<Element, FlippedOptions> {
    const connected = [...this.elements].filter(([element]) => element.isConnected)
    return new Map(
      connected.sort(([a], [b]) =>
        a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
      ),
    )
  }
}
