import type { RefObject } from "preact"
import { useLayoutEffect, useRef } from "preact/hooks"
import { createAdapter, type Adapter } from "./adapter.ts"
import type { AutoAnimateConfig } from "./index.ts"

/** Gives a ref for the parent whose children are to be animated, and a switch. */
export function useAutoAnimate<Parent extends Element>(
  config?: AutoAnimateConfig,
): [ref: RefObject<Parent | null>, setEnabled: (enabled: boolean) => void] {
  const ref = useRef<Parent | null>(null)
  const attached = useRef<Parent | null>(null)
  const adapter = (useRef<Adapter | null>(null).current ??= createAdapter(config))
  useLayoutEffect(() => {
    adapter.configure(config)
    if (attached.current !== ref.current) adapter.attach((attached.current = ref.current))
  })
  useLayoutEffect(() => adapter.attach, [adapter])
  return [ref, adapter.setEnabled]
}
