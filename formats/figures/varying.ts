// A value as a function of time. Converters work out what they need from such values with plain arithmetic, and
// `fit.ts` then finds the keyframes that play the result.
import type { Bezier } from "./bezier.ts"

/** A time during which a value may change. One of no length is a jump. */
export interface Stretch {
  start: number
  end: number
  /** The eases that the source used over it. A value that is worked out from the source often follows one. */
  eases?: Bezier[]
}

export interface Varying<Value> {
  at(time: number): Value
  /** In any order, and perhaps overlapping. Outside them the value stands still. */
  stretches: Stretch[]
}

export function constant<Value>(value: Value): Varying<Value> {
  return { at: () => value, stretches: [] }
}

export function isConstant({ stretches }: Varying<unknown>): boolean {
  return !stretches.length
}

type ValuesOf<Inputs> = { [Key in keyof Inputs]: Inputs[Key] extends Varying<infer Value> ? Value : never }

/** What `work` makes of the values that `inputs` have at each moment. */
export function derive<const Inputs extends readonly Varying<unknown>[], Result>(
  inputs: Inputs,
  work: (...values: ValuesOf<Inputs>) => Result,
): Varying<Result> {
  const resultAt = (time: number): Result =>
    work(...(inputs.map((input) => input.at(time)) as ValuesOf<Inputs>))
  const stretches = [...new Set(inputs.flatMap((input) => input.stretches))]
  if (!stretches.length) return constant(resultAt(0))

  // Several values are often derived from one, and all ask it for the same moment.
  let last: { time: number; result: Result } | undefined
  const at = (time: number): Result => {
    if (last?.time !== time) last = { time, result: resultAt(time) }
    return last.result
  }
  return { at, stretches }
}

/** A jump has happened this long after its time, however that was rounded. */
const SETTLED = 1e-7

/** The values at the ends and in the middle of each stretch, which show roughly what range a value covers. */
export function samplesOf<Value>({ at, stretches }: Varying<Value>): Value[] {
  const times = stretches.flatMap(({ start, end }) =>
    end > start ? [start, (start + end) / 2, end] : [start + SETTLED],
  )
  return [...new Set([0, ...times])].map(at)
}

/** The greatest of a number's samples. */
export function greatestOf(value: Varying<number>): number {
  return samplesOf(value).reduce((greatest, sample) => Math.max(greatest, sample))
}
