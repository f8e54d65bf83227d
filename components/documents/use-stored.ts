import { useEffect, useState } from "react"
import { reporting } from "@/editor/actions/report.ts"
import { saveNow } from "@/editor/storage/autosave.ts"

export interface Stored<Item> {
  /** Missing until they have been read. */
  items?: Item[]
  /** Does something to storage, reports a failure, and reads the list again. */
  change(work: () => unknown): Promise<void>
}

/** A list from storage, read after the open document has been saved. `read` must not change between renders. */
export function useStored<Item>(read: () => Promise<Item[]>): Stored<Item> {
  const [items, setItems] = useState<Item[]>()
  // Blocked storage has its own lasting warning, and holds nothing to list.
  useEffect(
    () =>
      void saveNow()
        .then(read)
        .then(setItems, () => setItems([])),
    [read],
  )
  return {
    items,
    change: (work) =>
      reporting(work)
        .then(read)
        .then(setItems, () => setItems([])),
  }
}

/** A moment in few words: the time of day with the date, or the date alone once the year has changed. */
export function formatMoment(milliseconds: number): string {
  if (!milliseconds) return ""
  const moment = new Date(milliseconds)
  if (moment.getFullYear() !== new Date().getFullYear())
    return moment.toLocaleDateString(undefined, { dateStyle: "medium" })
  return moment.toLocaleString(undefined, {
    day: "numeric",
    month: "short",
    hour: "numeric",
    minute: "2-digit",
  })
}
