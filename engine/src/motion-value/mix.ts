import type { Value } from "../values/value.ts"
import { blend, transform, type TransformOptions, type Widened } from "./transform.ts"

/** Blends lists and objects field by field, and anything else as `transform` does. */
function blendAny(from: unknown, to: unknown): (progress: number) => unknown {
  if (typeof from !== "object" || !from) return blend(from as Value, to as Value)
  const fields = Object.entries(from).map(
    ([name, value]) => [name, blendAny(value, (to as Record<string, unknown>)[name] ?? value)] as const,
  )
  return (progress) => {
    const mixed = fields.map(([name, field]) => [name, field(progress)])
    return Array.isArray(from)
      ? mixed.map(([, value]) => value)
      : { ...(to as object), ...Object.fromEntries(mixed) }
  }
}

/** Gives the function that blends two numbers, colours, compound values, lists or objects. With a `progress`, it blends at once. */
export function mix<Mixed>(
  from: Mixed,
  to: Mixed,
): (progress: number) => Mixed extends Value ? Widened<Mixed> : Mixed
export function mix(from: number, to: number, progress: number): number
export function mix(from: unknown, to: unknown, progress?: number): unknown {
  const blended = blendAny(from, to)
  return progress === undefined ? blended : blended(progress)
}

/** Gives the function that maps a number from `inputRange` to `outputRange`, which may also hold lists and objects. */
export function interpolate<Output>(
  inputRange: readonly number[],
  outputRange: readonly Output[],
  options?: TransformOptions<Output>,
): (input: number) => Output extends Value ? Widened<Output> : Output {
  return transform(
    inputRange,
    outputRange as readonly unknown[] as Value[],
    { mixer: blendAny, ...options } as never,
  ) as never
}
