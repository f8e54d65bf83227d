import { createElement, forwardRef, useContext, useMemo, useState } from "react"
import type { ElementType, ForwardRefExoticComponent, ReactNode } from "react"
import { fail } from "../../errors.ts"
import { isMotionValue } from "../../motion-value/motion-value.ts"
import type { Values } from "../../values/channels.ts"
import { ConfigContext } from "../config.tsx"
import { PresenceContext, type Presence } from "../presence/context.ts"
import { shareRef } from "../share-ref.ts"
import { useLayoutEffect } from "../use-layout-effect.ts"
import { FeaturesContext } from "./lazy-motion.tsx"
import { runFeatures, type Feature, type FeatureBundle, type MotionNode, type Running } from "./node.ts"
import type { MotionProps } from "./props.ts"
import { sortProps, toMarkup, type SortedProps } from "./render-props.ts"
import { adoptChannels, showValues, type Bindings } from "./style-values.ts"
import { TreeContext, useSubtree, type Tree } from "./tree.ts"
import { asDefinition, leadsVariants, resolveDefinition, valuesOf } from "./variants.ts"

export interface CreateOptions {
  /** Hand props such as `animate` on to the wrapped component as well. */
  forwardMotionProps?: boolean
}

/** The node of a new component, and what it renders for as long as it lives: later values never pass through React. */
function createInstance(
  tag: ElementType,
  props: MotionProps,
  sorted: SortedProps,
  tree: Tree,
  presence: Presence | null,
) {
  const follows = props.variants && props.inherit !== false && !leadsVariants(props)
  const { initial = follows ? tree.initial : undefined, animate = follows ? tree.animate : undefined } = props
  const skipsEntrance = initial === false || presence?.initial === false
  const first = valuesOf(resolveDefinition(asDefinition(initial), props), "first")
  const arrived = skipsEntrance && asDefinition(animate)
  const values = arrived ? valuesOf(resolveDefinition(arrived, props), "last") : first
  const shown: Values = { ...sorted.statics }
  for (const name in sorted.moving) shown[name] = sorted.moving[name].get()
  Object.assign(shown, values)
  const node = {
    parent: tree.parent,
    leader: follows ? tree.leader : undefined,
    initial: values,
    skipsEntrance,
    statics: {},
  } as MotionNode
  const text = isMotionValue(sorted.forwarded.children) ? sorted.forwarded.children.get() : undefined
  const bindings: Bindings = new Map()
  return {
    node,
    shown,
    text,
    bindings,
    running: new Map<Feature, Running | undefined>(),
    markup: toMarkup(shown, tag, sorted.style),
    isOnPage: false,
    adopted: undefined as Element | undefined,
  }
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
    const { node, shown, markup, running, bindings } = instance
    const bundle = features ?? lazy.features
    const wanted = bundle.filter((feature) => feature.applies(props, node))
    const elementRef = useMemo(() => shareRef(ref, (element) => (node.element = element)), [ref, node])

    const [release] = useState(() => (): void => {
      runFeatures(node, running, [])
      for (const [, unbind] of bindings.values()) unbind()
      bindings.clear()
    })
    useLayoutEffect(() => {
      instance.isOnPage = true
      return () => {
        instance.isOnPage = false
        // StrictMode unmounts and mounts again at once, which must not restart anything.
        queueMicrotask(() => instance.isOnPage || release())
      }
    }, [instance, release])
    useLayoutEffect(() => {
      Object.assign(node, { props, config, presence })
      if (!node.element) return
      if (instance.adopted !== node.element) {
        release()
        node.isMounted = false
        adoptChannels((instance.adopted = node.element), shown, sorted.style)
      }
      showValues(node, bindings, sorted, shown)
      node.isMounted = true
      runFeatures(node, running, wanted)
    })

    const { children } = sorted.forwarded
    const text = isMotionValue(children) ? children : undefined
    useLayoutEffect(() => {
      if (!text) return
      const show = (): void => void (node.element.textContent = `${text.get()}`)
      show()
      return text.on("change", show)
    }, [text, node])

    const subtree = useSubtree(node, props, tree)
    const element = createElement(tag, {
      ...sorted.forwarded,
      ...markup.attributes,
      ...(text && { children: instance.text }),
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
