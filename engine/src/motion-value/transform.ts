import { fail, warn } from "../errors.ts"
import { clamp, lerp, round } from "../math.ts"
import { easingAt, toEasingFunction } from "../timing/ease.ts"
import type { Easing } from "../timing/transition.ts"
import { createMixer, mixColors, type Mixer } from "../values/mixer.ts"
import { readSrgbColor } from "../values/srgb-color.ts"
import type { Color } from "../values/tokens.ts"
import type { Value } from "../values/value.ts"

/** The options of `transform`. */
export interface TransformOptions<Output = Value> {
  /** `false` carries the first and last gaps on beyond the range. Defaults to true. */
  clamp?: boolean
  /** One easing, or one for each gap. */
  ease?: Easing | readonly Easing[]
  /** Blends two neighbouring outputs, in place of Keyspring's own mixing. */
  mixer?(from: Output, to: Output): (progress: number) => Output
}

export type Widened<Output> = Output extends string ? string : number

const OTHER_SPACE = /^((ok)?l(ab|ch)|color(-mix)?)\(/i

/** Colours beyond sRGB are left for CSS to mix, which spares pages the bytes of every colour space. */
function mixTwoColors(column: Color[]): Mixer {
  const [from, to] = column.map(({ color }) => color)
  if (!OTHER_SPACE.test(from) && !OTHER_SPACE.test(to)) return mixColors(column, readSrgbColor)
  return {
    slots: [{ pixels: 1, min: 0, max: 100 }],
    rows: [[0], [100]],
    format: ([percent]) => `color-mix(in oklab, ${from}, ${to} ${round(clamp(percent, 0, 100), 2)}%)`,
  }
}

/** Blends two values of any kind. Those that share no shape switch halfway. */
export function blend(from: Value, to: Value): (progress: number) => Value {
  // Colours are read without the browser, since a server has to render the very same text.
  const mixer = createMixer(
    [from, to],
    "--",
    (text) => (OTHER_SPACE.test(text) ? [] : readSrgbColor(text)),
    mixTwoColors,
  )
  return (progress) => {
    if (!mixer) return progress < 0.5 ? from : to
    if (progress === 0 || progress === 1) return progress ? to : from
    return mixer.format(mixer.rows[0].map((start, slot) => lerp(start, mixer.rows[1][slot], progress)))
  }
}

/** Maps a number from `inputRange` to `outputRange`, which may hold numbers, lengths, colours or compound values. */
export function transform<Output extends Value>(
  inputRange: readonly number[],
  outputRange: readonly Output[],
  options?: TransformOptions<Widened<Output>>,
): (input: number) => Widened<Output>
export function transform<Output extends Value>(
  input: number,
  inputRange: readonly number[],
  outputRange: readonly Output[],
  options?: TransformOptions<Widened<Output>>,
): Widened<Output>
export function transform(...args: unknown[]): unknown {
  if (typeof args[0] === "number") return transform(...(args.slice(1) as [number[], Value[]]))(args[0])
  const [inputs, outputs, { clamp: clamps = true, ease, mixer = blend } = {}] = args as [
    number[],
    Value[],
    TransformOptions?,
  ]
  if (inputs.length !== outputs.length || !inputs.length) {
    fail(`the input range has ${inputs.length} entries and the output range has ${outputs.length}`)
  }
  const last = inputs.length - 1
  const direction = inputs[last] < inputs[0] ? -1 : 1
  // A range that is worked out from measurements may be wrong for a render, which must not take the page down.
  if (inputs.some((input, index) => !((input - (inputs[index - 1] ?? input)) * direction >= 0))) {
    warn(`the input range must only rise or only fall, and [${inputs}] does not`)
  }
  const blends: ((progress: number) => Value)[] = []
  return (input: number) => {
    if (!last) return outputs[0]
    let gap = 0
    while (gap < last - 1 && input * direction >= inputs[gap + 1] * direction) gap++
    const span = inputs[gap + 1] - inputs[gap]
    const part = span ? (input - inputs[gap]) / span : +(input * direction >= inputs[gap] * direction)
    const progress = clamps ? clamp(part, 0, 1) : part
    blends[gap] ??= mixer(outputs[gap], outputs[gap + 1])
    return blends[gap](ease ? toEasingFunction(easingAt(ease, gap))(progress) : progress)
  }
}
