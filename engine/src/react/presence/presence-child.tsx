import { useMemo, type ReactElement, type ReactNode } from "react"
import { listen } from "../../dom/listen.ts"
import { useLatest, useLayoutEffect } from "../use-layout-effect.ts"
import { PresenceContext, type Presence } from "./context.ts"
import { PopChild } from "./pop-child.ts"

interface PresenceChildProps extends Omit<Presence, "hold"> {
  children: ReactElement
  pops: boolean
  /** Changes with the list of siblings, so that `layout` children hear of it even when their props are the same. */
  siblings: string
  onGone(): void
}

/** One child of `AnimatePresence`. It is gone once nothing inside it holds it any longer. */
export function PresenceChild(props: PresenceChildProps): ReactNode {
  const { children, isPresent, initial, custom, pops, siblings } = props
  const latest = useLatest(props)
  const stay = useMemo(() => {
    const holds = new Set<unknown>()
    const check = (): void =>
      // Waiting for the rest of the commit lets an effect that runs again take its hold back.
      queueMicrotask(() => {
        // Nobody watches a hidden tab, and its animations may never get a frame in which to end.
        if (stay.leaving && (!holds.size || document.hidden)) latest.current.onGone()
      })
    const hold = (): (() => void) => {
      const release = (): void => void (holds.delete(release) && check())
      holds.add(release)
      return release
    }
    return { isPresent, leaving: false, check, hold }
  }, [isPresent, latest])

  useLayoutEffect(() => {
    if (stay.isPresent) return
    stay.leaving = true
    stay.check()
    const stop = listen(document, "visibilitychange" as keyof WindowEventMap, stay.check)
    return () => {
      stay.leaving = false
      stop()
    }
  }, [stay])

  const presence = useMemo(
    () => ({ isPresent, initial, custom, hold: stay.hold, siblings }),
    [isPresent, initial, custom, stay, siblings],
  )
  return (
    <PresenceContext.Provider value={presence}>
      <PopChild enabled={pops} isPresent={isPresent}>
        {children}
      </PopChild>
    </PresenceContext.Provider>
  )
}
