import type {
  ComponentPropsWithRef,
  ElementType,
  ForwardRefExoticComponent,
  JSX,
  ReactNode,
  SVGAttributes,
} from "react"
import { createMotionComponent, type CreateOptions } from "./component.tsx"
import type { FeatureBundle } from "./node.ts"
import type { AnyMotionValue, MotionProps } from "./props.ts"

type Tag = keyof JSX.IntrinsicElements

type WithMotion<Props> = Omit<Props, keyof MotionProps | "children"> &
  MotionProps & {
    children?: ("children" extends keyof Props ? Props["children"] : ReactNode) | AnyMotionValue
  }

/** The props of `motion[Name]` for an HTML tag. */
export type HTMLMotionProps<Name extends Tag> = WithMotion<JSX.IntrinsicElements[Name]>

/** The props of `motion` for an SVG tag or element type, where any attribute takes a motion value too. */
export type SVGMotionProps<
  Kind,
  Props = Kind extends Tag ? JSX.IntrinsicElements[Kind] : SVGAttributes<Kind>,
> = WithMotion<{
  [Key in keyof Props]: Key extends "key" | "ref" ? Props[Key] : Props[Key] | AnyMotionValue
}>

export type MotionComponent<Name extends Tag> = ForwardRefExoticComponent<
  Name extends Exclude<keyof SVGElementTagNameMap, keyof HTMLElementTagNameMap>
    ? SVGMotionProps<Name>
    : HTMLMotionProps<Name>
>

/** Makes a component animatable. It must hand `ref` and `style` on to one element. */
interface Create {
  <Type extends ElementType>(
    component: Type,
    options?: CreateOptions,
  ): ForwardRefExoticComponent<WithMotion<ComponentPropsWithRef<Type>>>
  (tag: string, options?: CreateOptions): MotionComponent<"div">
}

/** A component for each HTML and SVG tag, and `create` for anything else. Calling it is the older spelling of `create`. */
export type MotionFactory = { readonly [Name in Tag]: MotionComponent<Name> } & { create: Create } & Create

export function createFactory(features?: FeatureBundle): MotionFactory {
  const create = (tag: ElementType, options?: CreateOptions): unknown =>
    createMotionComponent(tag, features, options)
  const made: Record<string | symbol, unknown> = { create }
  return new Proxy(create, {
    // Bundlers, promises and React's tools probe objects for names that are no tags.
    get: (_, name) =>
      made[name] ??
      (/^(?!then$)[a-z][\w-]*$/.test(String(name)) ? (made[name] = create(name as Tag)) : undefined),
  }) as MotionFactory
}

/** `motion` without its features, which come from `LazyMotion`. */
export const m = /* @__PURE__ */ createFactory()
