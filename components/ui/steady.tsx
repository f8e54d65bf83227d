import { memo, useState, type ReactNode } from "react"
import { useLatest } from "./use-latest.ts"

type Props = Record<string, unknown>
type Handler = (...args: unknown[]) => unknown

/** Equal if they are the same, or lists of records with the same fields, as options written inline are. */
function isAlike(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b)
  return a.length === b.length && a.every((item, index) => haveAlikeFields(item, b[index]))
}

function haveAlikeFields(a: Props, b: Props): boolean {
  return Object.keys({ ...a, ...b }).every((name) => isAlike(a[name], b[name]))
}

/**
 * Like `memo`, but a new `on…` handler is no reason to render, since the newest is always the one called.
 * It is for controls that are costly to render and stand beside one that is being dragged.
 */
export function steady<View extends (props: never) => ReactNode>(view: View): View {
  const Inner = memo(view as unknown as (props: Props) => ReactNode, haveAlikeFields)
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
