// What the values of a GSAP tween are called and come to in a clip.
import { wrap, type Value } from "keyspring"
import { CHANNELS, round } from "keyspring/studio"
import { camelCase } from "../../../names.ts"
import type { Report } from "../../draft.ts"
import { toValue } from "../../values.ts"
import { createFields, isFields, isValue, type Known } from "../values/known.ts"
import type { Options } from "../options.ts"

/** Settings that are read here, or that change nothing that a clip shows. */
const SETTINGS =
  /^(duration|delay|ease|stagger|repeat|repeatDelay|yoyo|keyframes|startAt|immediateRender|overwrite|paused|id|data|lazy|force3D|autoRound|scrollTrigger|css|inherit)$/

/** Settings and plugins that a clip has no place for. */
const UNSUPPORTED =
  /^(on[A-Z]\w*|callbackScope|attr|clearProps|className|modifiers|snap|roundProps|repeatRefresh|reversed|runBackwards|yoyoEase|easeReverse|motionPath|morphSVG|text|scrambleText|scrollTo|inertia|physics\w+|svgOrigin|smoothOrigin|currentTime|scrollTop|scrollLeft|innerText|innerHTML|textContent)$/

const RENAMED = new Map(
  Object.entries({
    rotation: "rotate",
    rotationZ: "rotate",
    rotateZ: "rotate",
    rotationX: "rotateX",
    rotationY: "rotateY",
    translateX: "x",
    translateY: "y",
    translateZ: "z",
    autoAlpha: "opacity",
    alpha: "opacity",
    transformPerspective: "perspective",
  }),
)

/** DrawSVG's `"20% 80%"` as channels. A length in pixels says nothing without the path. */
function strokeOf(value: Known): [channel: string, part: number][] | undefined {
  const text = typeof value === "boolean" ? `${+value * 100}%` : isValue(value) ? `${value}` : ""
  if (!/^(0|[\d.]+%)( (0|[\d.]+%))?$/.test(text)) return
  const [end, start] = text
    .split(" ")
    .map((side) => parseFloat(side) / 100)
    .reverse()
  return start === undefined
    ? [["pathLength", end]]
    : [
        ["pathLength", round(end - start, 6)],
        ["pathOffset", start],
      ]
}

export function valuesOf(vars: Options, note: Report): Map<string, Value> {
  const fields = createFields(vars.fields, isFields(vars.fields.css) ? vars.fields.css : undefined)
  const values = new Map<string, Value>()
  for (const [name, value] of Object.entries(fields)) {
    const property = RENAMED.get(name) ?? camelCase(name)
    if (SETTINGS.test(name) || value === undefined) continue
    if (UNSUPPORTED.test(name)) note(vars.lineOf(name), `The option "${name}" is left out`)
    else if (name === "drawSVG") {
      const stroke = strokeOf(value)
      if (stroke) for (const [channel, part] of stroke) values.set(channel, part)
      else vars.skip(name)
    } else if (!isValue(value) || /random\(|^[*/]=/.test(`${value}`)) vars.skip(name)
    else values.set(property, value)
  }
  return values
}

/** `"+=20"`, or the angle `"270_short"`, as the value that it leads to. */
export function absolute(property: string, value: Value, current: Value | null): Value | undefined {
  const [, sign, amount, way] = /^(?:([-+])=)?(.*?)(?:_(short|cw|ccw))?$/s.exec(`${value}`)!
  if (!sign && !way) return value
  const [base, step] = [current ?? CHANNELS[property]?.[1], amount].map(
    (part) => part !== undefined && toValue(property, part),
  )
  if (typeof base !== "number" || typeof step !== "number") return
  const travel = sign ? (sign === "-" ? -step : step) : step - base
  if (way === "short") return base + wrap(-180, 180, travel)
  const isWrongWay = way === "cw" ? travel < 0 : way === "ccw" && travel > 0
  return base + (isWrongWay ? (way === "cw" ? wrap(0, 360, travel) : -wrap(0, 360, -travel)) : travel)
}

/**
 * GSAP keeps `x` and `xPercent` apart and adds them, where a clip has one `x`; and so for `y`.
 * `parts` holds the latest of all four on one layer, and is brought up to date.
 */
export function joinOffsets(values: Map<string, Value>, parts: Map<string, Value>): Map<string, Value> {
  const joined = new Map(values)
  for (const axis of ["x", "y"]) {
    const names = [axis, `${axis}Percent`]
    const given = names.filter((name) => values.has(name))
    for (const name of given) {
      const value = values.get(name)!
      parts.set(name, absolute(axis, value, parts.get(name) ?? null) ?? value)
    }
    const [length, percent] = names.map((name) => parts.get(name))
    if (!given.length || percent === undefined) continue
    const share = `${parseFloat(`${percent}`)}%`
    joined.delete(names[1])
    joined.set(
      axis,
      length ? `calc(${share} + ${typeof length === "number" ? `${length}px` : length})` : share,
    )
  }
  return joined
}
