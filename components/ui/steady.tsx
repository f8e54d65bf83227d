import { memo, useState, type ReactNode } from "react"
import { useLatest } from "./use-latest.ts"

type Props = Record<string, unknown>
type Handler = (...args: unknown[]) => unknown

/** Lists and plain records, such as options written inline, are compared by what they hold. Elements are not. */
export function isAlike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  const isData = (value: unknown): value is Props =>
    Array.isArray(value) || (value?.constructor === Object && !("$$typeof" in (value as Props)))
  return isData(a) && isData(b) && Object.keys({ ...a, ...b }).every((name) => isAlike(a[name], b[name]))
}

/**
 * Like `memo`, but a new `on…` handler is no reason to render, since the newest is always the one called.
 * It is for controls that are costly to render and stand beside one that is being dragged.
 */
export function steady<View extends (props: never) => ReactNode>(view: View): View {
  const Inner = memo(view as unknown as (props: Props) => ReactNode, isAlike)
  return function Steady(props: Props): ReactNode {
    const latest = useLatest(props)
    const [handlerFor] = useState(() => {
      const handlers: Record<string, Handler> = {}
      return (name: string) => (handlers[name] ??= (...args) => (latest.current[name] as Handler)?.(...args))
    })
    const fields = Object.entries(props).map(([name, value]) => [
      name,
      value && /^on[A-Z]/.test(name) ? handlerFor(name) : value,
    ])
    return <Inner {...Object.fromEntries(fields)} />
  } as unknown as View
}
