import type { ForwardRefExoticComponent, JSX, PropsWithoutRef, RefAttributes, SVGAttributes } from "react"
import type * as own from "../../react/motion/factory.ts"
import type { MotionProps } from "./dialect.ts"

export type HTMLMotionProps<Name extends keyof JSX.IntrinsicElements> = own.HTMLMotionProps<Name, MotionProps>

export type SVGMotionProps<Kind> = own.SVGMotionProps<Kind, SVGAttributes<Kind>, MotionProps>

export type DOMMotionComponents = own.DOMMotionComponents<MotionProps>

export type ForwardRefComponent<Target, Props> = ForwardRefExoticComponent<
  PropsWithoutRef<Props> & RefAttributes<Target>
>
