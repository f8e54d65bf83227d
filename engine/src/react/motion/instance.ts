import type { ElementType } from "react"
import type { Stop } from "../../dom/listen.ts"
import { isMotionValue, type MotionValue } from "../../motion-value/motion-value.ts"
import type { Value, Values } from "../../values/value.ts"
import type { Presence } from "../presence/context.ts"
import { runFeatures, type Feature, type FeatureBundle, type MotionNode, type Running } from "./node.ts"
import type { MotionProps } from "./props.ts"
import { toMarkup, type SortedProps } from "./render-props.ts"
import { adoptChannels, showValues, type ShownValues } from "./style-values.ts"
import type { Tree } from "./tree.ts"
import { asDefinition, leadsVariants, resolveDefinition, valuesOf } from "./variants.ts"

/** The life of one `motion` component outside React's render. */
export interface Instance {
  node: MotionNode
  /** What React renders for as long as the component lives. Later values never pass through it. */
  markup: { style: Values; attributes: Values; text?: Value }
  setElement(element: Element): void
  /** Brings the element and the features up to date with a render. */
  commit(sorted: SortedProps, wanted: FeatureBundle): void
  mount(): Stop
}

function createNode(props: MotionProps, tree: Tree, presence: Presence | null): MotionNode {
  const follows = props.variants && props.inherit !== false && !leadsVariants(props)
  const { initial = follows ? tree.initial : undefined, animate = follows ? tree.animate : undefined } = props
  const skipsEntrance = initial === false || presence?.initial === false
  const arrived = skipsEntrance && asDefinition(animate)
  const values = valuesOf(
    resolveDefinition(arrived || asDefinition(initial), props),
    arrived ? "last" : "first",
  )
  const leader = follows ? tree.leader : undefined
  return { parent: tree.parent, leader, initial: values, skipsEntrance, statics: {} } as MotionNode
}

function textOf({ forwarded: { children } }: SortedProps): MotionValue<Value> | undefined {
  return isMotionValue(children) ? children : undefined
}

export function createInstance(
  tag: ElementType,
  props: MotionProps,
  first: SortedProps,
  tree: Tree,
  presence: Presence | null,
): Instance {
  const node = createNode(props, tree, presence)
  const shown: Values = { ...first.statics }
  for (const name in first.moving) shown[name] = first.moving[name].get()
  Object.assign(shown, node.initial)

  const running = new Map<Feature, Running | undefined>()
  const bindings: ShownValues = new Map()
  let latest: [SortedProps, FeatureBundle] | undefined
  let adopted: Element | undefined
  let stopText: Stop | undefined
  let isOnPage = false

  const release = (): void => {
    runFeatures(node, running, [])
    for (const [, unbind] of bindings.values()) unbind()
    bindings.clear()
    stopText?.()
  }
  const commit = (sorted: SortedProps, wanted: FeatureBundle): void => {
    const { element } = node
    latest = [sorted, wanted]
    if (!element) return
    if (adopted !== element) {
      if (adopted) release()
      node.isMounted = false
      adoptChannels((adopted = element), shown, sorted.style)
    }
    showValues(node, bindings, sorted, shown)
    node.isMounted = true
    runFeatures(node, running, wanted)

    const text = textOf(sorted)
    const showText = (): void => void (element.textContent = `${text!.get()}`)
    stopText?.()
    stopText = text?.on("change", showText)
    if (text) showText()
  }

  return {
    node,
    markup: { ...toMarkup(shown, tag, first.style), text: textOf(first)?.get() },
    commit,
    setElement(element) {
      node.element = element
      // A wrapped component may bring its element later, or swap it, in a render of its own.
      if (latest) queueMicrotask(() => isOnPage && adopted !== node.element && commit(...latest!))
    },
    mount() {
      isOnPage = true
      return () => {
        isOnPage = false
        // StrictMode unmounts and mounts again at once, which must not restart anything.
        queueMicrotask(() => isOnPage || release())
      }
    },
  }
}
