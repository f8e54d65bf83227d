import type { Keyframe, Value } from "keyspring"
import { CHANNELS } from "keyspring/studio"
import parse from "postcss-value-parser"
import { splitValue, toValue } from "./values.ts"

type Channels = Record<string, Value>

/** One transform function. CSS mixes two lists function by function only where their kinds match. */
interface Step {
  kind: string
  channels: Channels
}

/** The order in which the engine applies channels. `scaleZ` is none of them, and shows only in three dimensions. */
const ORDER = [
  "x",
  "y",
  "rotate",
  "scaleX",
  "scaleY",
  "perspective",
  "z",
  "rotateX",
  "rotateY",
  "skewX",
  "skewY",
]
const DEPTH = ["perspective", "z", "rotateX", "rotateY"]
const PLANAR = ORDER.slice(0, 5)

/** The channels that each function's arguments set. */
const ARGUMENTS = new Map(
  Object.entries({
    translate: ["x", "y"],
    translateX: ["x"],
    translateY: ["y"],
    translateZ: ["z"],
    translate3d: ["x", "y", "z"],
    scale: ["scaleX", "scaleY"],
    scaleX: ["scaleX"],
    scaleY: ["scaleY"],
    scale3d: ["scaleX", "scaleY", "scaleZ"],
    rotate: ["rotate"],
    rotateZ: ["rotate"],
    rotateX: ["rotateX"],
    rotateY: ["rotateY"],
    skew: ["skewX", "skewY"],
    skewX: ["skewX"],
    skewY: ["skewY"],
    perspective: ["perspective"],
  }),
)

const identityOf = (channel: string): Value => CHANNELS[channel]?.[1] ?? 1

function readStep(name: string, args: string[]): Step | undefined {
  if (name === "rotate3d") {
    const axes = args.slice(0, 3).map(Number)
    const axis = axes.findIndex(Boolean)
    const angle = toValue("rotate", args[3] ?? "")
    if (axes.filter(Boolean).length !== 1 || typeof angle !== "number") return
    return readStep(["rotateX", "rotateY", "rotate"][axis], [`${angle * Math.sign(axes[axis])}`])
  }
  const names = ARGUMENTS.get(name)
  if (!names || !args.length || args.length > names.length) return
  const given = name === "scale" && args.length === 1 ? [args[0], args[0]] : args
  const channels = Object.fromEntries(given.map((text, index) => [names[index], toValue(names[index], text)]))
  const isLength = name.startsWith("translate")
  if (!isLength && Object.values(channels).some((value) => typeof value !== "number")) return
  // One skew along both axes is not one after the other.
  if (channels.skewX && channels.skewY) return
  return { kind: /^(translate|scale)/.exec(name)?.[0] ?? (name === "rotateZ" ? "rotate" : name), channels }
}

function readSteps(value: Value | null): Step[] | undefined {
  if (value === null || value === "none") return []
  const steps = parse(`${value}`)
    .nodes.filter(({ type }) => type !== "space")
    .map((node) =>
      node.type === "function"
        ? readStep(node.value, splitValue(parse.stringify(node.nodes), ","))
        : undefined,
    )
  return steps.every((step) => step !== undefined) ? steps : undefined
}

/** The channels that do something in either list, in the order of the functions. */
function activeChannels(...lists: Step[][]): string[] {
  return Array.from({ length: Math.max(...lists.map(({ length }) => length)) }).flatMap((_, index) => {
    const isActive = (channel: string): boolean =>
      lists.some((steps) => (steps[index]?.channels[channel] ?? identityOf(channel)) !== identityOf(channel))
    return ORDER.filter(isActive)
  })
}

function commute(first: string, second: string, isUniform: boolean): boolean {
  const pair = [first, second].sort().join(" ")
  if (/^(x y|[xy] z|scaleX scaleY|(rotate|scale.) z|perspective (rotate|scale.))$/.test(pair)) return true
  return isUniform && /^(rotate scale.|scale. skew.)$/.test(pair)
}

/** Whether CSS mixes these two lists as the engine mixes their channels. */
function mixesAlike(from: Step[], to: Step[], isUniform: boolean): boolean {
  const inOrder = (channels: string[], mayCommute: boolean): boolean =>
    channels.every((channel, index) =>
      channels
        .slice(0, index)
        .every(
          (earlier) =>
            ORDER.indexOf(earlier) < ORDER.indexOf(channel) ||
            (mayCommute && commute(earlier, channel, isUniform)),
        ),
    )
  const matched = from.every(({ kind }, index) => kind === (to[index]?.kind ?? kind))
  if (matched) return inOrder(activeChannels(from, to), true)

  // Unlike lists are mixed as matrices, which come apart into the same translation, turn and scale.
  const [start, end] = [from, to].map(
    (steps) => +(steps.find(({ channels }) => channels.rotate)?.channels.rotate ?? 0),
  )
  const isPlain = (steps: Step[]): boolean =>
    inOrder(activeChannels(steps), false) &&
    activeChannels(steps).every((channel) => PLANAR.includes(channel)) &&
    steps.every(({ channels }) =>
      Object.entries(channels).every(([name, value]) => !name.startsWith("scale") || +value > 0),
    )
  const sharesStart = from[0].kind === to[0].kind && from[0].kind !== "translate"
  return (
    !sharesStart &&
    isPlain(from) &&
    isPlain(to) &&
    [start, end, end - start].every((angle) => Math.abs(angle) < 180)
  )
}

/** The keyframes of each channel of a `transform` track, if playing them is the same as playing it. */
export function splitTransform(keyframes: Keyframe[]): Map<string, Keyframe[]> | undefined {
  const lists = keyframes.map(({ value }) => readSteps(value))
  if (!lists.every((steps) => steps !== undefined)) return
  const valuesOf = (channel: string): Value[] =>
    lists.map(
      (steps) =>
        steps
          .map(({ channels }) => channels[channel])
          .find((value) => (value ?? identityOf(channel)) !== identityOf(channel)) ?? identityOf(channel),
    )
  const isUsed = (channel: string): boolean =>
    valuesOf(channel).some((value) => value !== identityOf(channel))

  const isUniform = valuesOf("scaleX").join() === valuesOf("scaleY").join()
  if (isUsed("scaleZ") && DEPTH.some(isUsed)) return
  // CSS mixes the inverse of a perspective, and the engine the distance.
  if (new Set(valuesOf("perspective")).size > 1) return
  if (!lists.every((steps, index) => mixesAlike(steps, lists[index + 1] ?? steps, isUniform))) return

  const used = ORDER.filter((channel) => isUsed(channel) && !(isUniform && channel === "scaleY"))
  if (!used.length) return
  return new Map(
    used.map((channel) => [
      isUniform && channel === "scaleX" ? "scale" : channel,
      valuesOf(channel).map((value, index) => ({ ...keyframes[index], value })),
    ]),
  )
}
