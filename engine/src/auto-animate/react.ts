"use client"

import { useEffect, useRef, type RefCallback } from "react"
import type { AutoAnimateConfig } from "./index.ts"
import { createBinding, type Binding } from "./binding.ts"

/** Gives a ref for the parent whose children are to be animated, and a switch. New options apply from the next change. */
export function useAutoAnimate<Parent extends Element>(
  config?: AutoAnimateConfig,
): [ref: RefCallback<Parent>, setEnabled: (enabled: boolean) => void] {
  const binding = (useRef<Binding>(undefined).current ??= createBinding(config))
  useEffect(() => binding.configure(config))
  return [binding.attach, binding.setEnabled]
}
