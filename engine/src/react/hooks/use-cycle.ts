import { useCallback, useState } from "react"

/** One of `items`, and a function that moves on to the next, or to the one at a given index. */
export function useCycle<Item>(...items: Item[]): [Item, (index?: number) => void] {
  const [index, setIndex] = useState(0)
  const count = items.length
  const cycle = useCallback(
    (next?: number) => setIndex((current) => (typeof next === "number" ? next : (current + 1) % count)),
    [count],
  )
  return [items[index], cycle]
}
