import { useRef, useState, type RefObject } from "react"
import { warn } from "../../errors.ts"
import { motionValue, type MotionValue } from "../../motion-value/motion-value.ts"
import { progressThrough } from "../../scroll/offsets.ts"
import { trackScroll, type ScrollInfo, type ScrollOptions } from "../../scroll/track.ts"
import { useElementEffect } from "./use-element-effect.ts"
import { useMotionValue } from "./use-motion-value.ts"
import { useTransform } from "./use-transform.ts"

/** The options of `useScroll`. */
export interface UseScrollOptions extends Omit<ScrollOptions, "container" | "target"> {
  container?: RefObject<Element | null>
  target?: RefObject<Element | null>
}

/** Positions are pixels, and progress runs from 0 to 1. */
export type ScrollValues = Record<
  "scrollX" | "scrollY" | "scrollXProgress" | "scrollYProgress",
  MotionValue<number>
>

function useScrollInfo(
  onScroll: (info: ScrollInfo) => void,
  { container, target, offset }: UseScrollOptions,
): void {
  useElementEffect(
    () => {
      if (container?.current !== null && target?.current !== null) {
        return trackScroll(onScroll, { container: container?.current, target: target?.current, offset })
      }
      warn(`the scroll ${target?.current === null ? "target" : "container"}'s ref is on no element`)
    },
    () => [container?.current, target?.current, JSON.stringify(offset)],
  )
}

/** Motion values of how far the page or `container` has scrolled, or of `target`'s passage through it. */
export function useScroll(options: UseScrollOptions = {}): ScrollValues {
  const [values] = useState(() => ({
    scrollX: motionValue(0),
    scrollY: motionValue(0),
    scrollXProgress: motionValue(0),
    scrollYProgress: motionValue(0),
  }))
  useScrollInfo(({ x, y }) => {
    values.scrollX.set(x.current)
    values.scrollY.set(y.current)
    values.scrollXProgress.set(x.progress)
    values.scrollYProgress.set(y.progress)
  }, options)
  return values
}

/**
 * Maps an element's passage through the viewport to `outputs`: 0 as it enters, 1 when it has gone.
 * `stops` may lie outside that range. Returns the ref for the element, and the value.
 */
export function useFramedScroll<
  Target extends Element = HTMLDivElement,
  Value extends string | number = string | number,
>(
  stops: readonly number[],
  outputs: readonly Value[],
  { container }: Pick<UseScrollOptions, "container"> = {},
): [ref: RefObject<Target | null>, value: MotionValue<Value extends string ? string : number>] {
  const target = useRef<Target>(null)
  const passage = useMotionValue(Math.min(0, ...stops))
  const offset = ["start end", "end start"] as const
  useScrollInfo(({ y }) => passage.set(progressThrough(y.offset, y.current)), { container, target, offset })
  return [target, useTransform(passage, stops, outputs)]
}
