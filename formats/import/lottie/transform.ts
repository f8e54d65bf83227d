// The transform of a layer or a group: as the channels of a figure, or as a matrix for shapes that must take it in.
import { clamp, round } from "keyspring/studio"
import {
  chain,
  degrees,
  radians,
  rotation,
  scaling,
  skewing,
  translation,
  type Affine,
} from "../../figures/affine.ts"
import { direction, moved, type Vector } from "../../figures/cubic.ts"
import { group, type Figure } from "../../figures/figure.ts"
import { contourOf, transformOutline, writeOutlines } from "../../figures/outline.ts"
import { constant, derive, greatestOf, isConstant, samplesOf, type Varying } from "../../figures/varying.ts"
import { ANGLE, animate, digitsFor, keyframesOf, listKind, numberKind, RATIO, type Kind } from "./animate.ts"
import { fieldsIn, isFields, type Fields } from "./fields.ts"
import { readNumber, readPart, readProperty, readVector, toVector } from "./property.ts"
import type { Route } from "./route.ts"
import { magnified, type Scope } from "./scope.ts"

/** They apply from the last to the first: the anchor is moved to the origin, and ends at the position. */
export interface Transform {
  x: Varying<number>
  y: Varying<number>
  /** The curve that `x` and `y` follow, and whether the figure turns with it. */
  route?: Route & { orients: boolean }
  rotation: Varying<number>
  /** The angle, and the direction of its axis. */
  skew: Varying<number[]>
  scale: Varying<Vector>
  anchor: Varying<Vector>
  opacity: Varying<number>
}

const axisOf = (vector: Varying<Vector>, axis: number): Varying<number> =>
  derive([vector], (value) => value[axis])

function readPosition(fields: Fields, scope: Scope, orients: boolean): Pick<Transform, "x" | "y" | "route"> {
  if (isFields(fields.p) && fields.p.s) {
    const split = fieldsIn(fields, "p")
    return { x: readNumber(split, "x", scope), y: readNumber(split, "y", scope) }
  }
  const property = readProperty(fields, "p", scope)
  const position = toVector(property)
  return {
    x: axisOf(position, 0),
    y: axisOf(position, 1),
    route: property?.route && { ...property.route, orients },
  }
}

/** The angle in which a position moves. While it rests, that of its latest move, or else of its first. */
function headingOf({ x, y }: Pick<Transform, "x" | "y">): Varying<number> {
  const { at, stretches } = derive([x, y], (across, down) => [across, down])
  const moves = stretches.filter(({ start, end }) => end > start).sort((a, b) => a.start - b.start)
  if (!moves.length) return constant(0)
  const angleAt = (frame: number): number => {
    const { start, end } = moves.findLast((move) => move.start <= frame) ?? moves[0]
    const inside = Math.min(Math.max(frame, start + 0.05), end - 0.05)
    const [across, down] = direction(at(inside - 0.05), at(inside + 0.05))
    return degrees(Math.atan2(down, across))
  }
  return { at: angleAt, stretches }
}

/** Players draw a turn about x or y without perspective, which leaves a narrowing. */
function readScale(fields: Fields, scope: Scope): Varying<Vector> {
  const [aboutX, aboutY] = ["rx", "ry"].map((name) => readNumber(fields, name, scope))
  return derive([readVector(fields, "s", scope, 100), aboutX, aboutY], ([x, y], pitch, yaw) => [
    (x / 100) * Math.cos(radians(yaw)),
    (y / 100) * Math.cos(radians(pitch)),
  ])
}

export function readTransform(fields: Fields, scope: Scope, orients = false): Transform {
  const position = readPosition(fields, scope, orients)
  const turns = [
    readNumber(fields, fields.rz ? "rz" : "r", scope),
    derive([readProperty(fields, "or", scope)?.value ?? constant([])], ([, , aboutZ = 0]) => aboutZ),
    orients && !position.route ? headingOf(position) : constant(0),
  ]
  return {
    ...position,
    rotation: derive(turns, (...angles) => angles.reduce((sum, angle) => sum + angle)),
    skew: derive([readNumber(fields, "sk", scope), readNumber(fields, "sa", scope)], (...angles) => angles),
    scale: readScale(fields, scope),
    anchor: readVector(fields, "a", scope),
    opacity: readPart(fields, "o", scope, 1),
  }
}

export function matrixOf({ x, y, rotation: turn, skew, scale, anchor }: Transform): Varying<Affine> {
  return derive([x, y, turn, skew, scale, anchor], (left, top, angle, [slant, axis], factors, origin) =>
    chain(
      translation(left, top),
      rotation(angle - axis),
      skewing(-slant),
      rotation(axis),
      scaling(factors[0], factors[1]),
      translation(-origin[0], -origin[1]),
    ),
  )
}

function isSkewed({ skew }: Transform): boolean {
  return samplesOf(skew).some(([angle]) => angle !== 0)
}

/** Whether `transform` leaves every length as it is. */
export function isRigid(transform: Transform): boolean {
  const sizes = samplesOf(transform.scale).flat()
  return !isSkewed(transform) && sizes.every((size) => Math.abs(Math.abs(size) - 1) < 1e-3)
}

function largestFactor(scale: Varying<Vector>): number {
  return greatestOf(derive([scale], ([x, y]) => Math.max(Math.abs(x), Math.abs(y))))
}

/** The scope of what `transform` holds. */
export function scopeInside({ scale }: Transform, scope: Scope): Scope {
  return magnified(scope, largestFactor(scale))
}

/** Gives `target` a track for a channel that moves. Returns the value for its style if it stands still. */
function addChannel(
  target: Figure,
  property: string,
  value: Varying<number>,
  kind: Kind<number>,
  scope: Scope,
): number | undefined {
  const keyframes = keyframesOf(value, kind, scope)
  if (keyframes.length === 1) return Number(keyframes[0].value)
  target.tracks.push({ property, keyframes })
}

/** The figure stands where it starts, and its tracks count from there, as those of a drawn layer do. */
function addTranslation(target: Figure, place: Varying<number>[], scope: Scope): void {
  const digits = digitsFor(scope.tolerance)
  const [x, y] = ["x", "y"].map((property, axis) => {
    const keyframes = keyframesOf(place[axis], numberKind(scope.tolerance), scope)
    const start = Number(keyframes[0].value)
    const shifts = keyframes.map((key) => ({ ...key, value: round(Number(key.value) - start, digits) }))
    if (shifts.length > 1) target.tracks.push({ property, keyframes: shifts })
    return start
  })
  if (x || y) target.style.translate = `${x}px ${y}px`
}

function addRoute(
  target: Figure,
  route: NonNullable<Transform["route"]>,
  origin: Vector,
  scope: Scope,
): void {
  const [[start]] = route.curves
  const outline = transformOutline([contourOf(route.curves, false)], translation(-start[0], -start[1]))
  const along = derive([route.progress], ([length]) => length / route.length)
  const keyframes = keyframesOf(along, numberKind(scope.tolerance / route.length), scope)
  const [path] = writeOutlines([outline], digitsFor(scope.tolerance))
  target.tracks.push({ property: "along", path, ...(route.orients && { orient: true }), keyframes })
  addTranslation(target, moved(start, origin, -1).map(constant), scope)
}

function addScale(target: Figure, scale: Varying<Vector>, scope: Scope): void {
  const isEven = samplesOf(scale).every(([x, y]) => Math.abs(x - y) < 1e-6)
  const names = isEven ? ["scale"] : ["scaleX", "scaleY"]
  // What is always scaled down is drawn large, so an error in its scale shows more.
  const kind = numberKind(RATIO.tolerance * clamp(largestFactor(scale), 0.01, 1))
  // A turn that moves lies inside a layer's own scale, and Lottie's lies outside. That shows only if it is uneven.
  const turns = target.tracks.some(({ property, orient }) => property === "rotate" || orient)
  const still = names.map((property, axis) => {
    const factor = addChannel(target, property, axisOf(scale, axis), kind, scope) ?? 1
    if (factor === 1 || isEven || !turns) return factor
    target.tracks.push({ property, keyframes: [{ time: 0, value: factor }] })
    return 1
  })
  if (still.some((factor) => factor !== 1)) target.style.scale = isEven ? still[0] : still.join(" ")
}

/** CSS skews inside its scale and Lottie outside, so with a skew both are written as one `transform`. */
function skewedGroup(children: Figure[], { skew, scale }: Transform, scope: Scope): Figure {
  const skewed = group(children)
  const kind = listKind(
    RATIO.tolerance,
    ([angle, axis, x, y]) => `rotate(${-axis}deg) skewX(${-angle}deg) rotate(${axis}deg) scale(${x}, ${y})`,
  )
  const numbers = derive([skew, scale], (angles, factors) => [...angles, ...factors])
  const keyframes = keyframesOf(numbers, kind, scope)
  if (keyframes.length > 1) skewed.tracks.push({ property: "transform", keyframes })
  else animate(skewed, "transform", numbers, kind, scope)
  return { ...skewed, name: "Skew" }
}

/** A still anchor is the figure's `transform-origin`. One that moves needs a group of its own, as a skew does. */
function anchoredGroup(children: Figure[], { anchor }: Transform, scope: Scope): Figure {
  const anchored = group(children, { name: "Anchor" })
  const shift = derive([anchor], ([x, y]) => [-x, -y])
  addTranslation(anchored, [axisOf(shift, 0), axisOf(shift, 1)], scope)
  return anchored
}

/** `children` in a group that `transform` moves. Its opacity is left to the caller. */
export function transformed(children: Figure[], transform: Transform, scope: Scope): Figure {
  const hasSkew = isSkewed(transform)
  const hasOrigin = isConstant(transform.anchor) && !hasSkew
  const origin = hasOrigin ? transform.anchor.at(0) : [0, 0]
  const anchored = hasOrigin ? children : [anchoredGroup(children, transform, scopeInside(transform, scope))]
  const outer = group(hasSkew ? [skewedGroup(anchored, transform, scope)] : anchored)

  const place = [transform.x, transform.y].map((value, axis) =>
    derive([value], (each) => each - origin[axis]),
  )
  if (transform.route) addRoute(outer, transform.route, origin, scope)
  else addTranslation(outer, place, scope)
  const angle = addChannel(outer, "rotate", transform.rotation, ANGLE, scope)
  if (angle) outer.style.rotate = angle
  if (!hasSkew) addScale(outer, transform.scale, scope)

  const isMoved = outer.tracks.length > 0 || Object.keys(outer.style).length > 0
  if (isMoved && origin.some(Boolean))
    outer.style.transformOrigin = origin.map((each) => `${round(each, 3)}px`).join(" ")
  return outer
}
