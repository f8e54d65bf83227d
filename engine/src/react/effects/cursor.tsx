import { forwardRef, useEffect, useState, type ReactNode } from "react"
import type { Point } from "../../dom/geometry.ts"
import { listen, stopAll } from "../../dom/listen.ts"
import type { SpringSettings } from "../../spring/settings.ts"
import { useSpring } from "../hooks/use-spring.ts"
import type { HTMLMotionProps } from "../motion/factory.ts"
import { motion } from "../motion/motion.ts"
import { useLatest } from "../use-layout-effect.ts"

/** The props of `Cursor`. */
export interface CursorProps extends HTMLMotionProps<"div"> {
  /** Defaults to a quick spring that does not overshoot. `false` keeps it right on the pointer. */
  spring?: SpringSettings | false
  /** Pixels from the pointer. */
  offset?: Partial<Point>
  /** The point of it, from 0 to 1 on each axis, that lies on the pointer. Defaults to its middle. */
  center?: Partial<Point>
}

const FOLLOW = { stiffness: 500, damping: 45 }

/**
 * Follows the mouse or the pen on a spring. It shows from the pointer's first move until that leaves the window, so never
 * under a finger. It lets clicks through, and is hidden from screen readers.
 */
export const Cursor = /* @__PURE__ */ forwardRef<HTMLDivElement, CursorProps>(
  function Cursor(props, ref): ReactNode {
    const { spring = FOLLOW, offset, center, style, ...rest } = props
    const x = useSpring(0, { ...spring, restDelta: 0.1 })
    const y = useSpring(0, { ...spring, restDelta: 0.1 })
    const [isShown, setShown] = useState(false)
    const latest = useLatest({ spring, offset })

    useEffect(() => {
      let isFollowing = false
      const show = (next: boolean): void => setShown((isFollowing = next))
      const follow = ({ clientX, clientY, pointerType }: PointerEvent): void => {
        if (pointerType === "touch") return show(false)
        const { spring, offset } = latest.current
        // It appears at the pointer, and does not fly in from where that was last seen.
        const move = isFollowing && spring ? "set" : "jump"
        x[move](clientX + (offset?.x ?? 0))
        y[move](clientY + (offset?.y ?? 0))
        show(true)
      }
      return stopAll([
        listen(window, "pointermove", follow, true),
        listen(document.documentElement, "pointerleave", () => show(false)),
      ])
    }, [x, y, latest])

    const place = {
      x,
      y,
      translateX: `${-100 * (center?.x ?? 0.5)}%`,
      translateY: `${-100 * (center?.y ?? 0.5)}%`,
    }
    const layer = { position: "fixed", left: 0, top: 0, zIndex: 2147483647, pointerEvents: "none" } as const
    return (
      <motion.div
        aria-hidden
        {...rest}
        ref={ref}
        style={{ ...layer, ...style, ...place, ...(!isShown && { visibility: "hidden" }) }}
      />
    )
  },
)
