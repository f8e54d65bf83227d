import { attach } from "../../attach/attach.ts"
import { findClip } from "../../timeline/clip.ts"
import type { DocumentInput } from "../../timeline/document.ts"
import type { ClipControls } from "./clip-controls.ts"
import { useAttached, type Attach, type UseClipOptions } from "./use-attached.ts"

const attachPart: Attach<DocumentInput> = (document, root, options, only) => {
  const wired = only?.map((name) => findClip(document, name).name)
  const clips = document.clips.map((clip) =>
    !wired || wired.includes(clip.name) ? clip : { ...clip, trigger: { type: "manual" } },
  )
  return attach({ ...document, clips, states: wired ? undefined : document.states }, root, options)
}

/** Plays a designed document on the element that gets the ref, and on the layers inside it. */
export function useClip<Root extends Element = Element>(
  document: DocumentInput,
  options: UseClipOptions = {},
): ClipControls<Root> {
  return useAttached(attachPart, document, options)
}
