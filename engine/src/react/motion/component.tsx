import { createElement, forwardRef, useContext, useMemo, useState } from "react"
import type { ElementType, ForwardRefExoticComponent, ReactNode } from "react"
import { fail } from "../../errors.ts"
import { isMotionValue } from "../../motion-value/motion-value.ts"
import { ConfigContext } from "../config.tsx"
import { PresenceContext } from "../presence/context.ts"
import { shareRef } from "../share-ref.ts"
import { useLayoutEffect } from "../use-layout-effect.ts"
import { createInstance } from "./instance.ts"
import { FeaturesContext } from "./lazy-motion.tsx"
import type { FeatureBundle } from "./node.ts"
import type { MotionProps } from "./props.ts"
import { sortProps } from "./render-props.ts"
import { TreeContext, useSubtree } from "./tree.ts"

export interface CreateOptions {
  /** Hand props such as `animate` on to the wrapped component as well. */
  forwardMotionProps?: boolean
}

/** Wraps a tag or a component. Without `features` of its own it uses those that `LazyMotion` has loaded. */
export function createMotionComponent(
  tag: ElementType,
  features?: FeatureBundle,
  options?: CreateOptions,
): ForwardRefExoticComponent<MotionProps> {
  const Motion = forwardRef<Element, MotionProps>(function Motion(props, ref): ReactNode {
    const tree = useContext(TreeContext)
    const config = useContext(ConfigContext)
    const presence = useContext(PresenceContext)
    const lazy = useContext(FeaturesContext)
    if (features && lazy.strict) fail("inside a strict LazyMotion, use m in place of motion")
    const sorted = sortProps(props, !!options?.forwardMotionProps)
    const [instance] = useState(() => createInstance(tag, props, sorted, tree, presence))
    const { node, markup } = instance
    const bundle = features ?? lazy.features
    const wanted = bundle.filter((feature) => feature.applies(props, node))
    const elementRef = useMemo(() => shareRef(ref, instance.setElement), [ref, instance])
    useLayoutEffect(() => instance.mount(), [instance])
    useLayoutEffect(() => {
      Object.assign(node, { props, config, presence })
      instance.commit(sorted, wanted)
    })

    const subtree = useSubtree(node, props, tree)
    const element = createElement(tag, {
      ...sorted.forwarded,
      ...markup.attributes,
      ...(isMotionValue(sorted.forwarded.children) && { children: markup.text }),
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
        {element}
      </TreeContext.Provider>
    )
  })
  Motion.displayName = `motion.${typeof tag === "string" ? tag : `create(${tag.displayName ?? tag.name ?? ""})`}`
  return Motion
}
