import { Children, useRef, useState, type CSSProperties, type HTMLAttributes, type ReactNode } from "react"
import { animate } from "../../animate/animate.ts"
import { windowOf } from "../../dom/elements.ts"
import { listen, stopAll } from "../../dom/listen.ts"
import { canAnimate } from "../../dom/support.ts"
import { hover } from "../../gestures/hover.ts"
import { wrap } from "../../math.ts"
import type { MotionValue } from "../../motion-value/motion-value.ts"
import type { Controls } from "../../timeline/controls.ts"
import { useReducedMotionConfig } from "../hooks/use-reduced-motion.ts"
import { useLayoutEffect } from "../use-layout-effect.ts"

/** The props of `Ticker`. */
export interface TickerProps extends HTMLAttributes<HTMLDivElement> {
  /** What goes round. Defaults to the children. */
  items?: ReactNode[]
  /** Pixels a second towards the start; below 0 it runs the other way. Defaults to 50. */
  velocity?: number
  /** Places the items by this many pixels, in place of `velocity`. */
  offset?: MotionValue<number>
  /** Defaults to `"x"`. */
  axis?: "x" | "y"
  /** Pixels between items. Defaults to 10. */
  gap?: number
  /** Across the axis. Defaults to `"center"`. */
  align?: "start" | "center" | "end" | "stretch"
  /** Multiplies the velocity under the pointer; 0 stops it. Defaults to 1. */
  hoverFactor?: number
}

/** A vertical ticker with no height of its own grows with every copy, so there has to be a limit. */
const MOST_COPIES = 100

/** An endless marquee. It repeats its items as often as it takes to fill its box. */
export function Ticker(props: TickerProps): ReactNode {
  const {
    items,
    children,
    velocity = 50,
    offset,
    axis = "x",
    gap = 10,
    align = "center",
    hoverFactor = 1,
    style,
    ...rest
  } = props
  const box = useRef<HTMLDivElement>(null)
  const strip = useRef<HTMLDivElement>(null)
  const loop = useRef<Controls>(undefined)
  // `lap` is how far the strip moves before it looks the same again; in right-to-left text it is negative.
  const [{ lap, copies }, setFit] = useState({ lap: 0, copies: 1 })
  const [hovered, setHovered] = useState(false)
  const [focused, setFocused] = useState(false)
  const still = useReducedMotionConfig() && !offset

  useLayoutEffect(() => {
    if (!canAnimate()) return
    const [outer, original] = [box.current!, strip.current!.firstElementChild!]
    const measure = (): void => {
      const side = axis === "x" ? "width" : "height"
      const length = parseFloat(getComputedStyle(original)[side]) + gap
      const room = axis === "x" ? outer.clientWidth : outer.clientHeight
      const copies = length > gap ? Math.min(Math.ceil(room / length) + 1, MOST_COPIES) : 1
      const lap =
        copies < 2 ? 0 : axis === "x" && getComputedStyle(outer).direction === "rtl" ? -length : length
      setFit((fit) => (fit.lap === lap && fit.copies === copies ? fit : { lap, copies }))
    }
    measure()
    const sizes = new (windowOf(outer).ResizeObserver)(measure)
    for (const element of [outer, original]) sizes.observe(element)
    return stopAll([
      () => sizes.disconnect(),
      hover(outer, () => (setHovered(true), () => setHovered(false))),
      listen(outer, "focusin", () => setFocused(!!outer.querySelector(":focus-visible"))),
      listen(outer, "focusout", () => setFocused(false)),
    ])
  }, [axis, gap])

  useLayoutEffect(() => {
    const element = strip.current!
    if (!lap || still) return
    const place = (distance: number): string => (axis === "x" ? `${distance}px 0` : `0 ${distance}px`)
    if (offset) {
      const show = (distance: number): void =>
        void (element.style.translate = place(-wrap(0, lap, -distance)))
      show(offset.get())
      return stopAll([offset.on("change", show), () => element.style.removeProperty("translate")])
    }
    // A lap at one pixel a second, so that the playback's speed is the velocity and can change without a jump.
    const duration = Math.abs(lap)
    const controls = animate(
      element,
      { [axis]: [0, -lap] },
      { duration, ease: "linear", repeat: Infinity, reducedMotion: "never" },
    )
    // Starting many laps in leaves room to run backwards.
    controls.time = duration * 1e5
    loop.current = controls
    return () => {
      controls.cancel()
      loop.current = undefined
    }
  }, [axis, lap, offset, still])

  useLayoutEffect(() => {
    if (loop.current) loop.current.speed = focused ? 0 : velocity * (hovered ? hoverFactor : 1)
    // The copies are only for the eye, so the keyboard passes them by.
    const focusable = ":scope > [aria-hidden] :is(a, button, input, select, textarea, [tabindex])"
    for (const element of strip.current!.querySelectorAll<HTMLElement>(focusable)) element.tabIndex = -1
  })

  const row: CSSProperties = {
    display: "flex",
    flex: "none",
    flexDirection: axis === "x" ? "row" : "column",
    gap,
  }
  return (
    <div {...rest} ref={box} style={{ overflow: still ? "auto" : "hidden", ...style }}>
      <div ref={strip} style={row}>
        {Array.from({ length: still ? 1 : copies }, (_, copy) => (
          <div
            key={copy}
            role="list"
            aria-hidden={copy > 0 || undefined}
            style={{ ...row, alignItems: align }}
          >
            {(items ?? Children.toArray(children)).map((item, index) => (
              <div key={index} role="listitem" style={{ flex: "none" }}>
                {item}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  )
}
