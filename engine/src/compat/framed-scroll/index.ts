"use client"

import { useRef, useState, type ReactNode, type RefObject } from "react"
import type { MotionValue } from "../../motion-value/motion-value.ts"
import type { Widened } from "../../motion-value/transform.ts"
import { useElementEffect } from "../../react/hooks/use-element-effect.ts"
import { useFramedScroll, useScroll } from "../../react/hooks/use-scroll.ts"
import { useTransform } from "../../react/hooks/use-transform.ts"
import { trackScroll, type ScrollInfo } from "../../scroll/track.ts"
import type { Value } from "../../values/value.ts"

/** Values of the page's scroll progress, one for each keyframe. */
export type InputRange = number[]

/** Renders its children. It is never needed: the hooks follow the window's size by themselves. */
export function FrameProvider({ children }: { children?: ReactNode }): ReactNode {
  return children
}

/** Maps an element's passage through the viewport to `outputRange`: 0 as it enters, 1 when it has gone. */
export function useFramedScrollMotion<Output extends Value>(
  keyframes: readonly number[],
  outputRange: readonly Output[],
): [ref: RefObject<HTMLDivElement | null>, value: MotionValue<Widened<Output>>] {
  return useFramedScroll(keyframes, outputRange)
}

/** Gives a ref, and the page's scroll progress at each of `keyframes` of its element's passage through the viewport. */
export function useRefViewportScroll(
  keyframes: readonly number[] = [0, 1],
): [ref: RefObject<HTMLDivElement | null>, inputRange: InputRange] {
  const ref = useRef<HTMLDivElement>(null)
  // Until it is measured, and on a server, the passage is taken to be the whole page.
  const [{ start, length }, setPassage] = useState({ start: 0, length: 1 })
  const onScroll = ({ y: { offset, scrollLength } }: ScrollInfo): void => {
    const [enters, leaves] = offset.map((position) => position / (scrollLength || 1))
    const next = { start: enters, length: leaves - enters }
    setPassage((known) => (known.start === next.start && known.length === next.length ? known : next))
  }
  useElementEffect(
    () =>
      ref.current
        ? trackScroll(onScroll, { target: ref.current, offset: ["start end", "end start"] })
        : undefined,
    () => [ref.current],
  )
  return [ref, keyframes.map((keyframe) => start + keyframe * length)]
}

/** Maps the page's scroll progress from an `inputRange` of `useRefViewportScroll` to `outputRange`. */
export function useViewportTransform<Output extends Value>(
  inputRange: readonly number[],
  outputRange: readonly Output[],
): MotionValue<Widened<Output>> {
  return useTransform(useScroll().scrollYProgress, inputRange, outputRange)
}
