/**
 * Gathers items and hands them to `flush` together, once the running script is over and before the next paint.
 * Working on many elements at once lets every read of the page come before every write.
 */
export function createBatch<Item>(flush: (items: Item[]) => void): (item: Item) => void {
  const waiting = new Set<Item>()
  return (item) => {
    if (!waiting.size) {
      queueMicrotask(() => {
        const items = [...waiting]
        waiting.clear()
        flush(items)
      })
    }
    waiting.add(item)
  }
}
