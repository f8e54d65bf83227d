// A figure's transforms as Lottie's. One of those holds a position, a turn, a skew and a scale in a fixed order, so a
// figure may need several, one inside the other.
import type { Value } from "keyspring"
import { measurePath, renderProperty, toCssValue, transformMatrix, type Values } from "keyspring/studio"
import { chain, degrees, rotation, type Affine } from "../../figures/affine.ts"
import type { Rectangle } from "../../figures/outline.ts"
import { constant, derive, isConstant, type Varying } from "../../figures/varying.ts"
import { splitValue } from "../../import/values.ts"
import { positionOf } from "../drawing/look.ts"
import { inPixels } from "../drawing/motion.ts"
import { boundsOf, flatMatrix } from "./bounds.ts"
import {
  lengthOf,
  noteOn,
  numberOf,
  ownValue,
  trackOf,
  trackValue,
  valueOf,
  type Context,
  type Json,
} from "./context.ts"
import { scalar, slackOf, still, TOLERANCE, vector } from "./properties.ts"

/** The transform that does nothing. */
export const NEUTRAL: Json = {
  a: still([0, 0]),
  p: still([0, 0]),
  s: still([100, 100]),
  r: still(0),
  o: still(100),
}

/** The channels that CSS shows in `transform`, apart from turns and scales. */
const LISTED = [
  "perspective",
  "z",
  "translateZ",
  "rotateX",
  "rotateY",
  "rotateZ",
  "skew",
  "skewX",
  "skewY",
  "transform",
]

/** A figure while its transforms are written. */
interface Subject {
  context: Context
  /** What its percentages are of. */
  size: number[]
  origin: Varying<number[]>
}

const percent = (factors: Varying<number[]>): Varying<number[]> =>
  derive([factors], (both) => both.map((each) => each * 100))

function channel({ context }: Subject, name: string): Varying<Value | undefined> {
  return trackOf(context, name)?.isAttribute ? constant(undefined) : trackValue(context, name)
}

/** Where the figure is on its motion path, and its turn there. */
function routeOf(subject: Subject): Varying<number[]> {
  const track = trackOf(subject.context, "along")
  if (!track?.path) return constant([0, 0, 0])
  const route = measurePath(track.path)
  return derive([channel(subject, "along")], (along) => {
    const { x, y, angle } = route.pointAt(numberOf(along, 0))
    return [x, y, track.orient ? angle : 0]
  })
}

function shiftAlong(subject: Subject, axis: number): Varying<number> {
  const names = axis ? ["y", "translateY"] : ["x", "translateX"]
  const own = derive(
    [valueOf(subject.context, "translate")],
    (value) => splitValue(`${value ?? 0}`, " ")[axis],
  )
  const followed = derive([routeOf(subject)], (place) => place[axis])
  return derive([own, followed, ...names.map((name) => channel(subject, name))], (...lengths) =>
    lengths.reduce<number>((sum, length) => sum + lengthOf(length, subject.size[axis]), 0),
  )
}

function factorsOf(value: Value | undefined): number[] {
  const [across, down = across] = splitValue(`${value ?? 1}`, " ").map((word) => numberOf(word, 1))
  return [across, down]
}

/** The turn and the scale of the channels, which come on top of the figure's own. */
function channelPose(subject: Subject): { turn: Varying<number>; scale: Varying<number[]> } {
  const heading = trackOf(subject.context, "along")?.orient ? routeOf(subject) : constant([0, 0, 0])
  return {
    turn: derive([channel(subject, "rotate"), heading], (angle, place) => numberOf(angle, 0) + place[2]),
    scale: derive(
      ["scale", "scaleX", "scaleY"].map((name) => channel(subject, name)),
      (both, ...each) => factorsOf(both).map((factor, axis) => factor * numberOf(each[axis], 1)),
    ),
  }
}

interface Pose {
  shift?: Varying<number[]>
  turn?: Varying<number>
  scale?: Varying<number[]>
  skew?: Varying<number>
}

function writePose(
  { shift = constant([0, 0]), turn, scale, skew }: Pose,
  origin: Varying<number[]>,
  context: Context,
): Json {
  const position = derive([origin, shift], ([x, y], [across, down]) => [x + across, y + down])
  const slant = skew && scalar(skew, TOLERANCE.degrees, context)
  return {
    ...NEUTRAL,
    a: vector(origin, slackOf(context), context),
    p: vector(position, slackOf(context), context),
    ...(turn && { r: scalar(turn, TOLERANCE.degrees, context) }),
    ...(scale && { s: vector(percent(scale), TOLERANCE.percent, context) }),
    ...(slant && slant.k !== 0 && { sk: slant, sa: still(0) }),
  }
}

/** A matrix as a turn, a skew and a scale. Of the turns that would do, it takes the nearest to `nearAngle`. */
function takeApart(matrix: Affine, nearAngle: number): { turn: number; skew: number; scale: number[] } {
  const [a, b, c, d] = matrix
  const found = Math.hypot(a, b) > 1e-9 ? degrees(Math.atan2(b, a)) : nearAngle
  const turn = found + 180 * Math.round((nearAngle - found) / 180)
  const [across, , shear, down] = chain(rotation(-turn), [a, b, c, d, 0, 0])
  return { turn, skew: Math.abs(down) > 1e-9 ? -degrees(Math.atan(shear / down)) : 0, scale: [across, down] }
}

/** The pose of a matrix that varies. `list` is its CSS text, whose angles tell how often it has gone round. */
export function matrixPose(matrix: Varying<Affine>, list: Varying<string> = constant("")): Pose {
  const parts = derive([matrix, list], (now, text) => {
    const angles = [...text.matchAll(/rotateZ?\(([^)]*)\)/g)].map(([, angle]) => numberOf(angle, 0))
    return takeApart(
      now,
      angles.reduce((sum, angle) => sum + angle, 0),
    )
  })
  return {
    shift: derive([matrix], (now) => now.slice(4)),
    turn: derive([parts], ({ turn }) => turn),
    skew: derive([parts], ({ skew }) => skew),
    scale: derive([parts], ({ scale }) => scale),
  }
}

export function matrixTransform(matrix: Varying<Affine>, context: Context): Json {
  return writePose(matrixPose(matrix), constant([0, 0]), context)
}

function listPose(given: Varying<string>, { context, size }: Subject): Pose {
  const list = derive([given], (text) => `${inPixels("transform", text, size)}`)
  if (!transformMatrix(list.at(0)))
    noteOn(context, "a transform that only a browser can work out is left out")
  return matrixPose(derive([list], flatMatrix), list)
}

function listedChannels(subject: Subject): Varying<string> {
  const names = LISTED.filter((name) => trackOf(subject.context, name))
  const own = ownValue(subject.context, "transform")
  const tracks = names.map((name) =>
    trackValue(subject.context, name, name === "transform" ? own : undefined),
  )
  return derive(tracks, (...values) => {
    const given = names.flatMap((name, index) => (values[index] === undefined ? [] : [[name, values[index]]]))
    return renderProperty("transform", Object.fromEntries(given) as Values)
  })
}

function referenceBox(context: Context): Rectangle {
  const [width, height] = context.viewport
  const isOwnBox = /^(fill|stroke|content|border)-box$/.test(`${ownValue(context, "transformBox")}`)
  return isOwnBox ? boundsOf(context) : { x: 0, y: 0, width, height }
}

function isNeutral(transform: Json): boolean {
  const text = (value: unknown): string => JSON.stringify(value)
  return (
    !transform.sk &&
    text(transform.a) === text(transform.p) &&
    ["r", "s"].every((name) => text(transform[name]) === text(NEUTRAL[name]))
  )
}

/** The transforms of the figure, from the outermost in. */
export function transformsOf(context: Context): Json[] {
  const box = referenceBox(context)
  const size = [box.width, box.height]
  const origin = derive([valueOf(context, "transformOrigin")], (value = "0 0") => {
    const [x, y] = positionOf(splitValue(toCssValue("transformOrigin", value), " "), size)
    return [box.x + x, box.y + y]
  })
  const subject = { context, size, origin }
  const [across, down] = [0, 1].map((axis) => shiftAlong(subject, axis))
  const [ownTurn, ownScale] = [
    numberOf(ownValue(context, "rotate"), 0),
    factorsOf(ownValue(context, "scale")),
  ]
  const moved = channelPose(subject)
  const ownList = trackOf(context, "transform") ? undefined : ownValue(context, "transform")

  // One ease serves both axes of a position, so axes that both move get a transform each.
  const isSplit = !isConstant(across) && !isConstant(down)
  const shift = derive([isSplit ? constant(0) : across, down], (x, y) => [x, y])
  // Beside an own `transform` or an uneven scale, the engine turns and scales inside that.
  const isInside = Boolean(ownList) || ownScale[0] !== ownScale[1]
  const outer = isInside ? { turn: constant(0), scale: constant([1, 1]) } : moved
  const poses: (Pose | false)[] = [
    isSplit && { shift: derive([across], (x) => [x, 0]) },
    {
      shift,
      turn: derive([outer.turn], (angle) => angle + ownTurn),
      scale: derive([outer.scale], (both) => both.map((factor, axis) => factor * ownScale[axis])),
    },
    Boolean(ownList) && listPose(constant(`${ownList}`), subject),
    isInside && moved,
    listPose(listedChannels(subject), subject),
  ]
  return poses
    .flatMap((pose) => (pose ? [writePose(pose, origin, context)] : []))
    .filter((each) => !isNeutral(each))
}

/** How much `transforms` enlarge at most. */
export function zoomOf(transforms: Json[]): number {
  const factors = transforms.map(({ s }) => {
    const { a: isKeyed, k: value } = s as Json
    const sizes = isKeyed ? (value as { s: number[] }[]).flatMap((key) => key.s) : (value as number[])
    return sizes.reduce((most, size) => Math.max(most, Math.abs(size) / 100), 0.01)
  })
  return factors.reduce((product, factor) => product * factor, 1)
}
