// A Lottie property as a varying value: its keyframes, with what its expression does to them.
import type { Vector } from "../../figures/cubic.ts"
import { constant, derive, type Varying } from "../../figures/varying.ts"
import { fieldsIn, isFields, textIn, toNumbers, type Fields } from "./fields.ts"
import { playKeys, readKeys, type Decoder, type LottieKey } from "./keys.ts"
import { followLink } from "./links.ts"
import { shownFrames, withBounce, withLoop, withWiggle, type Keyed } from "./loops.ts"
import { matchPattern, type Link, type Pattern } from "./patterns.ts"
import { routeOf, type Route } from "./route.ts"
import { noteOn, type Scope } from "./scope.ts"

export interface Property {
  value: Varying<number[]>
  /** Set if the value is a position that moves along a curve. */
  route?: Route
}

interface Request {
  name: string
  scope: Scope
  decode: Decoder
  /** The properties whose links led here. */
  followed: Fields[]
}

const MOST_LINKS = 16

function noteExpression(code: string, { scope }: Request): void {
  const gist = code
    .replace(/\bvar\s[\w$,\s]+;|\$bm_rt\s*=|;\s*$/g, "")
    .replace(/\s+/g, " ")
    .trim()
  const shown = gist.length > 40 ? `${gist.slice(0, 39)}…` : gist
  noteOn(scope, `the expression “${shown}” is not run, so only its keyframes play`)
}

function linkedProperty(own: Property, { steps }: Link, request: Request): Property | undefined {
  const { scope, followed } = request
  const only = steps.length === 1 ? steps[0].name : undefined
  if (only === "value") return own
  if (only === "time") {
    const [start, end] = shownFrames(scope)
    return { value: { at: (frame) => [frame / scope.file.frameRate], stretches: [{ start, end }] } }
  }
  const target = followLink(steps, scope)
  if (target?.property === followed.at(-1)) return own
  if (!target || followed.includes(target.property) || followed.length > MOST_LINKS) return
  const linked = evaluate(target.property, { ...request, scope: target.scope })
  const { axis } = target
  return axis === undefined ? linked : { value: derive([linked.value], (value) => [value[axis] ?? 0]) }
}

function withLink(own: Property, link: Link, request: Request): Property | undefined {
  const linked = linkedProperty(own, link, request)
  const { factor, offset } = link
  if (!linked || (factor === 1 && !offset)) return linked
  return { value: derive([linked.value], (value) => value.map((each) => each * factor + offset)) }
}

function withPattern(
  own: Property,
  keys: LottieKey[],
  pattern: Pattern,
  request: Request,
): Property | undefined {
  const { scope } = request
  const keyed: Keyed = { value: own.value, frames: keys.map(({ frame }) => frame) }
  if (pattern.kind === "link") return withLink(own, pattern, request)
  if (pattern.kind === "wiggle") return { value: withWiggle(own.value, pattern, scope) }
  if (pattern.kind === "bounce") return { value: withBounce(keyed, pattern, scope) }
  const value = withLoop(keyed, pattern, scope)
  if (!own.route || !/^(cycle|pingpong)$/.test(pattern.type)) return { value }
  const progress = withLoop({ ...keyed, value: own.route.progress }, pattern, scope)
  return { value, route: { ...own.route, progress } }
}

/** A slot gives several properties one value, which a theme may replace. */
function slotOf(property: Fields, { file }: Scope): Fields {
  const slot = property.sid === undefined ? undefined : fieldsIn(file.root, "slots")[textIn(property, "sid")]
  return isFields(slot) && isFields(slot.p) ? slot.p : property
}

function evaluate(given: Fields, outer: Request): Property {
  const property = slotOf(given, outer.scope)
  const request = { ...outer, followed: [...outer.followed, given] }
  if (property.s && isFields(property.x)) {
    const [x, y] = ["x", "y"].map((axis) => evaluate(fieldsIn(property, axis), request).value)
    return { value: derive([x, y], ([across = 0], [down = 0]) => [across, down]) }
  }
  const keys = readKeys(property, request.name, request.decode)
  request.scope.file.spend("numbers", keys.length * keys[0].from.length)
  const own = routeOf(keys, request.scope.tolerance) ?? { value: playKeys(keys) }
  const code = textIn(property, "x")
  if (!code.trim()) return own
  const pattern = matchPattern(code)
  const result = pattern && withPattern(own, keys, pattern, request)
  if (!result) noteExpression(code, request)
  return result ?? own
}

/** The property `name` of `holder`, unless it has none. */
export function readProperty(
  holder: Fields,
  name: string,
  scope: Scope,
  decode: Decoder = toNumbers,
): Property | undefined {
  const given = holder[name]
  if (given === undefined || given === null) return
  const property = isFields(given) ? given : { k: given }
  if (property.k === undefined && !property.s && property.sid === undefined) return
  return evaluate(property, { name, scope, decode, followed: [] })
}

export function readNumber(holder: Fields, name: string, scope: Scope, fallback = 0): Varying<number> {
  const property = readProperty(holder, name, scope)
  return property ? derive([property.value], ([value = fallback]) => value) : constant(fallback)
}

/** A percentage, as a part of 1. */
export function readPart(holder: Fields, name: string, scope: Scope, fallback = 0): Varying<number> {
  return derive([readNumber(holder, name, scope, fallback * 100)], (percent) => percent / 100)
}

export function toVector(property: Property | undefined, fallback = 0): Varying<Vector> {
  return derive([property?.value ?? constant([])], ([x = fallback, y = x]) => [x, y])
}

export function readVector(holder: Fields, name: string, scope: Scope, fallback = 0): Varying<Vector> {
  return toVector(readProperty(holder, name, scope), fallback)
}
