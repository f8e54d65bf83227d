import type { CSSProperties } from "react"
import { warnInDevelopment } from "../../errors.ts"

const VERTICAL = { scale: "1 0", transformOrigin: "center top" }
const HORIZONTAL = { scale: "0 1", transformOrigin: "left center" }

/** What each preset enters from and leaves to. They use `scale`, which leaves the child's `transform` alone. */
const HIDDEN = {
  elevator: { scale: "0", opacity: 0 },
  fade: { opacity: 0 },
  accordionVertical: VERTICAL,
  accordionHorizontal: HORIZONTAL,
  accordianVertical: VERTICAL,
  accordianHorizontal: HORIZONTAL,
} satisfies Record<string, CSSProperties>

export interface CustomAnimation {
  from?: CSSProperties
  to?: CSSProperties
}

/** `true` is `"elevator"`. */
export type AnimationProp = keyof typeof HIDDEN | "none" | boolean | CustomAnimation | null

export function toAnimation(
  prop: AnimationProp | undefined,
  direction: "enter" | "leave",
): CustomAnimation | undefined {
  if (!prop || prop === "none") return undefined
  if (typeof prop === "object") return prop
  const hidden: CSSProperties | undefined = HIDDEN[prop === true ? "elevator" : prop]
  if (!hidden) return void warnInDevelopment(`FlipMove has no animation called "${prop}"`)
  const shown = { transformOrigin: hidden.transformOrigin ?? "" }
  return direction === "enter" ? { from: hidden, to: shown } : { from: shown, to: hidden }
}
