import { easingAt, toEasingFunction } from "../animate/easing.ts"
import type { Easing } from "../animate/transition.ts"
import { fail } from "../errors.ts"
import { clamp, countBefore, lerp } from "../math.ts"
import type { Value } from "../timeline/document.ts"
import { readColor } from "../values/color.ts"
import { createMixer } from "../values/mixer.ts"

export interface TransformOptions {
  /** `false` carries the first and last gaps on beyond the range. Defaults to true. */
  clamp?: boolean
  /** One easing, or one for each gap. */
  ease?: Easing | readonly Easing[]
}

type Widened<Output> = Output extends string ? string : number

/** Blends two values of any kind. Those that share no shape switch halfway. */
function blend(from: Value, to: Value): (progress: number) => Value {
  // Colours are read without the browser, since a server has to render the very same text.
  const mixer = createMixer([from, to], "--", readColor)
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
  options?: TransformOptions,
): (input: number) => Widened<Output>
export function transform<Output extends Value>(
  input: number,
  inputRange: readonly number[],
  outputRange: readonly Output[],
  options?: TransformOptions,
): Widened<Output>
export function transform(...args: unknown[]): unknown {
  if (typeof args[0] === "number") return transform(...(args.slice(1) as [number[], Value[]]))(args[0])
  const [inputs, outputs, { clamp: clamps = true, ease } = {}] = args as [
    number[],
    Value[],
    TransformOptions?,
  ]
  if (inputs.length !== outputs.length || !inputs.length) {
    fail(`the input range has ${inputs.length} entries and the output range has ${outputs.length}`)
  }
  const last = inputs.length - 1
  const direction = inputs[last] < inputs[0] ? -1 : 1
  if (inputs.some((input, index) => !((input - (inputs[index - 1] ?? input)) * direction >= 0))) {
    fail(`the input range must only rise or only fall, and [${inputs}] does not`)
  }
  const blends: ((progress: number) => Value)[] = []
  return (input: number) => {
    if (!last) return outputs[0]
    const gap = clamp(countBefore(inputs, (stop) => stop * direction > input * direction) - 1, 0, last - 1)
    const span = inputs[gap + 1] - inputs[gap]
    const part = span ? (input - inputs[gap]) / span : +(input * direction >= inputs[gap] * direction)
    const progress = clamps ? clamp(part, 0, 1) : part
    blends[gap] ??= blend(outputs[gap], outputs[gap + 1])
    return blends[gap](ease ? toEasingFunction(easingAt(ease, gap))(progress) : progress)
  }
}
