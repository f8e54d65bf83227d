import type { ClipPlan } from "./plan.ts"

/** Has `clips` report what part of their tracks has been compiled, which is most of an export's work. */
export function reportProgress(clips: ClipPlan[], onProgress: (part: number) => void): void {
  const waiting = new Set(clips.flatMap(({ targets }) => targets.flatMap(({ tracks }) => tracks)))
  const total = waiting.size
  for (const clip of clips) {
    clip.onCompiled = (tracks) => {
      for (const track of tracks) if (waiting.delete(track)) onProgress(1 - waiting.size / total)
    }
  }
}
