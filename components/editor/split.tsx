import { clamp } from "keyspring/studio"
import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from "react"
import { setPreferences, usePreferences } from "@/editor/state/preferences.ts"
import { classes } from "../ui/classes.ts"
import { trackDrag } from "../ui/track-drag.ts"
import { useSize } from "../ui/use-size.ts"

const KEY_STEP_PIXELS = 16
const KEY_DIRECTIONS: Record<string, number | undefined> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
}

interface SplitProps {
  /** What the panel is called. Its size is remembered by it. */
  name: string
  side: "left" | "right" | "bottom"
  /** A CSS length, until the user resizes it. */
  initial: string
  /** The least room for the panel, and for the rest, in pixels. */
  least: [panel: number, rest: number]
  panel: ReactNode
  children: ReactNode
}

/** A panel at one side, which keeps its size as the window changes, and a divider that resizes it. */
export function Split({ name, side, initial, least, panel, children }: SplitProps): ReactNode {
  const whole = useRef<HTMLDivElement>(null)
  const sized = useRef<HTMLDivElement>(null)
  const axis = side === "bottom" ? "height" : "width"
  const [room, size] = [useSize(whole)[axis], useSize(sized)[axis]]
  const chosen = usePreferences(({ panelSizes }) => panelSizes[name])
  const most = Math.max(room - least[1], least[0])
  const choose = (pixels?: number): void =>
    setPreferences({ panelSizes: { ...usePreferences.getState().panelSizes, [name]: pixels } })
  const moveDivider = (pixels: number): void =>
    choose(clamp(size + (side === "left" ? pixels : -pixels), least[0], most))

  function onPointerDown(press: PointerEvent): void {
    trackDrag(press, {
      move: ({ dx, dy }) => moveDivider(side === "bottom" ? dy : dx),
      cancel: () => choose(chosen),
    })
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = KEY_DIRECTIONS[event.key]
    if (!direction) return
    event.preventDefault()
    moveDivider(direction * KEY_STEP_PIXELS)
  }

  const parts = [
    <div key="rest" className="min-h-0 min-w-0 flex-1 contain-strict">
      {children}
    </div>,
    <div
      key="divider"
      role="separator"
      tabIndex={0}
      aria-label={`Resize the ${name}`}
      aria-orientation={side === "bottom" ? "horizontal" : "vertical"}
      aria-valuemin={least[0]}
      aria-valuemax={most}
      aria-valuenow={size}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
      onDoubleClick={() => choose()}
      className={classes(
        "bg-line focus-visible:bg-accent hover:bg-accent/60 active:bg-accent relative z-10 shrink-0 basis-px touch-none outline-none before:absolute",
        side === "bottom"
          ? "cursor-row-resize before:inset-x-0 before:-inset-y-0.75"
          : "cursor-col-resize before:-inset-x-0.75 before:inset-y-0",
      )}
    />,
    <div
      key="panel"
      ref={sized}
      className="bg-panel shrink-0 contain-strict"
      style={{ [axis]: `clamp(${least[0]}px, ${chosen ? `${chosen}px` : initial}, 100% - ${least[1]}px)` }}
    >
      {panel}
    </div>,
  ]
  return (
    <div ref={whole} className={classes("bg-panel flex size-full min-h-0", side === "bottom" && "flex-col")}>
      {side === "left" ? parts.reverse() : parts}
    </div>
  )
}
