import { useState } from "react"
import { stopAll } from "../../dom/listen.ts"
import { tolerate } from "../../errors.ts"
import { derive } from "../../motion-value/derive.ts"
import { isMotionValue, motionValue, type MotionValue } from "../../motion-value/motion-value.ts"
import { transform, type TransformOptions, type Widened } from "../../motion-value/transform.ts"
import { useLayoutEffect } from "../use-layout-effect.ts"

type Output = string | number

type NamedValues<Ranges extends Record<string, readonly Output[]>> = {
  [Name in keyof Ranges]: MotionValue<Widened<Ranges[Name][number]>>
}

/** A motion value for each of `computations`, which follows whatever motion values that one reads. */
function useDerived<Value>(computations: (() => Value)[]): MotionValue<Value>[] {
  const [outputs] = useState(() => computations.map((compute) => motionValue(compute())))
  // Each render's computations may close over new props, so they replace those of the last.
  useLayoutEffect(() => stopAll(outputs.map((output, index) => derive(output, computations[index]))))
  return outputs
}

/** Ranges that differ in length must not take the page down in a render, so the longer one is cut short. */
function mapRange(
  inputs: readonly number[],
  outputs: Output[],
  options?: TransformOptions,
): (input: number) => Output {
  const length = Math.min(inputs.length, outputs.length)
  return (
    tolerate(() => transform(inputs, outputs, options)) ??
    (length ? transform(inputs.slice(0, length), outputs.slice(0, length), options) : () => outputs[0] ?? 0)
  )
}

/** A motion value computed from others: by a function, from range to range, or to several named ranges. */
export function useTransform<Value>(compute: () => Value): MotionValue<Value>
export function useTransform<Input, Value>(
  input: MotionValue<Input>,
  map: (latest: Input) => Value,
): MotionValue<Value>
export function useTransform<const Inputs extends readonly unknown[], Value>(
  inputs: { [Index in keyof Inputs]: MotionValue<Inputs[Index]> },
  map: (latest: [...Inputs]) => Value,
): MotionValue<Value>
export function useTransform<Value extends Output>(
  input: MotionValue<number>,
  inputRange: readonly number[],
  outputRange: readonly Value[],
  options?: TransformOptions<Widened<Value>>,
): MotionValue<Widened<Value>>
export function useTransform<Ranges extends Record<string, readonly Output[]>>(
  input: MotionValue<number>,
  inputRange: readonly number[],
  outputRanges: Ranges,
  options?: TransformOptions,
): NamedValues<Ranges>
export function useTransform(
  input: (() => unknown) | MotionValue<number> | readonly MotionValue<unknown>[],
  mapping?: ((latest: never) => unknown) | readonly number[],
  outputs?: readonly Output[] | Record<string, readonly Output[]>,
  options?: TransformOptions,
): unknown {
  const names = outputs && !Array.isArray(outputs) ? Object.keys(outputs) : undefined
  const read = (): never =>
    (typeof input === "function"
      ? input()
      : "get" in input
        ? input.get()
        : input.map((value) => value.get())) as never
  const maps =
    typeof mapping === "object"
      ? (names ? Object.values(outputs!) : [outputs]).map((range) =>
          mapRange(mapping, range as Output[], options),
        )
      : [mapping]
  const values = useDerived(maps.map((map) => (map ? () => map(read()) : read)))
  return names ? Object.fromEntries(names.map((name, index) => [name, values[index]])) : values[0]
}

/** A motion value of the template's text, in which motion values stand for their latest. */
export function useMotionTemplate(
  texts: TemplateStringsArray,
  ...values: (MotionValue<string> | MotionValue<number> | MotionValue<Output> | Output)[]
): MotionValue<string> {
  const latest = (): unknown[] => values.map((value) => (isMotionValue(value) ? value.get() : value))
  return useDerived([() => String.raw({ raw: texts }, ...latest())])[0]
}
