import { useRef, type RefObject } from "react"
import type { Attachment } from "../../attach/attach.ts"
import { usePresence } from "../presence/use-presence.ts"
import { useLatest, useLayoutEffect } from "../use-layout-effect.ts"

export type Groups = readonly { readonly name: string; readonly exit?: string }[]

type Wanted = Record<string, string | undefined>

/**
 * Keeps the groups of an attachment in the states that a component asks for. While the component leaves an
 * `AnimatePresence`, each group that has an `exit` plays that, and the component stays until they have ended.
 */
export function useStates(
  groups: Groups = [],
  wanted: Wanted = {},
  attached: RefObject<{ attachment: Attachment } | undefined>,
): void {
  const leaving = groups.filter(({ exit }) => exit !== undefined)
  const [isPresent, safeToRemove] = usePresence(leaving.length > 0)
  const asked = useRef(wanted)

  useLayoutEffect(() => {
    // Only a change is passed on, since a group may have moved on from the state that was asked for.
    for (const { name } of isPresent ? groups : []) {
      const state = wanted[name]
      if (state !== undefined && state !== asked.current[name]) attached.current?.attachment.set(name, state)
    }
    asked.current = wanted
  })

  const latest = useLatest({ leaving, wanted })
  useLayoutEffect(() => {
    if (isPresent) return
    const attachment = attached.current?.attachment
    const { leaving } = latest.current
    const before = leaving.map(({ name }) => attachment?.get(name))
    void Promise.all(leaving.map(({ exit }) => attachment?.play(exit).finished)).then(safeToRemove)
    // A component that comes back before it has gone takes up its former states.
    const isStillAttached = (): boolean => attached.current?.attachment === attachment
    const stateOf = (name: string, index: number): string => latest.current.wanted[name] ?? before[index]!
    return () => {
      if (isStillAttached()) leaving.forEach(({ name }, index) => attachment?.set(name, stateOf(name, index)))
    }
  }, [isPresent, safeToRemove, attached, latest])
}
