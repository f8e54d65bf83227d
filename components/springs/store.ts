import { useEffect } from "react"
import { create } from "zustand"
import { toast } from "@/editor/state/toasts.ts"
import {
  DEFAULT_EXPLORER,
  readExplorerLink,
  writeExplorerLink,
  type Compared,
  type ExplorerState,
  type TimedCurve,
} from "@/formats/springs/link.ts"
import type { SpringValues } from "@/formats/springs/spring.ts"
import type { EditHandlers } from "../ui/edit.ts"

/** Safari refuses more than ten changes of address a second. */
const ADDRESS_INTERVAL_MS = 120

export const useExplorer = create<ExplorerState>(() => DEFAULT_EXPLORER)

let committed = DEFAULT_EXPLORER
let addressTimer: ReturnType<typeof setTimeout> | undefined

export function explorerUrl(): string {
  return new URL(`#${writeExplorerLink(useExplorer.getState())}`, location.href).href
}

/** Writes at once, and once more after the interval if anything changed meanwhile. */
function writeAddress(): void {
  if (addressTimer) return
  const written = committed
  history.replaceState(history.state, "", explorerUrl())
  addressTimer = setTimeout(() => {
    addressTimer = undefined
    if (committed !== written) writeAddress()
  }, ADDRESS_INTERVAL_MS)
}

function commit(): void {
  committed = useExplorer.getState()
  writeAddress()
}

export function changeExplorer(change: Partial<ExplorerState>): void {
  useExplorer.setState(change)
  commit()
}

/** Handlers for a control: provisional values are shown, and the committed one reaches the address. */
export function editExplorer<Value>(
  toChange: (value: Value) => Partial<ExplorerState>,
): Required<EditHandlers<Value>> {
  return {
    onChange: (value) => useExplorer.setState(toChange(value)),
    onCommit: commit,
    onCancel: () => useExplorer.setState(committed),
  }
}

/** The change that puts `entry` in place of the spring being tuned, and shows the springs. */
export function withSpring(entry: Compared<SpringValues>): Partial<ExplorerState> {
  const { tab, springs, active } = useExplorer.getState()
  const index = tab === "springs" ? active : 0
  return { tab: "springs", active: index, springs: springs.with(index, entry) }
}

export function withCurve(entry: Compared<TimedCurve>): Partial<ExplorerState> {
  const { curves, active } = useExplorer.getState()
  return { curves: curves.with(active, entry) }
}

export const editSpring = editExplorer((value: SpringValues) => withSpring({ value }))
export const editCurve = editExplorer((value: TimedCurve) => withCurve({ value }))

/** Loads the state from the address, now and whenever another link is pasted over it. */
export function useAddressState(): void {
  useEffect(() => {
    function load(): void {
      if (!location.hash) return committed === DEFAULT_EXPLORER ? undefined : writeAddress()
      const { state, damaged } = readExplorerLink(location.hash)
      useExplorer.setState((committed = state))
      if (damaged) toast("Part of this link is cut off or damaged, and was left out.", { tone: "error" })
    }
    load()
    addEventListener("hashchange", load)
    return () => {
      removeEventListener("hashchange", load)
      clearTimeout(addressTimer)
      addressTimer = undefined
    }
  }, [])
}
