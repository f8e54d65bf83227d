import { useRef, type CSSProperties, type ReactNode } from "react"
import type { EasingFunction } from "../../easing/curve.ts"
import { useLayoutEffect } from "../../react/use-layout-effect.ts"
import { functionPace } from "../../timing/pace.ts"
import { checkedEasing, playEntranceOrExit } from "../entrance.ts"
import { KeyedList, type Item, type ListChange } from "../keyed-list.tsx"

export interface InOutKeyframes {
  from?: CSSProperties
  to?: CSSProperties
  /** Milliseconds. Defaults to 500. */
  duration?: number
  /** Any CSS easing, or a function. */
  easing?: string | EasingFunction
}

/** The keyframes of an element that fades in. */
export const fadeIn: InOutKeyframes = { from: { opacity: 0 }, duration: 500 }
/** The keyframes of an element that fades out. */
export const fadeOut: InOutKeyframes = { to: { opacity: 0 }, duration: 500 }

/** The props of `AnimateInOut`. */
export interface AnimateInOutProps {
  /** Each needs a `key`. */
  children?: ReactNode
  in?: InOutKeyframes
  out?: InOutKeyframes
  playOnFirstRender?: boolean
  /** The number of items in all lists together. While it stays the same, an item that comes or goes has only moved. */
  itemAmount?: number
}

function play(
  { element }: Item,
  { from, to, duration = 500, easing = "ease" }: InOutKeyframes,
  fill: FillMode,
): Animation {
  const css =
    typeof easing === "string" ? checkedEasing(easing, "ease") : functionPace(1, easing)(0).native.easing
  return playEntranceOrExit(element, from, to, { duration, easing: css, fill })
}

/** Plays an entrance for each child that is added, and keeps each removed one for its exit. */
export function AnimateInOut(props: AnimateInOutProps): ReactNode {
  const { children, in: entrance = fadeIn, out: exit = fadeOut, playOnFirstRender, itemAmount } = props
  const committedAmount = useRef(itemAmount)
  const onlyMoved = itemAmount !== undefined && itemAmount === committedAmount.current
  useLayoutEffect(() => {
    committedAmount.current = itemAmount
  })

  function onChange({ mounting, entering, leaving }: ListChange): Animation[] {
    if (mounting ? playOnFirstRender : !onlyMoved)
      for (const item of entering) play(item, entrance, "backwards")
    return leaving.map((item) => play(item, exit, "both"))
  }

  return (
    <KeyedList keepsLeaving={!onlyMoved} onChange={onChange}>
      {children}
    </KeyedList>
  )
}
