// A layer's style holds its resting position, turn and scale, and the channels of its tracks build on those. A field
// shows the two together, so that its number is what is on the stage.
import type { Layer } from "keyspring"
import { cssPropertyOf, round } from "keyspring/studio"
import type { Style } from "@/formats/scene/style.ts"

interface OwnChannel {
  read(style: Style): number
  write(style: Style, value: number): Partial<Style>
  multiplies?: boolean
}

/** The two numbers of `translate` or `scale`, with `NaN` for one in other units. */
function pairOf(value: Style[string] | undefined, rest: number): number[] {
  const [first = rest, second = rest && first] = `${value ?? rest}`
    .split(" ")
    .map((part) => Number(part.replace("px", "")))
  return [first, second]
}

function shift(axis: number): OwnChannel {
  return {
    read: ({ translate }) => pairOf(translate, 0)[axis] || 0,
    write({ translate }, value) {
      const [x, y = "0px"] = `${translate ?? "0px"}`.split(" ")
      const parts = [x, y].with(axis, `${round(value, 2)}px`)
      return { translate: parts.some((part) => parseFloat(part) !== 0) ? parts.join(" ") : undefined }
    },
  }
}

function scaleStyle(x: number, y: number): Partial<Style> {
  const [wide, tall] = [x, y].map((factor) => round(factor, 3))
  return { scale: wide !== tall ? `${wide} ${tall}` : wide === 1 ? undefined : wide }
}

/** `scale` is the factor that both directions share, and 1 where they differ. */
function scalesOf({ scale }: Style): { shared: number; each: number[] } {
  const [x, y] = pairOf(scale, 1).map((factor) => (Number.isNaN(factor) ? 1 : factor))
  return x === y ? { shared: x, each: [1, 1] } : { shared: 1, each: [x, y] }
}

function stretch(axis: number): OwnChannel {
  return {
    multiplies: true,
    read: (style) => scalesOf(style).each[axis],
    write(style, value) {
      const { shared, each } = scalesOf(style)
      const [x, y] = each.with(axis, value)
      return scaleStyle(shared * x, shared * y)
    },
  }
}

const OWN_CHANNELS = new Map<string, OwnChannel>([
  ["x", shift(0)],
  ["y", shift(1)],
  ["scaleX", stretch(0)],
  ["scaleY", stretch(1)],
  [
    "scale",
    {
      multiplies: true,
      read: (style) => scalesOf(style).shared,
      write: (style, value) => scaleStyle(value * scalesOf(style).each[0], value * scalesOf(style).each[1]),
    },
  ],
  [
    "rotate",
    {
      read: ({ rotate = 0 }) => Number(`${rotate}`.replace("deg", "")) || 0,
      write: (_, value) => ({ rotate: round(value, 2) || undefined }),
    },
  ],
])

/** What the layer's style gives the channel `property`. Only position, turn and scale can be in a style. */
export function ownChannel({ style = {} }: Layer, property: string): number | undefined {
  return OWN_CHANNELS.get(property)?.read(style)
}

/**
 * Whether the style can give the channel `property` what a key would. On a pasted part it would replace its author's
 * property of that name, and a turn or a scale would swing the author's `transform` round with it.
 */
export function hasOwnChannel({ own = {} }: Layer, property: string): boolean {
  const name = cssPropertyOf(property)
  return OWN_CHANNELS.has(property) && !(name in own) && (name === "translate" || !own.transform)
}

/** The change of style that gives the channel `property` the resting `value`. */
export function ownChannelStyle({ style = {} }: Layer, property: string, value: number): Partial<Style> {
  return OWN_CHANNELS.get(property)?.write(style, value) ?? {}
}

/** What shows while the layer's track of `property` has `value`. */
export function withOwnChannel(layer: Layer, property: string, value: number): number {
  const own = ownChannel(layer, property)
  if (own === undefined) return value
  return round(OWN_CHANNELS.get(property)!.multiplies ? value * own : value + own, 6)
}

/** The value that the layer's track of `property` must have for `shown` to show. */
export function withoutOwnChannel(layer: Layer, property: string, shown: number): number {
  const own = ownChannel(layer, property)
  if (own === undefined) return shown
  return round(OWN_CHANNELS.get(property)!.multiplies ? shown / (own || 1) : shown - own, 6)
}
