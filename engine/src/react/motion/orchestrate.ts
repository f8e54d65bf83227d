import type { Orchestration } from "../../timing/transition.ts"
import type { MotionNode } from "./node.ts"

/** The mounted components that follow each one's labels. */
const followers = /* @__PURE__ */ new WeakMap<MotionNode, Set<MotionNode>>()

export function followersOf(node: MotionNode): Set<MotionNode> {
  return followers.get(node) ?? followers.set(node, new Set()).get(node)!
}

/** Resolves to whether the animations ran to their ends. */
export type Outcome = Promise<boolean>

export async function allComplete(outcomes: Outcome[]): Outcome {
  return (await Promise.all(outcomes)).every(Boolean)
}

/** Each of `children` in the order of the page, with the seconds that `transition` makes it wait. */
export function takeTurns(children: Iterable<MotionNode>, transition: Orchestration): [MotionNode, number][] {
  const { delayChildren = 0, staggerChildren = 0, staggerDirection = 1 } = transition
  const sorted = [...children].sort((a, b) =>
    a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  )
  return sorted.map((child, index, { length }) => [
    child,
    typeof delayChildren === "function"
      ? delayChildren(index, length)
      : delayChildren + staggerChildren * (staggerDirection < 0 ? length - 1 - index : index),
  ])
}

/** Plays a parent and its children in the order that `when` gives. Whoever goes first waits out `delay`. */
export async function inOrder(
  when: Orchestration["when"],
  delay: number,
  parent: (delay: number) => Outcome,
  children: (delay: number) => Outcome,
): Outcome {
  if (!when) return allComplete([parent(delay), children(delay)])
  const [first, second] = when === "beforeChildren" ? [parent, children] : [children, parent]
  const isComplete = await first(delay)
  return (await second(0)) && isComplete
}
