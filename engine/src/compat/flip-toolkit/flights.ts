import { timeOf } from "../../layout/flight.ts"
import type { Journey, Traveller } from "../../layout/journeys.ts"
import { WIDTH } from "../../layout/vector.ts"
import { clamp } from "../../math.ts"
import { holdStyles, whenOver } from "../../native/effect.ts"
import { timeToCover } from "../../timing/pace.ts"
import type { DecisionData, FlippedOptions, FlipperOptions } from "./types.ts"

export interface FlippedTraveller extends Traveller {
  props: FlippedOptions
}

/** At speed 0, the part of its way that an element goes before the next of up to ten starts. */
const STAGGER_LEAD = 0.25

/** Sets the delays that `stagger` and `delayUntil` ask for. */
export function setDelays(travellers: FlippedTraveller[], { staggerConfig = {} }: FlipperOptions): void {
  const groupOf = ({ props: { stagger } }: FlippedTraveller): string =>
    stagger === true ? "default" : stagger || ""
  for (const name of new Set(travellers.map(groupOf))) {
    if (!name) continue
    const { reverse, speed = 0.1 } = staggerConfig[name] ?? {}
    const group = travellers.filter((traveller) => groupOf(traveller) === name)
    // A long list closes ranks, so that its last element does not wait for ever.
    const lead = STAGGER_LEAD * (1 - clamp(speed, 0, 0.99))
    let delay = 0
    for (const traveller of reverse ? group.reverse() : group) {
      traveller.delay = delay
      delay += timeToCover(traveller.pace(0), lead) * Math.min(10 / group.length, 1)
    }
  }
  for (const traveller of travellers) {
    const { delayUntil } = traveller.props
    const awaited =
      delayUntil === undefined
        ? undefined
        : travellers.find(({ props }) => `${props.flipId}` === `${delayUntil}`)
    traveller.delay = (traveller.delay ?? 0) + (awaited?.delay ?? 0)
  }
}

/** The engine draws the same box from any origin, so an origin matters only where the position is not animated. */
export function growFromOrigin(
  { traveller: { element, props }, start, to }: Journey<FlippedTraveller>,
  flipper: FlipperOptions,
): void {
  const transformOrigin =
    props.transformOrigin ?? (flipper.applyTransformOrigin === false ? undefined : "0 0")
  const hold = holdStyles(element, transformOrigin ? { transformOrigin } : {})
  const origin = getComputedStyle(element).transformOrigin.split(" ").map(parseFloat)
  hold.cancel()
  for (const vector of start)
    to.look!.size.forEach(
      (length, axis) => (vector[axis] = (-vector[WIDTH + axis] * origin[axis]) / length || 0),
    )
}

/** Calls an element's callbacks over its flight, which is paused. Returns what to call as it starts to play. */
export function report(
  { traveller: { props }, flight, to }: Journey<FlippedTraveller>,
  decision: DecisionData,
): () => void {
  const element = to.element as HTMLElement
  const { delay, timing, animations } = flight!
  let timer: ReturnType<typeof setTimeout>
  let request = 0
  let started = false
  const update = (): void => {
    request = requestAnimationFrame(update)
    const time = timeOf(flight!) - delay
    if (time >= 0 && time < timing.duration) props.onSpringUpdate!(timing.progress(time))
  }
  const start = (): void => {
    if (started) return
    started = true
    props.onStart?.(element, decision)
    if (props.onSpringUpdate) request = requestAnimationFrame(update)
  }

  props.onStartImmediate?.(element, decision)
  animations[0].finished.then(
    () => props.onSpringUpdate?.(1),
    () => {},
  )
  whenOver(animations[0], () => {
    clearTimeout(timer)
    start()
    cancelAnimationFrame(request)
    props.onComplete?.(element, decision)
  })
  return () => (delay ? void (timer = setTimeout(start, delay * 1000)) : start())
}
