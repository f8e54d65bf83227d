import { draggedElements } from "../../gestures/drag.ts"
import { fly } from "../../layout/fly.ts"
import { planJourneys, type Traveller } from "../../layout/journeys.ts"
import { raiseFlight } from "./raise.ts"
import { takeSnapshot, type Snapshot } from "../../layout/snapshot.ts"
import { paceIfMoving, type Pace } from "../../timing/pace.ts"
import { transitionPace } from "../../timing/transition-pace.ts"
import { members, type Member } from "./member.ts"
import { restack, showLead, type Stack } from "./shared.ts"

const PARTS = { position: [1, 1, 0, 0], size: [0, 0, 1, 1], x: [1, 0, 1, 0], y: [0, 1, 0, 1] }

let commit = 0
let snapshot: Snapshot | undefined

/**
 * Measures every member, unless this commit already has, and animates them all once it is over.
 * All are measured since any may be pushed by another, whether or not it renders. Returns the commit's number.
 */
export function joinCommit(): number {
  if (!snapshot) {
    snapshot = takeSnapshot([...members].flatMap(({ node }) => node.element ?? []))
    commit++
    // One turn later, newly mounted elements show their channels, and no animation of this commit has begun yet.
    queueMicrotask(() => queueMicrotask(finishCommit))
  }
  return commit
}

function moveOf(
  member: Member,
  stack: Stack | undefined,
  before: Snapshot,
  paces: Map<string, Pace>,
): Traveller & { member: Member } {
  const { element, props } = member.node
  const { layout, layoutAnchor: anchor, layoutDependency } = props
  const leads = !stack || stack.lead === member
  // A follower keeps to its lead.
  const { props: leadProps, config } = (stack?.lead ?? member).node
  const whole = leadProps.transition ?? config.transition
  const transition = {
    reducedMotion: whole?.reducedMotion ?? config.reducedMotion,
    ...(whole?.layout ?? whole?.default ?? whole),
  }
  const key = `${JSON.stringify(transition)}${transition.ease}`
  if (!paces.has(key)) paces.set(key, paceIfMoving(transitionPace(transition), transition.reducedMotion))

  const follows = stack?.follower === member ? stack.lead.node.element : undefined
  const animates =
    follows ??
    (leads && (layoutDependency === undefined || member.dependencyChanged) && !draggedElements.has(element))
  const source = (leads && stack?.former?.node.element) || (animates && element)
  member.dependencyChanged = false
  return {
    member,
    element,
    follows,
    from: source ? before.get(source) : undefined,
    pace: paces.get(key)!,
    delay: typeof transition.delay === "number" ? transition.delay : 0,
    parts: typeof layout === "string" && PARTS[layout] ? [...PARTS[layout], 0] : undefined,
    anchor: anchor ? [anchor.x, anchor.y] : undefined,
    detached: anchor === false && !!source,
  }
}

function finishCommit(): void {
  const before = snapshot!
  snapshot = undefined
  const stacks = restack(commit)
  try {
    if (!before.size) return
    const paces = new Map<string, Pace>()
    const onPage = [...members].filter(({ node }) => node.element?.isConnected)
    const journeys = planJourneys(
      onPage.map((member) => moveOf(member, stacks.get(member.id!), before, paces)),
    )
    fly(journeys)
    for (const { move, moves, flight } of journeys) {
      if (flight) raiseFlight(move.element)
      if (!moves || move.follows) continue
      const { node } = move.member
      node.props.onLayoutAnimationStart?.()
      if (node.props.onLayoutAnimationComplete)
        flight!.animations[0].finished.then(
          () => node.props.onLayoutAnimationComplete?.(),
          () => {},
        )
    }
  } finally {
    // A faulty transition must not leave two elements showing, or one that never leaves.
    stacks.forEach(showLead)
    for (const { id, release } of members) if (!stacks.has(id!)) release?.()
  }
}
