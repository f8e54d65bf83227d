import { cloneElement, Component, version, type ReactElement, type Ref } from "react"
import { isElement } from "../../dom/elements.ts"
import { warnInDevelopment } from "../../errors.ts"
import { pinPlaces } from "../../layout/leave.ts"
import { takeSnapshot, type Place } from "../../layout/snapshot.ts"
import { shareRef } from "../share-ref.ts"

type Child = ReactElement<{ ref?: Ref<HTMLElement> }> & { ref?: Ref<HTMLElement> }

interface PopChildProps {
  children: ReactElement
  enabled: boolean
  isPresent: boolean
}

/** Takes a leaving child out of the flow. Only a class can measure just before React changes the page. */
export class PopChild extends Component<PopChildProps> {
  /** Whatever the child gave its ref, which may be a handle. */
  private element?: unknown
  private holds: Animation[] = []
  private shared?: [theirs: Ref<HTMLElement> | undefined, ours: Ref<HTMLElement>]

  override getSnapshotBeforeUpdate(previous: PopChildProps): Place | null {
    const leaves = this.props.enabled && previous.isPresent && !this.props.isPresent
    if (!leaves) return null
    if (isElement(this.element)) return takeSnapshot([this.element]).get(this.element) ?? null
    warnInDevelopment(
      'under mode="popLayout" a child must hand its ref on to an element, or it leaves in the flow',
    )
    return null
  }

  override componentDidUpdate(_props: unknown, _state: unknown, place: Place | null): void {
    if (place?.element.isConnected) this.holds = pinPlaces([place]).get(place.element)!
    if (this.props.isPresent) this.componentWillUnmount()
  }

  override componentWillUnmount(): void {
    for (const hold of this.holds.splice(0)) hold.cancel()
  }

  override render(): ReactElement {
    const child = this.props.children as Child
    if (!this.props.enabled) return child
    const theirs = version.startsWith("18.") ? child.ref : child.props.ref
    if (!this.shared || this.shared[0] !== theirs) {
      this.shared = [theirs, shareRef(theirs, (element) => (this.element = element))]
    }
    return cloneElement(child, { ref: this.shared[1] })
  }
}
