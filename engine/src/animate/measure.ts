import { rememberScroll } from "../dom/scroll-positions.ts"
import { setStyles } from "../dom/set-styles.ts"
import { CHANNELS } from "../values/channels.ts"
import { toCssName, toCssValue } from "../values/properties.ts"
import type { Value } from "../values/value.ts"

/** As a target: whatever the style sheets give the element. Nothing is left inline once it is reached. */
export const OWN_VALUE = ""

/** The keyframes of one property of an element. */
export interface Unmeasured {
  element: Element
  property: string
  values: Value[]
}

/** Whether only layout or the cascade can tell what `value` comes to. */
export function needsMeasuring(property: string, value: Value): boolean {
  if (CHANNELS[property]) return false
  return (
    value === OWN_VALUE ||
    (/^(auto|\w+-content)$/.test(`${value}`) &&
      /^(width|height|top|left|right|bottom|margin.+|\w+Size)$/.test(property))
  )
}

/**
 * Replaces values such as `auto` by what they come to while the element's other values are at the same
 * keyframe. All elements are measured together, in one layout for each keyframe that needs it.
 */
export function measureKeyframes(all: Unmeasured[]): void {
  const open = all.filter(({ property, values }) => values.some((value) => needsMeasuring(property, value)))
  const elements = new Set(open.map(({ element }) => element))
  const styles = all.filter(({ element, property }) => elements.has(element) && !CHANNELS[property])

  const restoreScroll = rememberScroll(elements)
  const resume = [...elements].map((element) =>
    setStyles(element, { "transition-property": "none" }, "important"),
  )
  // Counting from the end lines up the final keyframes of lists that differ in length.
  for (let place = Math.max(...open.map(({ values }) => values.length)); place > 0; place--) {
    const due = open.filter(({ property, values }) => needsMeasuring(property, values[values.length - place]))
    if (!due.length) continue
    const restore = styles.map(({ element, property, values }) => {
      const value = values.at(-place) ?? values[0]
      // An element that is hidden at one end has no size there, so it is measured as it shows.
      const shown = property === "display" ? (values.find((other) => other !== "none") ?? value) : value
      const css = shown === OWN_VALUE ? "revert-layer" : toCssValue(property, shown)
      return setStyles(element, { [toCssName(property)]: css }, "important")
    })
    for (const { element, property, values } of due) {
      values[values.length - place] = getComputedStyle(element).getPropertyValue(toCssName(property)) || 0
    }
    restore.reverse().forEach((undo) => undo())
  }
  // Reading the scroll positions also settles the styles, so that no CSS transition sees what was tried.
  restoreScroll()
  resume.forEach((undo) => undo())
}
