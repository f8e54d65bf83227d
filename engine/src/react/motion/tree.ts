import { createContext, useMemo } from "react"
import type { MotionNode } from "./node.ts"
import type { MotionProps, VariantLabels } from "./props.ts"
import { isLabels, leadsVariants } from "./variants.ts"

/** What a `motion` component tells those below it. The labels give them their first render. */
export interface Tree {
  parent?: MotionNode
  leader?: MotionNode
  initial?: VariantLabels | false
  animate?: VariantLabels
}

export const TreeContext = /* @__PURE__ */ createContext<Tree>({})

/** The tree as the components below `node` see it. */
export function useSubtree(node: MotionNode, props: MotionProps, above: Tree): Tree {
  const leads = leadsVariants(props)
  const leader = leads || props.variants ? node : above.leader
  const { initial, animate } = leads ? props : above
  // Labels are compared as text, since a list of them written inline is new in every render.
  const labels = JSON.stringify({
    initial: initial === false || isLabels(initial) ? initial : undefined,
    animate: isLabels(animate) ? animate : undefined,
  })
  return useMemo(() => ({ parent: node, leader, ...(JSON.parse(labels) as Tree) }), [node, leader, labels])
}
