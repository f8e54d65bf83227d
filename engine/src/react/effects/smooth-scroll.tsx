import { useRef, type HTMLAttributes, type ReactNode } from "react"
import { canAnimate } from "../../dom/support.ts"
import { smoothScroll } from "../../scroll/smooth-scroll.ts"
import type { SpringSettings } from "../../spring/settings.ts"
import { useReducedMotionConfig } from "../hooks/use-reduced-motion.ts"
import { useLatest, useLayoutEffect } from "../use-layout-effect.ts"

/** The props of `SmoothScroll`. */
export interface SmoothScrollProps extends HTMLAttributes<HTMLDivElement> {
  /** Defaults to a spring that arrives in about half a second and does not overshoot. */
  spring?: SpringSettings
}

const GLIDE = { stiffness: 170, damping: 26 }

/** Wraps a page's content, which then follows the real scrollbar on a spring. Under reduced motion it does nothing. */
export function SmoothScroll({ spring = GLIDE, style, ...props }: SmoothScrollProps): ReactNode {
  const spacer = useRef<HTMLDivElement>(null)
  const pane = useRef<HTMLDivElement>(null)
  const content = useRef<HTMLDivElement>(null)
  const options = useLatest({ ...spring, restDelta: 0.1, reducedMotion: "never" } as const)
  const reduced = useReducedMotionConfig()

  useLayoutEffect(() => {
    if (!reduced && canAnimate())
      return smoothScroll(spacer.current!, pane.current!, content.current!, () => options.current)
  }, [reduced, options])

  return (
    <div ref={spacer}>
      <div ref={pane}>
        <div {...props} ref={content} style={{ display: "flow-root", ...style }} />
      </div>
    </div>
  )
}
