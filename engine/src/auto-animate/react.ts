"use client"

import { useEffect, useRef, type RefCallback } from "react"
import type { AutoAnimateConfig } from "./index.ts"
import { createAdapter, type Adapter } from "./adapter.ts"

/** Gives a ref for the parent whose children are to be animated, and a switch. New options apply from the next change. */
export function useAutoAnimate<Parent extends Element>(
  config?: AutoAnimateConfig,
): [ref: RefCallback<Parent>, setEnabled: (enabled: boolean) => void] {
  const adapter = (useRef<Adapter>(undefined).current ??= createAdapter(config))
  useEffect(() => adapter.configure(config))
  return [adapter.attach, adapter.setEnabled]
}
