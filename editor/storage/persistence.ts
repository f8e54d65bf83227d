import { create } from "zustand"

/** Whether the browser has promised not to clear the documents. Unknown until it has been asked. */
export const usePersistence = create<{ isGranted?: boolean }>(() => ({}))

let asking: Promise<void> | undefined

async function ask(): Promise<void> {
  // Some builds of WebKit have no storage manager, and no page has one outside a secure context.
  const isGranted = await navigator.storage?.persist?.().catch(() => false)
  usePersistence.setState({ isGranted: isGranted ?? false })
}

/** Asks once. Firefox puts the question to the user, so this waits until there is work to lose. */
export function askToPersist(): Promise<void> {
  return (asking ??= ask())
}

/** Learns of an earlier promise, without asking for one. */
export async function checkPersistence(): Promise<void> {
  if (await navigator.storage?.persisted?.().catch(() => false)) usePersistence.setState({ isGranted: true })
}
