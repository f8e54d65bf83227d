export interface LayoutProps {
  /** Animate changes of the element's box, or only that part of them. */
  layout?: boolean | "position" | "size" | "x" | "y" | "preserve-aspect"
  /** The newest element with this id flies from the one before it, and back when it goes. */
  layoutId?: string
  /** Animate only when this has changed. */
  layoutDependency?: unknown
  /** The point of its `layout` parent, from 0 to 1 on each axis, that it keeps its distance from. `false` for none. */
  layoutAnchor?: { x: number; y: number } | false
  /** `false` hides the earlier element with this `layoutId` at once. */
  layoutCrossfade?: boolean
  /** Accepted, but never needed: scrolling is worked out unasked. */
  layoutScroll?: boolean
  /** Go to each new place at once. The elements inside animate only what has changed within this one. */
  layoutRoot?: boolean
  onLayoutAnimationStart?(): void
  /** Not called for an animation that was replaced on its way. */
  onLayoutAnimationComplete?(): void
}
