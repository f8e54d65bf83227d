import { createElement, forwardRef, useContext, useInsertionEffect, useMemo, useState } from "react"
import type { ElementType, ForwardRefExoticComponent, ReactNode } from "react"
import { fail } from "../../errors.ts"
import { isMotionValue } from "../../motion-value/motion-value.ts"
import { ConfigContext } from "../config.tsx"
import { PresenceContext } from "../presence/context.ts"
import { shareRef } from "../share-ref.ts"
import { useIsServerRender } from "../use-is-server-render.ts"
import { useLayoutEffect } from "../use-layout-effect.ts"
import type { Dialect } from "./dialect.ts"
import { Instance } from "./instance.ts"
import { FeaturesContext } from "./lazy-motion.tsx"
import { POSE_SHEET } from "./markup.ts"
import type { FeatureBundle } from "./node.ts"
import type { MotionProps } from "./props.ts"
import { sortProps } from "./render-props.ts"
import { TreeContext, useSubtree } from "./tree.ts"

export interface CreateOptions {
  /** Hand props such as `animate` on to the wrapped component as well. */
  forwardMotionProps?: boolean
}

const wrapped = /* @__PURE__ */ new WeakMap<object, ElementType>()

/** Wraps a tag or a component. Without `features` of its own it uses those that `LazyMotion` has loaded. */
export function createMotionComponent(
  tag: ElementType,
  dialect: Dialect,
  features?: FeatureBundle,
  options?: CreateOptions,
): ForwardRefExoticComponent<MotionProps> {
  const Motion = forwardRef<Element, MotionProps>(function Motion(given, ref): ReactNode {
    const props = dialect.translate?.(given) ?? given
    const tree = useContext(TreeContext)
    const settings = useContext(ConfigContext)
    const config = { ...settings, reducedMotion: settings.reducedMotion ?? dialect.reducedMotion }
    const presence = useContext(PresenceContext)
    const lazy = useContext(FeaturesContext)
    if (features && lazy.strict) fail("inside a strict LazyMotion, use m in place of motion")
    const sorted = sortProps(props, !!options?.forwardMotionProps, dialect.model)
    const isServed = useIsServerRender()
    const [instance] = useState(
      () => new Instance({ tag, props, sorted, tree, presence, isServed, config, dialect }),
    )
    const { node, markup } = instance
    const bundle = features ?? lazy.features
    const wanted = bundle.filter((feature) => feature.applies(props, node))
    const elementRef = useMemo(() => shareRef(ref, instance.setElement), [ref, instance])
    useInsertionEffect(() => instance.live(), [instance])
    useLayoutEffect(() => instance.show(), [instance])
    useLayoutEffect(() => {
      Object.assign(node, { props, config, presence })
      instance.commit(sorted, wanted)
    })

    const subtree = useSubtree(node, props, tree)
    const element = createElement(tag, {
      ...sorted.forwarded,
      ...markup.attributes,
      ...(isMotionValue(sorted.forwarded.children) && { children: instance.text }),
      style: { ...sorted.style, ...markup.style },
      ref: elementRef,
    })
    return (
      <TreeContext.Provider value={subtree}>
        {bundle.map(
          (feature, index) =>
            feature.View &&
            wanted.includes(feature) && <feature.View key={index} node={node} props={props} />,
        )}
        {markup.usesSheet && (
          <style href="keyspring-pose" precedence="keyspring">
            {POSE_SHEET}
          </style>
        )}
        {element}
      </TreeContext.Provider>
    )
  })
  Motion.displayName = `motion.${typeof tag === "string" ? tag : `create(${tag.displayName ?? tag.name ?? ""})`}`
  wrapped.set(Motion, tag)
  return Motion
}

/** Whether `component` was made by `motion` or `m`. */
export function isMotionComponent(component: unknown): boolean {
  return wrapped.has(component as object)
}

/** The tag or component that a `motion` component wraps. */
export function unwrapMotionComponent(component: unknown): ElementType | undefined {
  return wrapped.get(component as object)
}
