import type {
  ComponentPropsWithRef,
  ElementType,
  ForwardRefExoticComponent,
  JSX,
  ReactNode,
  SVGAttributes,
} from "react"
import { createMotionComponent, type CreateOptions } from "./component.tsx"
import { OWN_DIALECT } from "./dialect.ts"
import type { FeatureBundle } from "./node.ts"
import type { AnyMotionValue, MotionProps } from "./props.ts"

type Tag = keyof JSX.IntrinsicElements

/** `Props` with the motion props `Own`, in which a child may be a motion value. */
export type WithMotion<Props, Own = MotionProps> = Omit<Props, keyof Own | "children"> &
  Own & {
    children?: ("children" extends keyof Props ? Props["children"] : ReactNode) | AnyMotionValue
  }

/** The props of `motion[Name]` for an HTML tag. */
export type HTMLMotionProps<Name extends Tag, Own = MotionProps> = WithMotion<
  JSX.IntrinsicElements[Name],
  Own
>

/** The props of `motion` for an SVG tag or element type, where any attribute takes a motion value too. */
export type SVGMotionProps<
  Kind,
  Props = Kind extends Tag ? JSX.IntrinsicElements[Kind] : SVGAttributes<Kind>,
  Own = MotionProps,
> = WithMotion<
  { [Key in keyof Props]: Key extends "key" | "ref" ? Props[Key] : Props[Key] | AnyMotionValue },
  Own
>

export type MotionComponent<Name extends Tag, Own = MotionProps> = ForwardRefExoticComponent<
  Name extends Exclude<keyof SVGElementTagNameMap, keyof HTMLElementTagNameMap>
    ? SVGMotionProps<Name, JSX.IntrinsicElements[Name], Own>
    : HTMLMotionProps<Name, Own>
>

/** A component for each HTML and SVG tag. */
export type DOMMotionComponents<Own = MotionProps> = { readonly [Name in Tag]: MotionComponent<Name, Own> }

/** Makes a component animatable. It must hand `ref` and `style` on to one element. */
export interface Create<Own> {
  <Type extends ElementType>(
    component: Type,
    options?: CreateOptions,
  ): ForwardRefExoticComponent<WithMotion<ComponentPropsWithRef<Type>, Own>>
  (tag: string, options?: CreateOptions): MotionComponent<"div", Own>
}

/** A component for each tag, and `create` for anything else. Calling it is the older spelling of `create`. */
export type MotionFactory<Own = MotionProps> = DOMMotionComponents<Own> & {
  create: Create<Own>
} & Create<Own>

export function createFactory<Own = MotionProps>(
  features?: FeatureBundle,
  dialect = OWN_DIALECT,
): MotionFactory<Own> {
  const create = (tag: ElementType, options?: CreateOptions): unknown =>
    createMotionComponent(tag, dialect, features, options)
  const made: Record<string | symbol, unknown> = { create }
  return new Proxy(create, {
    // Bundlers, promises and React's tools probe objects for names that are no tags.
    get: (_, name) =>
      made[name] ??
      (/^(?!then$)[a-z][\w-]*$/.test(String(name)) ? (made[name] = create(name as Tag)) : undefined),
  }) as MotionFactory<Own>
}

/** `motion` without its features, which come from `LazyMotion`. */
export const m = /* @__PURE__ */ createFactory()
