import { frame } from "../../frame/loop.ts"
import { draggedElements } from "../../gestures/drag-session.ts"
import { land } from "../../layout/flight.ts"
import { fly } from "../../layout/fly.ts"
import { planJourneys, WHOLE_BOX, type Aspects, type Traveller } from "../../layout/journeys.ts"
import { takeSnapshot, type Place, type Snapshot } from "../../layout/snapshot.ts"
import { HEIGHT, WIDTH } from "../../layout/vector.ts"
import { paceIfMoving, type Pace } from "../../timing/pace.ts"
import { transitionPace } from "../../timing/transition-pace.ts"
import { members, type Member } from "./member.ts"
import { restack, showLead, type Stack } from "./shared.ts"

const POSITION: Aspects = { x: true, y: true }

/** Shapes whose ratios of width to height differ by more than this are not the same shape. */
const SAME_SHAPE = 0.2

function ratioOf({ box }: Place): number {
  return box[WIDTH] / box[HEIGHT]
}

const ASPECTS: Record<string, Traveller["aspects"]> = {
  position: POSITION,
  size: { width: true, height: true },
  x: { x: true, width: true },
  y: { y: true, height: true },
  "preserve-aspect": (from, to) =>
    Math.abs(ratioOf(from) - ratioOf(to)) > SAME_SHAPE ? POSITION : WHOLE_BOX,
}

let commit = 0
let snapshot: Snapshot | undefined
let isInstant = false

/** Runs `change`, and lets the commits up to the next frame show their layouts at once. */
export function changeInstantly(change?: () => void): void {
  isInstant = true
  for (const { node } of members) land(node.element)
  change?.()
  frame.postRender(() => (isInstant = false))
}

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

function travellerOf(
  member: Member,
  stack: Stack | undefined,
  before: Snapshot,
  paces: Map<string, Pace>,
): Traveller & { member: Member } {
  const { element, props } = member.node
  const { layout, layoutAnchor: anchor, layoutDependency, layoutRoot } = props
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
  const former = leads ? stack?.former?.node : undefined
  const isHeldBack =
    layoutDependency !== undefined && Object.is(former?.props.layoutDependency, layoutDependency)
  const source = former ? !isHeldBack && former.element : animates && element
  member.dependencyChanged = false
  return {
    member,
    element,
    follows,
    from: source && !layoutRoot ? before.get(source) : undefined,
    pace: paces.get(key)!,
    delay: typeof transition.delay === "number" ? transition.delay : 0,
    aspects: ASPECTS[`${layout}`],
    isRoot: layoutRoot,
    anchor: anchor ? [anchor.x, anchor.y] : undefined,
    detached: anchor === false && !!source,
  }
}

function finishCommit(): void {
  const before = snapshot!
  snapshot = undefined
  const stacks = restack(commit)
  try {
    if (!before.size || isInstant) return
    const paces = new Map<string, Pace>()
    const onPage = [...members].filter(({ node }) => node.element?.isConnected)
    const journeys = planJourneys(
      onPage.map((member) => travellerOf(member, stacks.get(member.id!), before, paces)),
    )
    fly(journeys)
    for (const { traveller, moves, flight } of journeys) {
      if (!moves || traveller.follows) continue
      const { node } = traveller.member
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
