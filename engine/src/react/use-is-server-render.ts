import { useSyncExternalStore } from "react"

const subscribe = (): (() => void) => () => {}
const getSnapshot = (): null => null

/** Whether this render makes a server's markup or hydrates it. Both snapshots are equal, so it causes no second render. */
export function useIsServerRender(): boolean {
  let isServerRender = false
  useSyncExternalStore(subscribe, getSnapshot, () => {
    isServerRender = true
    return null
  })
  return isServerRender
}
