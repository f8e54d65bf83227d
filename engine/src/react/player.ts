"use client"
import { attach } from "../player/attach.ts"
import type { CompiledDocument, Program } from "../player/compiled.ts"
import { findClip } from "../player/scene.ts"
import type { ClipControls } from "./hooks/clip-controls.ts"
import { useAttached, type Attach, type UseClipOptions } from "./hooks/use-attached.ts"

export type { ClipControls, CompiledDocument, UseClipOptions }

function withOnly(program: Program, names: string[]): Program {
  const wired = names.map((name) => findClip(program, name))
  return {
    ...program,
    clips: program.clips.map((clip) =>
      wired.includes(clip) ? clip : { ...clip, load: false, cue: undefined },
    ),
    resting: program.resting?.filter(({ clip }) => names.includes(clip)),
    states: [],
  }
}

const attachPart: Attach<CompiledDocument> = (document, root, options, only) =>
  attach(only ? withOnly(document as Program, only) : document, root, options)

/** Plays a compiled document on the element that gets the ref, and on the layers inside it. */
export function useClip<Root extends Element = Element>(
  document: CompiledDocument,
  options: UseClipOptions = {},
): ClipControls<Root> {
  return useAttached(attachPart, document, options)
}
