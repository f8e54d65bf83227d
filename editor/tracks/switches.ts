import type { Track } from "keyspring"
import { createMemo, toCssName, toCssValue, type Segment } from "keyspring/studio"
import { safeCss } from "@/formats/scene/safe-css.ts"
import { solved } from "./solved.ts"

const answers = createMemo<boolean>()

/** Asks the browser, which can mix some values that cannot be added, such as `left` and `center`. */
function browserSwitches(property: string, values: string[]): boolean {
  const probe = document.body.appendChild(document.createElement("i"))
  probe.style.cssText = "position: fixed; width: 10px; height: 10px"
  const animation = probe.animate({ [property]: values }, { duration: 1, fill: "both" })
  const [start, early, end] = [0, 0.25, 1].map((time) => {
    animation.currentTime = time
    return getComputedStyle(probe).getPropertyValue(toCssName(property))
  })
  animation.cancel()
  probe.remove()
  return start !== end && (early === start || early === end)
}

/** The segments of `track` whose values have nothing between them, so that an easing cannot move them. */
export function switchingSegments(track: Track): Segment[] {
  const { property, keyframes } = track
  return solved(track).segments.filter(({ mixer, gap, ease, index, from, to }) => {
    const isOwn = keyframes[index].value === null || keyframes[index + 1].value === null
    if (mixer || !gap || isOwn || /^step/.test(`${ease}`)) return false
    const values = [from, to].map((value) => safeCss(toCssValue(property, value)))
    return property === "d" || answers(`${property} ${values}`, () => browserSwitches(property, values))
  })
}
