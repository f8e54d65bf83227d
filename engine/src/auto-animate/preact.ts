import type { RefObject } from "preact"
import { useLayoutEffect, useRef } from "preact/hooks"
import { createBinding, type Binding } from "./binding.ts"
import type { AutoAnimateConfig } from "./index.ts"

/** Gives a ref for the parent whose children are to be animated, and a switch. */
export function useAutoAnimate<Parent extends Element>(
  config?: AutoAnimateConfig,
): [ref: RefObject<Parent | null>, setEnabled: (enabled: boolean) => void] {
  const ref = useRef<Parent | null>(null)
  const attached = useRef<Parent | null>(null)
  const binding = (useRef<Binding | null>(null).current ??= createBinding(config))
  useLayoutEffect(() => {
    binding.configure(config)
    if (attached.current !== ref.current) binding.attach((attached.current = ref.current))
  })
  useLayoutEffect(() => binding.attach, [binding])
  return [ref, binding.setEnabled]
}
