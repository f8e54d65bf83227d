// What each SMIL element does, in terms of CSS properties.
import type { Keyframe } from "keyspring"
import { round } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import type { BoxStyle } from "../markup/box-style.ts"
import { attributeAsCss, isPresentationAttribute, numbersIn, transformFunction } from "../markup/defaults.ts"
import { childrenOf, type Element } from "../markup/dom.ts"
import { isKnownProperty } from "../markup/grammar.ts"
import { mixes } from "../markup/mixing.ts"
import { InvalidAnimation, isAdditive, keysOf, pacedTimes, valuesOf } from "./keys.ts"
import { listOf } from "./timing.ts"

/** One play of an animation on one property, timed from 0 to 1. A `null` is the value beneath it. */
export interface Effect {
  property: string
  keyframes: Keyframe[]
  isAdditive: boolean
}

/** SMIL can animate any attribute, and CSS only some. */
export class NoSuchProperty extends Error {}

/** The elements on which an attribute of geometry is also a property. */
const GEOMETRY: Record<string, RegExp | undefined> = {
  cx: /^(circle|ellipse)$/,
  cy: /^(circle|ellipse)$/,
  r: /^circle$/,
  rx: /^(rect|ellipse)$/,
  ry: /^(rect|ellipse)$/,
  x: /^(rect|image|use|text|foreignObject)$/,
  y: /^(rect|image|use|text|foreignObject)$/,
  width: /^(rect|image|foreignObject)$/,
  height: /^(rect|image|foreignObject)$/,
  d: /^path$/,
}

/** What applies to filters, gradients and the like has the name of a property, and is none. */
const ONLY_ATTRIBUTE = /^(offset|scale|rotate|order|values|z|class|style)$/

const constant = (property: string, value: string): Effect => ({
  property,
  keyframes: [0, 1].map((time) => ({ time, value })),
  isAdditive: false,
})

function attributeEffect(animation: Element, style: BoxStyle): Effect {
  const { attributeName: property = "", calcMode = "linear" } = animation.attribs
  const isProperty = Object.hasOwn(GEOMETRY, property)
    ? GEOMETRY[property]!.test(style.box.element.name)
    : isPresentationAttribute(property) || (isKnownProperty(property) && !ONLY_ATTRIBUTE.test(property))
  if (!isProperty) throw new NoSuchProperty(`${quote(property)} of <${style.box.element.name}>`)
  const values = valuesOf(animation).map(
    (value) => value && style.resolve(property, attributeAsCss(property, value)),
  )
  const isMixed = values.every((value, index) => {
    const next = values[index + 1]
    return !value || !next || (property !== "visibility" && mixes(property, value, next))
  })
  return {
    property,
    keyframes: keysOf(animation, values, isMixed ? calcMode : "discrete"),
    isAdditive: isAdditive(animation),
  }
}

function transformEffect(animation: Element, { box }: BoxStyle): Effect {
  const { attributeName = "", type = "translate", calcMode = "linear" } = animation.attribs
  if (attributeName !== "transform")
    throw new NoSuchProperty(`${quote(attributeName)} of <${box.element.name}>`)
  const values = valuesOf(animation).map((value) => value ?? (type === "scale" ? "1" : "0"))
  // Two turns mix number by number only if both name their centre.
  const hasCentre = type === "rotate" && values.some((value) => numbersIn(value).slice(1).some(Boolean))
  const write = (value: string): string => {
    const [first = 0, second, third = 0] = numbersIn(value)
    if (type === "rotate") return transformFunction(type, hasCentre ? [first, second ?? 0, third] : [first])
    return transformFunction(type, numbersIn(value))
  }
  const keyframes = keysOf(animation, values, calcMode).map((key) => ({
    ...key,
    value: write(`${key.value}`),
  }))
  return { property: "transform", keyframes, isAdditive: isAdditive(animation) }
}

function motionEffects(animation: Element, elements: Element[]): Effect[] {
  const { path, keyPoints, keyTimes, rotate = "0", calcMode = "paced" } = animation.attribs
  const reference = childrenOf(animation).find(({ name }) => name === "mpath")?.attribs.href
  const given = elements.find(({ attribs }) => `#${attribs.id}` === reference)?.attribs.d ?? path
  const points = given ? [] : valuesOf(animation).map((value) => numbersIn(value ?? "0 0").join(" "))
  if (!given && !points.length) throw new InvalidAnimation("it has no path")

  const hasKeyPoints = keyPoints !== undefined && keyTimes !== undefined
  const along = hasKeyPoints ? listOf(keyPoints).map(Number) : (pacedTimes(points) ?? [0, 1])
  const distances = along.map((part) => `${round(part * 100, 4)}%`)
  const isEven = !hasKeyPoints && (calcMode === "paced" || (given && calcMode !== "spline"))
  const keyframes = isEven
    ? [0, 1].map((time) => ({ time, value: `${time * 100}%` }))
    : keysOf(animation, distances, calcMode === "paced" ? "linear" : calcMode)
  const turn =
    rotate === "auto" ? rotate : rotate === "auto-reverse" ? "reverse" : `${parseFloat(rotate) || 0}deg`
  return [
    constant("offset-path", attributeAsCss("d", given ?? `M${points.join(" L")}`)),
    constant("offset-rotate", turn),
    { property: "offset-distance", keyframes, isAdditive: false },
  ]
}

/** What `animation` does to the box that has `style`. `elements` are those that it may refer to. */
export function effectsOf(animation: Element, style: BoxStyle, elements: Element[]): Effect[] {
  if (animation.name === "animateMotion") return motionEffects(animation, elements)
  return [
    animation.name === "animateTransform"
      ? transformEffect(animation, style)
      : attributeEffect(animation, style),
  ]
}
