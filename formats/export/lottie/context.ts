// Where in a drawing a figure stands, and the values that it has there.
import type { Value } from "keyspring"
import { toCssName, type Font } from "keyspring/studio"
import { onClock } from "../../figures/clock.ts"
import type { Figure, FigureTrack } from "../../figures/figure.ts"
import { playTrack } from "../../figures/tracks.ts"
import { constant, derive, type Varying } from "../../figures/varying.ts"
import { readAmount } from "../../import/calc.ts"
import { pixelsOf } from "../drawing/look.ts"
import type { Note } from "../plan/plan.ts"
import type { Timeline } from "./timeline.ts"

/** A piece of the Lottie file. */
export type Json = Record<string, unknown>

/** What all the figures of one file share. */
export interface Writer {
  timeline: Timeline
  width: number
  height: number
  fonts?: Font[]
  /** The figures that have an id, by `#id`. */
  references: Map<string, Figure>
  /** How many figures have been written. Copies of copies multiply. */
  figures: number
  note: Note
}

export interface Context {
  writer: Writer
  figure: Figure
  parent?: Context
  /** The size that percentages are of. */
  viewport: number[]
  /** How much the transforms around it enlarge it. */
  zoom: number
  /** It is a part of a `<clipPath>`, so only its outline counts. */
  isClip?: boolean
  /** The clips and masks that it is a part of. */
  definitions: Figure[]
}

export function contextOf(figure: Figure, parent: Context): Context {
  return { ...parent, figure, parent }
}

/** Notes something about the nearest layer. */
export function noteOn(context: Context, message: string): void {
  let named: Context | undefined = context
  while (named && !named.figure.name) named = named.parent
  context.writer.note(named ? `${JSON.stringify(named.figure.name)}: ${message}.` : `${message}.`)
}

export function trackOf({ figure }: Context, property: string): FigureTrack | undefined {
  return figure.tracks.findLast((track) => track.property === property)
}

/** What the style or an attribute gives the figure itself. */
export function ownValue({ figure }: Context, property: string): Value | undefined {
  return figure.style[property] ?? figure.attributes[toCssName(property)] ?? figure.attributes[property]
}

/** `varying`, whose time is that of one play of `track`, on the time of the file. */
export function inFile<Each>(varying: Varying<Each>, track: FigureTrack, { writer }: Context): Varying<Each> {
  const clock = writer.timeline.clocks[track.clip ?? 0]
  return clock ? onClock(varying, clock) : varying
}

/** What the figure's track of `property` gives, without its own value. */
export function trackValue(context: Context, property: string, own?: Value): Varying<Value | undefined> {
  const track = trackOf(context, property)
  return track ? inFile(playTrack(track, own), track, context) : constant(undefined)
}

/** The value of a property that is not inherited. */
export function valueOf(context: Context, property: string): Varying<Value | undefined> {
  const own = ownValue(context, property)
  return derive([trackValue(context, property, own)], (value) => value ?? own)
}

export function inheritedValue(context: Context | undefined, property: string): Varying<Value | undefined> {
  if (!context) return constant(undefined)
  const own = ownValue(context, property)
  const isSet = own !== undefined && own !== "inherit"
  const outer = isSet ? constant(own) : inheritedValue(context.parent, property)
  if (!trackOf(context, property)) return outer
  return derive([trackValue(context, property, outer.at(0))], (value) => value ?? outer.at(0))
}

/** A plain number, an angle in degrees, or a percentage as a part of 1. */
export function numberOf(value: Value | undefined, fallback: number): number {
  if (typeof value !== "string") return value ?? fallback
  const [amount = fallback, unit] = readAmount(value) ?? []
  return unit === "%" ? amount / 100 : amount
}

/** A length in pixels, of which 100% is `whole`. */
export function lengthOf(value: Value | undefined, whole: number, fallback = 0): number {
  return typeof value === "number" ? value : (pixelsOf(value, whole) ?? fallback)
}

/** The figure that a `url(#id)` or a `#id` names. */
export function referred(value: Value | undefined, { writer }: Context): Figure | undefined {
  const [id = ""] = /#[^"')\s]+/.exec(`${value}`) ?? []
  return /^(url\(|#)/.test(`${value}`) ? writer.references.get(id) : undefined
}
