// A browser gives each animated element a compositor layer, even while it is paused, and sorting hundreds of
// those takes several frames. So on a crowded stage, layers are given the values that `sample` gives, inline.
import type { Clip } from "keyspring"
import {
  arrangementBeside,
  CHANNELS,
  cssPropertyOf,
  INSIDE,
  localTime,
  placeTracks,
  renderProperty,
  solveDocumentTrack,
  toCssName,
  TRANSFORM_PROPERTIES,
  valueAt,
  type ElementTrack,
  type SolvedTrack,
  type Values,
} from "keyspring/studio"
import { solved } from "@/editor/tracks/solved.ts"
import { groupBy } from "@/formats/group-by.ts"

type Styled = HTMLElement | SVGElement

/** The part of a playback that the stage needs. */
export interface Held {
  set time(seconds: number)
  readonly duration: number
  cancel(): void
}

/** A track on one element. */
interface Motion {
  element: Styled
  property: string
  solution: SolvedTrack
  /** Its wait in a stagger. */
  delay: number
}

/** One CSS property of one element, and the tracks that make its value. */
interface HeldStyle {
  style: CSSStyleDeclaration
  name: string
  motions: Motion[]
  render(values: Values): string
  /** What was inline before. */
  inline: string
  shown: string
}

const ownValues = new WeakMap<Element, { inline: string; values: Record<string, string> }>()

/** A style of an element that nothing holds. Asking the browser again in each step of a drag would cost a layout. */
function ownValue(element: Styled, name: string): string {
  const inline = element.style.cssText
  if (ownValues.get(element)?.inline !== inline) ownValues.set(element, { inline, values: {} })
  return (ownValues.get(element)!.values[name] ??= getComputedStyle(element).getPropertyValue(name))
}

function motionOf(track: ElementTrack): Motion {
  const { element, property, keyframes, delay = 0 } = track
  const usesOwn = keyframes.some(({ value }) => value === null) && !CHANNELS[property]
  const solution = usesOwn
    ? solveDocumentTrack(track, getComputedStyle(element).getPropertyValue(toCssName(property)))
    : solved(track)
  return { element: element as Styled, property, solution, delay }
}

/** Whether the values can be worked out without the browser. */
function isKnown({ property, solution }: Motion): boolean {
  // WebKit has no `d` among its styles.
  const isStyle = property !== "d" || CSS.supports("d", "none")
  return isStyle && solution.segments.every(({ mixer }) => mixer)
}

/** A browser restyles and draws one `transform` a third sooner than the three properties that make the same one. */
function renderFlat({ x = 0, y = 0, rotate = 0, scale = 1 }: Values): string {
  return `translate(${x}px, ${y}px) rotate(${rotate}deg) scale(${scale})`
}

function isFlat({ property, solution }: Motion): boolean {
  return (
    /^(x|y|rotate|scale)$/.test(property) &&
    solution.keyframes.every(({ value }) => typeof value === "number")
  )
}

/** Where the runtime would put the channels: inside an own transform that does not commute with a turn. */
function arrangementOf(element: Styled, motions: Motion[]): readonly string[] {
  if (motions.some(({ property }) => property === "transform")) return arrangementBeside("none")
  const isUneven = ["rotate", "scale"].some((name) => ownValue(element, name).includes(" "))
  return isUneven ? INSIDE : arrangementBeside(ownValue(element, "transform"))
}

function stylesOf(element: Styled, all: Motion[]): HeldStyle[] {
  const flattens =
    all.every((motion) => isFlat(motion) || !TRANSFORM_PROPERTIES.includes(cssPropertyOf(motion.property))) &&
    TRANSFORM_PROPERTIES.every((name) => ownValue(element, name) === "none")
  const arrangement = arrangementOf(element, all)
  const groups = groupBy(all, (motion) =>
    flattens && isFlat(motion) ? "transform" : cssPropertyOf(motion.property, arrangement),
  )
  return [...groups].map(([cssProperty, motions]) => {
    const name = toCssName(cssProperty)
    const own = CHANNELS[motions[0].property] && ownValue(element, name)
    const render = (values: Values): string => renderProperty(cssProperty, values, own, arrangement)
    return {
      style: element.style,
      name,
      motions,
      render: flattens && name === "transform" ? renderFlat : render,
      inline: element.style.getPropertyValue(name),
      shown: "",
    }
  })
}

function show(held: HeldStyle, time: number): void {
  const values: Values = {}
  for (const { property, solution, delay } of held.motions) values[property] = valueAt(solution, time - delay)
  const text = held.render(values)
  if (text !== held.shown) held.style.setProperty(held.name, (held.shown = text))
}

/**
 * Holds `clip` on the `elements` of its layers, unless only the browser can mix its values. It reads their styles and
 * writes none until `time` is set, so that many can be made in a row.
 */
export function holdStill(clip: Clip, elements: Map<string, Styled[]>): Held | undefined {
  const motions = placeTracks(clip, elements).map(motionOf)
  if (!motions.every(isKnown)) return
  const styles = [...groupBy(motions, ({ element }) => element)].flatMap((entry) => stylesOf(...entry))
  const duration =
    clip.duration ?? motions.reduce((end, { solution, delay }) => Math.max(end, solution.end + delay), 0)
  const hasOwnClock = clip.repeat || clip.duration !== undefined
  return {
    duration,
    set time(time: number) {
      const moment = hasOwnClock ? localTime(time, duration, clip) : time
      for (const style of styles) show(style, moment)
    },
    cancel: () => styles.forEach(({ style, name, inline }) => style.setProperty(name, inline)),
  }
}
