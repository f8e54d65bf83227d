import { toast } from "../state/toasts.ts"

/** Runs `work`, and tells the user why if it fails. Closing a file picker is no failure. */
export async function reporting(work: () => unknown): Promise<void> {
  try {
    await work()
  } catch (error) {
    const { name, message } = error as Error
    if (name !== "AbortError") toast(`${message.replace(/\.$/, "")}.`, { tone: "error" })
  }
}
