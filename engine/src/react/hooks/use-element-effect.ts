import { useEffect, useRef } from "react"
import type { Stop } from "../../dom/listen.ts"
import { tolerate } from "../../errors.ts"

/**
 * An effect whose dependencies are read after each commit, so that they may include what refs hold.
 * It follows an element that mounts late or is replaced, which a ref in a dependency list does not.
 */
export function useElementEffect(effect: () => Stop | undefined, readDependencies: () => unknown[]): void {
  const running = useRef<{ dependencies: unknown[]; stop?: Stop }>(undefined)
  useEffect(() => {
    const dependencies = readDependencies()
    if (running.current?.dependencies.every((value, index) => value === dependencies[index])) return
    running.current?.stop?.()
    running.current = { dependencies, stop: tolerate(effect) }
  })
  useEffect(
    () => () => {
      running.current?.stop?.()
      running.current = undefined
    },
    [],
  )
}
