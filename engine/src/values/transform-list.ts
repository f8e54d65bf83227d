// Mixes two transform lists that differ in their functions, by the rules of CSS Transforms 2. Functions of one
// family mix by their arguments for as long as the lists agree, and whatever is left mixes as one matrix.
import { lerp, round } from "../math.ts"
import { IDENTITY, isFlat, matrixWith, mixMatrix, multiply, turnMatrix, type Matrix } from "./matrix.ts"
import { DEGREES } from "./tokens.ts"

type Family = "translate" | "scale" | "rotate" | "skew" | "perspective" | "matrix"

/** A function in the most general form of its family: `translateX(5px)` has the arguments of `translate3d(5px, 0, 0)`. */
interface Step {
  family: Family
  /** Functions mix by their arguments only if this is the same. */
  kind: string
  args: string[]
}

const FUNCTION =
  /(translate|scale|rotate|skew|perspective|matrix)(3d|[xyz])?\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)/g

const NEUTRAL: Record<Family, string[]> = {
  translate: ["0px", "0px", "0px"],
  scale: ["1", "1", "1"],
  rotate: ["0", "0", "1", "0"],
  skew: ["0", "0"],
  perspective: ["none"],
  matrix: /* @__PURE__ */ IDENTITY.map(String),
}

/** An argument in pixels, degrees or as a ratio. It is `NaN` if only the element can tell, as with `50%` of a width. */
function amountOf(argument: string, family: Family): number {
  const unit = /[a-z%)]*$/.exec(argument)![0]
  const factor = /^(px|deg|)$/.test(unit) ? 1 : unit === "%" && family === "scale" ? 0.01 : DEGREES[unit]
  return argument === "none" ? Infinity : parseFloat(argument) * (factor ?? NaN)
}

function generalArguments(family: Family, suffix: string, given: string[]): string[] {
  const axis = "xyz".indexOf(suffix || "-")
  if (suffix === "3d") return given
  if (family === "rotate")
    return [...[0, 1, 2].map((index) => (index === (axis < 0 ? 2 : axis) ? "1" : "0")), given[0]]
  if (family === "matrix")
    return Object.assign(
      [...NEUTRAL.matrix],
      Object.fromEntries([0, 1, 4, 5, 12, 13].map((place, index) => [place, given[index]])),
    )
  if (axis >= 0) return NEUTRAL[family].map((neutral, index) => (index === axis ? given[0] : neutral))
  return Object.assign([...NEUTRAL[family]], family === "scale" ? [given[0], given[0]] : [], given)
}

function readList(text: string): Step[] | undefined {
  const list = text.toLowerCase()
  if (list.replace(FUNCTION, "").trim().replace("none", "")) return
  return [...list.matchAll(FUNCTION)].map(([, name, suffix = "", args]) => {
    const family = name as Family
    const given = args.split(/,(?![^(]*\))/).map((argument) => argument.trim())
    return {
      family,
      kind: family === "skew" ? name + suffix : name,
      args: generalArguments(family, suffix, given),
    }
  })
}

function matrixOf({ family, args }: Step): Matrix {
  const amounts = args.map((argument) => amountOf(argument, family))
  const [x, y, z, angle] = amounts
  const radians = Math.PI / 180
  switch (family) {
    case "translate":
      return matrixWith({ 12: x, 13: y, 14: z })
    case "scale":
      return matrixWith({ 0: x, 5: y, 10: z })
    case "rotate":
      return turnMatrix([x, y, z], angle * radians)
    case "skew":
      return matrixWith({ 4: Math.tan(x * radians), 1: Math.tan(y * radians) })
    case "perspective":
      return matrixWith({ 11: -1 / Math.max(x, 1) })
    case "matrix":
      return amounts
  }
}

/** A transform list as one matrix, unless it cannot be read or only its element can tell. */
export function transformMatrix(text: string): Matrix | undefined {
  const matrix = readList(text)?.map(matrixOf).reduce(multiply, IDENTITY)
  return matrix?.every(Number.isFinite) ? matrix : undefined
}

function mixAsMatrices(from: Step[], to: Step[], progress: number): string | undefined {
  const [start, end] = [from, to].map((steps) => steps.map(matrixOf).reduce(multiply, IDENTITY))
  const matrix = mixMatrix(start, end, progress)
  if (!matrix?.every(Number.isFinite)) return
  const numbers = isFlat(matrix) ? [0, 1, 4, 5, 12, 13].map((place) => matrix[place]) : matrix
  return `matrix${numbers.length > 6 ? "3d" : ""}(${numbers.map((value) => round(value, 8)).join(", ")})`
}

function mixLengths(from: string, to: string, progress: number): string {
  const amount = lerp(amountOf(from, "translate"), amountOf(to, "translate"), progress)
  if (!Number.isNaN(amount)) return `${round(amount, 4)}px`
  const terms = [`${from} * ${round(1 - progress, 6)}`, `${to} * ${round(progress, 6)}`]
  return `calc(${terms.filter((term) => !term.startsWith("0 ")).join(" + ")})`
}

/** Turns about one axis mix by their angles, however many times they go round. A turn by nothing has any axis. */
function mixTurns(from: number[], to: number[], progress: number): string | undefined {
  const [start, end] = [from, to].map((turn) =>
    turn.slice(0, 3).map((part, _, axis) => round(part / Math.hypot(...axis), 6)),
  )
  if (from[3] && to[3] && `${start}` !== `${end}`) return
  const angle = `${round(lerp(from[3], to[3], progress), 4)}deg`
  const axis = (from[3] ? start : end).join(", ")
  return axis === "0, 0, 1" ? `rotate(${angle})` : `rotate3d(${axis}, ${angle})`
}

function mixPair(from: Step, to: Step, progress: number): string | undefined {
  const { family } = from
  if (family === "translate") {
    const [x, y, z] = from.args.map((length, index) => mixLengths(length, to.args[index], progress))
    return z === "0px" ? `translate(${x}, ${y})` : `translate3d(${x}, ${y}, ${z})`
  }
  const [start, end] = [from, to].map(({ args }) => args.map((argument) => amountOf(argument, family)))
  if ([...start, ...end].some(Number.isNaN)) return
  const [x, y, z] = start.map((amount, index) => round(lerp(amount, end[index], progress), 6))
  if (family === "scale") return z === 1 ? `scale(${x}, ${y})` : `scale3d(${x}, ${y}, ${z})`
  if (family === "skew") return `skew(${x}deg, ${y}deg)`
  if (family === "perspective") {
    const strength = lerp(1 / Math.max(start[0], 1), 1 / Math.max(end[0], 1), progress)
    return `perspective(${strength > 0 ? `${round(1 / strength, 4)}px` : "none"})`
  }
  return (family === "rotate" && mixTurns(start, end, progress)) || mixAsMatrices([from], [to], progress)
}

/** The transform at `progress` between two lists. There is none where CSS switches, or where it needs the element's size. */
export function mixTransforms(from: string, to: string, progress: number): string | undefined {
  const [start, end] = [readList(from), readList(to)]
  if (!start || !end) return
  const mixed: (string | undefined)[] = []
  for (let place = 0; place < Math.max(start.length, end.length); place++) {
    const neutral = (other: Step): Step => ({ ...other, args: NEUTRAL[other.family] })
    const [first, second] = [start[place] ?? neutral(end[place]), end[place] ?? neutral(start[place])]
    if (first.kind !== second.kind) {
      mixed.push(mixAsMatrices(start.slice(place), end.slice(place), progress))
      break
    }
    mixed.push(mixPair(first, second, progress))
  }
  return mixed.includes(undefined) ? undefined : mixed.join(" ") || "none"
}
