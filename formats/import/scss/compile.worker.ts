// Dart Sass makes a few of its own helpers with `new Function`, which the app's pages may not. So in a browser it runs
// in this worker, under a policy of its own.
import { InputError } from "../../document/input-error.ts"
import { compileSass } from "./compile.ts"
import type { SassAnswer, SassRequest } from "./in-worker.ts"

function answer({ source, language }: SassRequest): SassAnswer {
  const notes: SassAnswer["notes"] = []
  try {
    return { notes, css: compileSass(source, language, (...note) => notes.push(note)) }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { notes, fault: [error.reason, error.place] }
  }
}

addEventListener("message", ({ data }: MessageEvent<SassRequest>) => postMessage(answer(data)))
