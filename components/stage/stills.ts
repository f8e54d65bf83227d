// A browser gives each animated element a compositor layer, even while it is paused, and sorting hundreds of
// those takes several frames. So on a crowded stage, layers are given the values that `sample` gives, inline.
import type { Keyframe, Track } from "keyspring"
import {
  arrangementBeside,
  CHANNELS,
  cssPropertyOf,
  plainTracks,
  renderProperty,
  sampleTrack,
  toCssName,
  withDotsHidden,
  type Values,
} from "keyspring/studio"
import { solved } from "@/editor/tracks/solved.ts"
import { groupBy } from "@/formats/group-by.ts"

/** The part of a playback that the stage needs. */
export interface Held {
  set time(seconds: number)
  readonly duration: number
  cancel(): void
}

/** Whether the track's values can be worked out without the browser. */
export function canBeStill(track: Track): boolean {
  const isKnown = track.keyframes.every(({ value }) => value !== null)
  // WebKit has no `d` among its styles.
  const isStyle = track.property !== "d" || CSS.supports("d", "none")
  return isKnown && isStyle && !track.stagger && solved(track).segments.every(({ mixer }) => mixer)
}

const ownValues = new WeakMap<Element, { inline: string; values: Record<string, string> }>()

/** A style of an element that nothing holds. Asking the browser again in each step of a drag would cost a layout. */
function ownValue(element: HTMLElement | SVGElement, name: string): string {
  const inline = element.style.cssText
  if (ownValues.get(element)?.inline !== inline) ownValues.set(element, { inline, values: {} })
  return (ownValues.get(element)!.values[name] ??= getComputedStyle(element).getPropertyValue(name))
}

const TRANSFORMS = ["translate", "rotate", "scale", "transform"]

/** A browser restyles and draws one `transform` a third sooner than the three properties that make the same one. */
function renderFlat({ x = 0, y = 0, rotate = 0, scale = 1 }: Values): string {
  return `translate(${x}px, ${y}px) rotate(${rotate}deg) scale(${scale})`
}

function isFlat({ property, keyframes }: Track): boolean {
  return /^(x|y|rotate|scale)$/.test(property) && keyframes.every(({ value }) => typeof value === "number")
}

/** What the runtime would play of `tracks` on `element`. */
function playedOn(element: Element, tracks: Track[]): Track[] {
  const plain = plainTracks(tracks)
  const hiding = withDotsHidden(plain.map((track) => ({ ...track, element }))).slice(plain.length)
  return [
    ...plain,
    ...hiding.map(({ property, keyframes }) => ({ layer: "", property, keyframes: keyframes as Keyframe[] })),
  ]
}

/** Reads the element's styles and writes none until `time` is set, so that many can be made in a row. */
export function holdStill(element: HTMLElement | SVGElement, given: Track[]): Held {
  const tracks = playedOn(element, given)
  const flattens =
    tracks.every((track) => isFlat(track) || !TRANSFORMS.includes(cssPropertyOf(track.property))) &&
    TRANSFORMS.every((name) => ownValue(element, name) === "none")
  const hasPlain = tracks.some(({ property }) => property === "transform")
  const arrangement = arrangementBeside(hasPlain ? "none" : ownValue(element, "transform"))
  const groups = groupBy(tracks, (track) =>
    flattens && isFlat(track) ? "transform" : cssPropertyOf(track.property, arrangement),
  )
  const properties = [...groups].map(([cssProperty, parts]) => {
    const name = toCssName(cssProperty)
    const own = CHANNELS[parts[0].property] && ownValue(element, name)
    return {
      name,
      render:
        flattens && name === "transform"
          ? renderFlat
          : (values: Values) => renderProperty(cssProperty, values, own, arrangement),
      solutions: parts.map(solved),
      inline: element.style.getPropertyValue(name),
      shown: "",
    }
  })
  return {
    duration: Math.max(...tracks.map((track) => solved(track).end)),
    set time(time: number) {
      for (const property of properties) {
        const values: Values = {}
        for (const solution of property.solutions)
          values[solution.property] = sampleTrack(solution, time) ?? undefined
        const text = property.render(values)
        if (text !== property.shown) element.style.setProperty(property.name, (property.shown = text))
      }
    },
    cancel: () => properties.forEach(({ name, inline }) => element.style.setProperty(name, inline)),
  }
}
