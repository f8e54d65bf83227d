import { OWN_VALUE } from "../../animate/measure.ts"
import type { Part } from "../../animate/part.ts"
import { createBatch } from "../../frame/batch.ts"
import { cancelFrame, frame } from "../../frame/loop.ts"
import { boundValue, jumpValues } from "../../motion-value/bind.ts"
import { isNative, readProperty } from "../../motion-value/properties.ts"
import type { Orchestration, Transition } from "../../timing/transition.ts"
import { propertyName } from "../../values/names.ts"
import type { Value, Values } from "../../values/value.ts"
import { isExit, isSameSource, nextGoals, withOwnGoals, type AskedTarget, type Goals } from "./goals.ts"
import type { MotionNode } from "./node.ts"
import { allComplete, followersOf, inOrder, takeTurns, type Outcome } from "./orchestrate.ts"
import { playTarget } from "./play-targets.ts"
import type { Definition, VariantLabels } from "./props.ts"
import {
  asDefinition,
  isLabels,
  resolveDefinition,
  TARGET_PROPS,
  valuesOf,
  type Resolved,
  type TargetProp,
} from "./variants.ts"

type Labels = Partial<Record<TargetProp, VariantLabels>>

/** React's effects run children first, but leaders must go first: their labels and delays decide for the rest. */
const refreshSoon = /* @__PURE__ */ createBatch<Animator>((animators) => {
  const waiting = new Set(animators)
  const visit = (animator?: Animator): void => {
    if (!animator || !waiting.delete(animator) || animator.node.animator !== animator) return
    const leader = animator.node.leader?.animator
    visit(leader)
    if (!animator.hasStarted) leader?.welcomeFollowers()
    void animator.refresh()
  }
  animators.forEach(visit)
})

/** `transition`, in which whatever would repeat for ever plays once. */
function withoutLoops(transition: Transition): Transition {
  const entries = Object.entries(transition).map(([name, option]) => [
    name,
    option?.repeat === Infinity ? withoutLoops(option) : option,
  ])
  return { ...Object.fromEntries(entries), ...(transition.repeat === Infinity && { repeat: 0 }) }
}

/** Keeps one component's values headed for what its active props ask, and hands its labels down the tree. */
export class Animator {
  readonly node: MotionNode
  hasStarted = false
  private readonly active = new Set<TargetProp>(["animate"])
  private inherited: Labels = {}
  /** The labels that the followers are meant to show, and those that they have been given so far. */
  private labels: Labels = {}
  private handedDown?: Labels
  private orchestration: Orchestration = {}
  private targets: AskedTarget[] = []
  private goals: Goals = new Map()
  /** Where values go when no prop asks for them any longer. */
  private readonly resting: Values = {}
  private readonly latest: Record<string, Value>
  private readonly running = new Set<Part>()
  private readonly suspended: Part[] = []
  private readonly exits = new Set<Outcome>()

  constructor(node: MotionNode) {
    this.node = node
    this.latest = { ...node.initial } as Record<string, Value>
    if (node.leader) followersOf(node.leader).add(node)
  }

  destroy(): void {
    this.stop()
    this.node.hasPaused = true
    cancelFrame(this.reportFrame)
    if (this.node.leader) followersOf(this.node.leader).delete(this.node)
  }

  stop(): void {
    for (const part of this.running) {
      part.playback.stop()
      part.sync()
    }
  }

  /** Holds the endless animations while the component is hidden. The others run to their ends unseen. */
  suspend(): void {
    for (const part of this.running) {
      if (part.playback.plays < Infinity || part.playback.state !== "running") continue
      part.playback.pause()
      part.sync()
      this.suspended.push(part)
    }
  }

  resume(): void {
    for (const part of this.suspended.splice(0)) {
      if (part.playback.state === "paused") part.playback.play()
      part.sync()
    }
  }

  setActive(prop: TargetProp, isActive: boolean): void {
    this.active[isActive ? "add" : "delete"](prop)
    refreshSoon(this)
  }

  /** Whether a prop has a say in the value `name`. */
  holds(name: string): boolean {
    return this.goals.has(name)
  }

  /** Passes a change on to `onUpdate`, together with the others of its frame. */
  report = (name: string, value: Value): void => {
    this.latest[name] = value
    if (this.node.props.onUpdate) frame.postRender(this.reportFrame)
  }

  private reportFrame = (): void => this.node.props.onUpdate?.({ ...this.latest })

  /** Resolves once every exit has ended, however often it was replaced on the way. */
  async exited(): Promise<void> {
    // The refresh that starts the exit is already waiting, and goes first.
    await null
    while (this.exits.size) await Promise.all(this.exits)
  }

  /** Animates whatever has changed among the targets, and then or meanwhile the followers. */
  refresh(delay = 0, inherited = this.inherited): Outcome {
    const [targets, labels] = this.askedTargets(inherited)
    const skipsEntrance = !this.hasStarted && this.hasArrived(targets)
    const goals = nextGoals(this.goals, targets)
    const setsGoal = new Set([...goals.values()].map(({ target }) => target))
    const newLabels = targets.filter(
      (target) => isLabels(target.definition) && !this.targets.some((old) => isSameSource(target, old)),
    )
    const due = targets
      .filter((target) => newLabels.includes(target) || setsGoal.has(target))
      .filter((target) => !(skipsEntrance && target.prop === "animate"))
    const dropped = [...this.goals.keys()].filter((name) => !goals.has(name))
    const relabels = !this.hasStarted || JSON.stringify(labels) !== JSON.stringify(this.labels)

    this.inherited = inherited
    this.targets = targets
    this.goals = goals
    this.hasStarted = true
    if (relabels) this.labels = labels
    if (!due.length && !dropped.length && !relabels) return Promise.resolve(true)

    // The newest label's transition says how the followers take their turns.
    const lead = newLabels.at(-1)
    const orchestration = lead && !skipsEntrance ? this.transitionOf(lead) : {}
    if (lead) this.orchestration = orchestration
    if (dropped.length) void this.returnToRest(dropped, delay)
    return this.playInOrder(due, relabels ? labels : undefined, orchestration, delay)
  }

  /** The targets of the active props and of the leader's labels, weakest first, and the labels to hand down. */
  private askedTargets(inherited: Labels): [AskedTarget[], Labels] {
    const labels: Labels = {}
    const targets: AskedTarget[] = []
    for (const prop of TARGET_PROPS) {
      if (!this.active.has(prop) && !inherited[prop]) continue
      const own = asDefinition(this.node.props[prop])
      labels[prop] = isLabels(own) ? own : inherited[prop]
      // Values of its own do not keep a component from following its leader's labels.
      for (const target of [...this.resolve(inherited[prop], prop), ...this.resolve(own, prop)])
        targets.push({ ...target, prop })
    }
    return [targets, labels]
  }

  /** Plays the targets that are `due`, and hands any new `labels` down, in the order that `orchestration` gives. */
  private playInOrder(
    due: AskedTarget[],
    labels: Labels | undefined,
    orchestration: Orchestration,
    delay: number,
  ): Outcome {
    // Either half may wait for the other, and by its turn a later refresh may have taken over part of its work.
    const playOwn = (list: AskedTarget[], wait: number): Outcome =>
      allComplete(list.map((target) => this.play(withOwnGoals(target, this.goals), wait, isExit(target))))
    const playFollowers = async (wait: number): Outcome =>
      !labels || (this.labels === labels && this.handDown(followersOf(this.node), orchestration, wait))

    // A leaving component waits for its exit alone, whatever else starts in the same moment.
    const isLeaving = due.some(isExit)
    const awaited = isLeaving ? due.filter(isExit) : due
    const aside = due.filter((target) => !awaited.includes(target))
    if (aside.length) void this.announce(aside, () => playOwn(aside, delay))
    const outcome = this.announce(awaited, () =>
      inOrder(orchestration.when, delay, (wait) => playOwn(awaited, wait), playFollowers),
    )
    if (isLeaving) {
      this.exits.add(outcome)
      void outcome.then(() => this.exits.delete(outcome))
    }
    return outcome
  }

  /** Starts the followers that mounted after the labels were handed down. They stagger among themselves. */
  welcomeFollowers(): void {
    if (!this.handedDown) return
    const { delayChildren, ...rest } = this.orchestration
    const newcomers = [...followersOf(this.node)].filter(({ animator }) => !animator?.hasStarted)
    void this.handDown(
      newcomers,
      typeof delayChildren === "function" ? this.orchestration : rest,
      0,
      this.handedDown,
    )
  }

  /** Plays a definition on request, as `useAnimation` does. Its values stay until something else asks for them. */
  command(definition: Definition, override?: Transition, delay = 0): Outcome {
    const outcomes = this.resolve(definition).map((found) => {
      const target = { ...found, transition: override ?? found.transition }
      const transition = this.transitionOf(target)
      Object.assign(this.resting, valuesOf([target], "last", this.node.dialect.model.aliases))
      const playFollowers = (wait: number): Outcome => {
        const turns = takeTurns(isLabels(definition) ? followersOf(this.node) : [], transition)
        return allComplete(
          turns.map(([{ animator }, turn]) => animator!.command(found.definition, undefined, wait + turn)),
        )
      }
      return this.announce([target], () =>
        inOrder(transition.when, delay, (wait) => this.play(target, wait), playFollowers),
      )
    })
    return allComplete(outcomes)
  }

  /** Shows the end of a definition at once. */
  set(definition: Definition): void {
    const values = valuesOf(this.resolve(definition), "last", this.node.dialect.model.aliases)
    jumpValues(this.node.element, values)
    Object.assign(this.resting, values)
    if (isLabels(definition)) for (const { animator } of followersOf(this.node)) animator!.set(definition)
  }

  /** The first render showed `animate`, and it has not changed while features loaded or the component was hidden. */
  private hasArrived(targets: AskedTarget[]): boolean {
    const { skipsEntrance, initial, hasPaused } = this.node
    const values = valuesOf(
      targets.filter(({ prop }) => prop === "animate"),
      "last",
      this.node.dialect.model.aliases,
    )
    return skipsEntrance && !hasPaused && Object.keys(values).every((name) => values[name] === initial[name])
  }

  private handDown(
    nodes: Iterable<MotionNode>,
    orchestration: Orchestration,
    delay: number,
    labels = this.labels,
  ): Outcome {
    this.handedDown = labels
    return allComplete(
      takeTurns(nodes, orchestration).map(([{ animator }, turn]) => animator!.refresh(delay + turn, labels)),
    )
  }

  private resolve(definition: Definition | undefined, prop?: TargetProp): Resolved[] {
    if (!definition) return []
    const { props, presence, element } = this.node
    const custom = prop === "exit" ? (presence?.custom ?? props.custom) : props.custom
    const current = new Proxy({}, { get: (_, name: string) => readProperty(element, name) })
    return resolveDefinition(definition, { variants: props.variants, custom }, current)
  }

  private transitionOf(target?: Resolved): Transition {
    return target?.transition ?? this.node.props.transition ?? this.node.config.transition ?? {}
  }

  private async announce(targets: Resolved[], play: () => Outcome): Outcome {
    for (const { definition } of targets) this.node.props.onAnimationStart?.(definition)
    const isComplete = await play()
    if (isComplete) for (const { definition } of targets) this.node.props.onAnimationComplete?.(definition)
    return isComplete
  }

  private async play(target: Resolved, delay: number, mustEnd?: boolean): Outcome {
    const { element: subject, props, config, animator } = this.node
    const { values, transitionEnd } = target
    if (animator !== this) return false
    if (!Object.keys({ ...values, ...transitionEnd }).length) return true
    // What has no style sheet to go back to is remembered before it first moves.
    for (const name of Object.keys(values).map((key) => propertyName(key, this.node.dialect.model.aliases))) {
      const value = boundValue(subject, name)
      if (value || !isNative(subject, name))
        this.resting[name] ??= this.node.initial[name] ?? value?.get() ?? readProperty(subject, name)
    }
    let transition = this.transitionOf(target)
    if (config.reducedMotion) transition = { reducedMotion: config.reducedMotion, ...transition }
    if (mustEnd) transition = withoutLoops(transition)
    return playTarget(
      { subject, values, transition, delay, onUpdate: props.onUpdate && this.report },
      transitionEnd,
      this.running,
    )
  }

  private returnToRest(names: string[], delay: number): Outcome {
    const { props, initial, skipsEntrance, statics } = this.node
    const targets = this.resolve(asDefinition(props.initial))
    const first = {
      ...(!skipsEntrance && initial),
      ...valuesOf(targets, "first", this.node.dialect.model.aliases),
    }
    const restOf = (name: string): Value =>
      this.resting[name] ??
      first[name] ??
      statics[name] ??
      (props.style as Values | undefined)?.[name] ??
      OWN_VALUE
    const values = Object.fromEntries(
      names.map((name) => [name, restOf(propertyName(name, this.node.dialect.model.aliases))]),
    )
    const target = { definition: values, values, transition: targets.at(-1)?.transition }
    return this.announce([target], () => this.play(target, delay, true))
  }
}
