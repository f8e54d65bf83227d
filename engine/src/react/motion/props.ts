import type { CSSProperties, RefObject } from "react"
import type { Target } from "../../animate/target.ts"
import type { Point } from "../../dom/geometry.ts"
import type { DragAxis, Sides } from "../../gestures/drag-bounds.ts"
import type { PanHandler } from "../../gestures/pan.ts"
import type { MotionValue } from "../../motion-value/motion-value.ts"
import type { InertiaOptions, Transition } from "../../timing/transition.ts"
import type { Channel } from "../../values/names.ts"
import type { Value } from "../../values/value.ts"
import type { VariantControls } from "../hooks/use-animation.ts"
import type { DragControls } from "../hooks/use-drag-controls.ts"
import type { ViewportOptions } from "../hooks/use-in-view.ts"
import type { LayoutProps } from "../layout/props.ts"

/** The name of a variant, or of several. */
export type VariantLabels = string | readonly string[]

/** Gets the component's `custom` and its present values, and returns a target or another variant's label. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each variant says for itself what its `custom` is
export type VariantFunction = (custom: any, current: Record<string, Value>) => Target | string

/** The values of one variant, or a function from `custom` to those. */
export type Variant = Target | VariantFunction

/** A component's variants by name. */
export type Variants = Record<string, Variant>

/** What to animate to: values, or the labels of variants. */
export type Definition = Variant | VariantLabels

export type AnyMotionValue = MotionValue<number> | MotionValue<string> | MotionValue<Value>

/** The `style` of a `motion` component, which takes channels and motion values too. */
export type MotionStyle = {
  [Name in Exclude<keyof CSSProperties, Channel>]?: CSSProperties[Name] | AnyMotionValue
} & { [Name in Channel]?: Value | AnyMotionValue } &
  // Names that are patterns would keep every interface, `CSSProperties` too, from being a style.
  ({ [name: `--${string}`]: Value | AnyMotionValue | undefined } | object)

export interface AnimationProps {
  /** The values of the first render. `false` starts at `animate`, with no entrance. */
  initial?: Definition | boolean
  animate?: Definition | VariantControls | boolean
  /** Played when `AnimatePresence` removes the component. */
  exit?: Definition
  /** For every target that has none of its own. */
  transition?: Transition
  variants?: Variants
  /** Handed to variants that are functions. */
  custom?: unknown
  /** `false` ignores the labels of the components above. */
  inherit?: boolean
  style?: MotionStyle
  onAnimationStart?(definition: Definition): void
  /** Not called for an animation that was replaced on its way. */
  onAnimationComplete?(definition: Definition): void
  /** Called once in each frame in which a value changed. */
  onUpdate?(latest: Record<string, Value>): void
}

/** Gets the event, and where on the page it happened. */
export type PointerHandler = (event: PointerEvent, info: { point: Point }) => void

export interface GestureProps {
  whileHover?: Definition
  /** While pressed by a pointer or by the keyboard. */
  whileTap?: Definition
  /** While it has the kind of focus that shows a ring. */
  whileFocus?: Definition
  whileInView?: Definition
  viewport?: ViewportOptions
  onHoverStart?: PointerHandler
  onHoverEnd?: PointerHandler
  onTapStart?: PointerHandler
  onTap?: PointerHandler
  /** The press ended elsewhere, or became a drag. */
  onTapCancel?: PointerHandler
  onViewportEnter?(entry: IntersectionObserverEntry): void
  onViewportLeave?(entry: IntersectionObserverEntry): void
}

/** The props that make a component draggable. */
export interface DragProps {
  drag?: boolean | DragAxis
  whileDrag?: Definition
  /** Limits on `x` and `y` in pixels, or the ref of an element to stay within. */
  dragConstraints?: Sides | RefObject<Element | null> | false
  /** The part of a pull beyond the constraints that gets through. Defaults to 0.35. */
  dragElastic?: number | boolean | Sides
  dragMomentum?: boolean
  dragTransition?: InertiaOptions
  dragSnapToOrigin?: boolean | DragAxis
  dragDirectionLock?: boolean
  /** Let a draggable ancestor be dragged as well. */
  dragPropagation?: boolean
  /** `false` leaves starting a drag to `dragControls`. */
  dragListener?: boolean
  dragControls?: DragControls
  onDragStart?: PanHandler
  onDrag?: PanHandler
  onDragEnd?: PanHandler
  /** Gets the constraints of a ref in pixels as a drag begins, and may return others to use. */
  onMeasureDragConstraints?(constraints: Required<Sides>): Sides | void
  /** Motion values to drag in place of the element's own `x` and `y`. */
  _dragX?: MotionValue<number>
  _dragY?: MotionValue<number>
  onDirectionLock?(axis: DragAxis): void
  onDragTransitionEnd?(): void
  onPanSessionStart?: PointerHandler
  onPanStart?: PanHandler
  onPan?: PanHandler
  onPanEnd?: PanHandler
}

/** What a `motion` component takes on top of its element's own props. */
export interface MotionProps extends AnimationProps, GestureProps, DragProps, LayoutProps {}

const MOTION_PROP =
  /^(initial|animate|exit|transition|variants|custom|inherit|viewport|transformTemplate|onUpdate|onDirectionLock|onMeasureDragConstraints|onAnimation(Start|Complete)|onDrag(Start|End|TransitionEnd)?|drag)$|^(while|_?drag)[A-Z]|^(layout|on(Hover|Tap|Pan|Viewport|Layout))/

/** Whether the prop `name` is meant for Keyspring, and not for the element. */
export function isMotionProp(name: string): boolean {
  return MOTION_PROP.test(name)
}
