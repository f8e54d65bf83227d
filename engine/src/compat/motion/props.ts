import type { ForwardRefExoticComponent, JSX, PropsWithoutRef, RefAttributes, SVGAttributes } from "react"
import type * as own from "../../react/motion/factory.ts"
import type { MotionProps } from "./dialect.ts"

/** The props of the `motion` component of an HTML tag. */
export type HTMLMotionProps<Name extends keyof JSX.IntrinsicElements> = own.HTMLMotionProps<Name, MotionProps>

/** The props of the `motion` component of an SVG element. */
export type SVGMotionProps<Kind> = own.SVGMotionProps<Kind, SVGAttributes<Kind>, MotionProps>

/** The `motion` component of each tag. */
export type DOMMotionComponents = own.DOMMotionComponents<MotionProps>

/** A `motion` component that takes a ref. */
export type ForwardRefComponent<Target, Props> = ForwardRefExoticComponent<
  PropsWithoutRef<Props> & RefAttributes<Target>
>
