import { useContext, useMemo } from "react"
import { useLayoutEffect } from "../use-layout-effect.ts"
import { PresenceContext } from "./context.ts"

/** False from the moment the component starts to leave its `AnimatePresence`. */
export function useIsPresent(): boolean {
  return useContext(PresenceContext)?.isPresent ?? true
}

/** The `custom` of the nearest `AnimatePresence`, which stays fresh while the component leaves. */
export function usePresenceData<Custom = unknown>(): Custom | undefined {
  return useContext(PresenceContext)?.custom as Custom | undefined
}

/** Like `useIsPresent`, but a leaving component stays on the page until it calls `safeToRemove`. */
export function usePresence(subscribe = true): [isPresent: boolean, safeToRemove: () => void] {
  const presence = useContext(PresenceContext)
  const hold = subscribe && presence?.isPresent === false ? presence.hold : undefined
  // Each departure has its own state, so that a timer left from an earlier one cannot cut it short.
  const departure = useMemo(() => {
    let release: (() => void) | undefined
    let over = false
    return {
      wait: () => (release = over ? undefined : hold?.()),
      end: () => {
        over = true
        release?.()
      },
    }
  }, [hold])
  useLayoutEffect(() => departure.wait(), [departure])
  return [!hold, departure.end]
}
