import { createElement, useRef, useState, type CSSProperties, type ReactNode } from "react"
import { tolerate } from "../../errors.ts"
import { useLatest, useLayoutEffect } from "../../react/use-layout-effect.ts"
import { playClip } from "../../timeline/play-clip.ts"
import { tracksOf, type AnimationRow } from "./rows.ts"

/** The props of `AnimationWrap`. */
export interface AnimationWrapProps {
  children?: ReactNode
  animation: readonly AnimationRow[]
  wrapStyles?: CSSProperties
  /** A transform that is kept throughout, before those that are animated. */
  fixedTransform?: string
  /** Every row has ended. */
  callback?(): void
  id?: string
  /** Wraps in a `g` and not a `div`. */
  svg?: boolean
}

/** Plays `animation` on mounting, and again whenever `take` changes. */
function useWrap(props: AnimationWrapProps, take?: unknown): ReactNode {
  const { children, wrapStyles, fixedTransform, id, svg } = props
  const ref = useRef<Element>(null)
  const latest = useLatest(props)

  useLayoutEffect(() => {
    if (!ref.current) return
    const { animation, fixedTransform } = latest.current
    const controls = tolerate(() => playClip(tracksOf(ref.current!, animation, fixedTransform), {}))
    if (!controls) return
    let wanted = true
    void controls.finished.then(() => wanted && latest.current.callback?.())
    return () => {
      wanted = false
      controls.stop()
    }
  }, [take, svg, latest])

  const style = { ...wrapStyles, ...(fixedTransform && { transform: fixedTransform }) }
  return createElement(svg ? "g" : "div", { ref, id, style }, children)
}

/** Wraps its children in an element that plays `animation` when it mounts. */
export function AnimationWrap(props: AnimationWrapProps): ReactNode {
  return useWrap(props)
}

/** The props of `InOutAnimation`. */
export interface InOutAnimationProps extends Omit<AnimationWrapProps, "animation"> {
  animation: { in: readonly AnimationRow[]; out: readonly AnimationRow[] }
  condition: boolean
  /** Render the children even before `condition` has been true. */
  alwaysRender?: boolean
}

/** Plays `in` whenever `condition` becomes true, and `out` whenever it becomes false. */
export function InOutAnimation({
  animation,
  condition,
  alwaysRender,
  ...rest
}: InOutAnimationProps): ReactNode {
  const [wasTrue, setWasTrue] = useState(condition)
  if (condition && !wasTrue) setWasTrue(true)
  const shown = wasTrue || alwaysRender
  const wrap = useWrap(
    { ...rest, animation: condition ? animation.in : animation.out },
    `${!!shown} ${!!condition}`,
  )
  return shown ? wrap : null
}
