import {
  createElement,
  useRef,
  type ElementType,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
} from "react"
import { fly } from "../../layout/fly.ts"
import { planJourneys } from "../../layout/journeys.ts"
import { subtract, type Vector } from "../../layout/vector.ts"
import { holdStyles, whenOver } from "../../native/effect.ts"
import { withoutOverlays } from "../../native/overlay.ts"
import { cssPace, paceIfMoving } from "../../timing/pace.ts"
import { checkedEasing, playEntranceOrExit } from "../entrance.ts"
import { KeyedList, type Item, type ListChange } from "../keyed-list.tsx"
import { toAnimation, type AnimationProp, type CustomAnimation } from "./presets.ts"

/** Milliseconds, as a number or as digits. */
type Time = number | string

/** The props of `FlipMove`. */
export interface FlipMoveProps extends HTMLAttributes<HTMLElement> {
  /** Any CSS easing. Defaults to `"ease-in-out"`. */
  easing?: string
  /** Defaults to 350. */
  duration?: Time
  delay?: Time
  /** Added for each place that a child stands from the first. */
  staggerDurationBy?: Time
  staggerDelayBy?: Time
  /** For the children of the first render. Defaults to none. */
  appearAnimation?: AnimationProp
  /** Both default to `"elevator"`. */
  enterAnimation?: AnimationProp
  leaveAnimation?: AnimationProp
  /** Keeps the container as tall as it was until the leaving children have gone. */
  maintainContainerHeight?: boolean
  /** Accepted, but never needed: a leaving child stays where it stood, whichever way the container grows. */
  verticalAlignment?: "top" | "bottom"
  onStart?(child: ReactElement, element: HTMLElement): void
  onFinish?(child: ReactElement, element: HTMLElement): void
  onStartAll?(children: ReactElement[], elements: HTMLElement[]): void
  onFinishAll?(children: ReactElement[], elements: HTMLElement[]): void
  disableAllAnimations?: boolean
  /** Measures in place of the engine. */
  getPosition?(element: HTMLElement): { left: number; top: number }
  /** The wrapper. Defaults to `"div"`; `null` renders none. */
  typeName?: ElementType | null
}

const USUAL_EASING = "ease-in-out"

/** What outlives a render. */
interface Memory {
  /** The children that have been animated since all were last at rest, and how many animations still run. */
  animated: Map<HTMLElement, ReactElement>
  running: number
  positions?: Map<Element, Vector>
  height?: number
}

/** Animates its keyed children as they are added, removed and reordered. */
export function FlipMove(props: FlipMoveProps): ReactNode {
  const {
    easing: givenEasing = USUAL_EASING,
    duration = 350,
    delay = 0,
    staggerDurationBy = 0,
    staggerDelayBy = 0,
    appearAnimation,
    enterAnimation = true,
    leaveAnimation = true,
    maintainContainerHeight,
    verticalAlignment,
    onStart,
    onFinish,
    onStartAll,
    onFinishAll,
    disableAllAnimations,
    getPosition,
    typeName = "div",
    children,
    ...wrapperProps
  } = props
  const easing = checkedEasing(givenEasing, USUAL_EASING)
  const memory = useRef<Memory>({ animated: new Map(), running: 0 }).current
  const exit = disableAllAnimations ? undefined : toAnimation(leaveAnimation, "leave")

  const timingOf = ({ index }: Item) => ({
    duration: parseFloat(`${duration}`) + index * parseFloat(`${staggerDurationBy}`),
    delay: parseFloat(`${delay}`) + index * parseFloat(`${staggerDelayBy}`),
    easing,
  })

  function positionsOf(items: Item[]): Map<Element, Vector> | undefined {
    if (!getPosition) return undefined
    const inParent = (element: HTMLElement): Vector => {
      const [own, parent] = [element, element.parentElement!].map((node) => getPosition(node))
      return [own.left - parent.left, own.top - parent.top]
    }
    return withoutOverlays(() => new Map(items.map(({ element }) => [element, inParent(element)])))
  }

  function onBeforeChange(items: Item[]): void {
    memory.positions = positionsOf(items)
    if (maintainContainerHeight) memory.height = items[0]?.element.parentElement!.offsetHeight
  }

  function move({ staying, snapshot }: ListChange): [Item, Animation][] {
    const positions = positionsOf(staying)
    const journeys = planJourneys(
      staying.map((item) => {
        const { element } = item
        const timing = timingOf(item)
        const before = memory.positions?.get(element)
        const pace = paceIfMoving(cssPace(timing.duration / 1000, easing))
        const shift = before && positions && subtract(before, positions.get(element))
        return {
          item,
          element,
          from: snapshot.get(element),
          pace,
          delay: timing.delay / 1000,
          aspects: { x: true, y: true },
          shift,
        }
      }),
    )
    fly(journeys)
    return journeys.flatMap(({ traveller, flight }) =>
      flight ? [[traveller.item, flight.animations[0]]] : [],
    )
  }

  function announce(started: [Item, Animation][]): void {
    if (!started[0]) return
    onStartAll?.(
      started.map(([{ child }]) => child),
      started.map(([{ element }]) => element),
    )
    for (const [{ child, element }, animation] of started) {
      memory.running++
      memory.animated.set(element, child)
      onStart?.(child, element)
      whenOver(animation, () => {
        onFinish?.(child, element)
        if (--memory.running) return
        const { animated } = memory
        memory.animated = new Map()
        onFinishAll?.([...animated.values()], [...animated.keys()])
      })
    }
  }

  function onChange(change: ListChange): Animation[] {
    if (disableAllAnimations) return []
    const play = (
      items: Item[],
      animation: CustomAnimation | undefined,
      fill: FillMode,
    ): [Item, Animation][] =>
      animation
        ? items.map((item) => [
            item,
            playEntranceOrExit(item.element, animation.from, animation.to, { ...timingOf(item), fill }),
          ])
        : []

    const leaves = play(change.leaving, exit, "both")
    const exits = leaves.map(([, animation]) => animation)
    if (maintainContainerHeight && exits[0]) {
      const hold = holdStyles(change.leaving[0].element.parentElement!, {
        minHeight: `${memory.height}px`,
        boxSizing: "border-box",
      })
      void Promise.allSettled(exits.map(({ finished }) => finished)).then(() => hold.cancel())
    }
    const moves = move(change)
    const entrance = toAnimation(change.mounting ? appearAnimation : enterAnimation, "enter")
    announce(
      [...moves, ...play(change.entering, entrance, "backwards"), ...leaves].sort(
        ([a], [b]) => a.index - b.index,
      ),
    )
    return exits
  }

  const list = (
    <KeyedList keepsLeaving={!!exit} onBeforeChange={onBeforeChange} onChange={onChange}>
      {children}
    </KeyedList>
  )
  if (!typeName) return list
  return createElement(
    typeName,
    { ...wrapperProps, style: { position: "relative", ...wrapperProps.style } },
    list,
  )
}
