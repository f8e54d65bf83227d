import { Children, isValidElement, useReducer, useRef, type ReactNode } from "react"
import { useLayoutEffect } from "../use-layout-effect.ts"
import { PresenceChild } from "./presence-child.tsx"
import { nextRoster, type RosterEntry } from "./roster.ts"
import { usePresence } from "./use-presence.ts"

/** The props of `AnimatePresence`. */
export interface AnimatePresenceProps {
  /** Each needs a `key` of its own. */
  children?: ReactNode
  /** `"wait"` holds newcomers back until exits end. `"popLayout"` takes leaving children out of the flow. */
  mode?: "sync" | "wait" | "popLayout"
  /** False skips the entrance of the children of the first render. */
  initial?: boolean
  /** Handed to the variants of leaving children, whose own props can no longer change. */
  custom?: unknown
  /** Play the children's exits when an `AnimatePresence` further up removes this one. */
  propagate?: boolean
  /** The last of the leaving children has gone. */
  onExitComplete?(): void
}

/** Keeps removed children on the page until their `exit` animations have ended. */
export function AnimatePresence(props: AnimatePresenceProps): ReactNode {
  const { children, mode, initial = true, custom, propagate = false, onExitComplete } = props
  const [isPresent, safeToRemove] = usePresence(propagate)
  const [, rerender] = useReducer((count: number) => count + 1, 0)
  // Only commits write this, so a render that React throws away leaves no trace.
  const committed = useRef<RosterEntry[]>(undefined)

  const wanted: RosterEntry[] = []
  let keyless = 0
  Children.forEach(isPresent && children, (element) => {
    if (!isValidElement(element)) return

    wanted.push({ key: element.key ?? `.${keyless++}`, element })
  })
  const roster = nextRoster(committed.current ?? [], wanted, mode === "wait")

  useLayoutEffect(() => {
    const ended = committed.current?.some(({ key, departure }) => departure?.has(key))
    committed.current = roster
    if (roster.some(({ departure }) => departure)) return
    if (ended) onExitComplete?.()
    if (!isPresent) safeToRemove()
  })

  const siblings = roster.map(({ key, departure }) => String(key) + (departure ? "-" : "+")).join()
  return roster.map(({ key, element, departure }) => (
    <PresenceChild
      key={key}
      isPresent={!departure}
      initial={initial || !!committed.current}
      custom={custom}
      pops={mode === "popLayout"}
      siblings={siblings}
      onGone={() => {
        departure?.add(key)
        rerender()
      }}
    >
      {element}
    </PresenceChild>
  ))
}
