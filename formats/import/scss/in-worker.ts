import { InputError, type Place } from "../../document/input-error.ts"
import type { Report } from "../draft.ts"

export interface SassRequest {
  source: string
  language: "scss" | "sass"
}

export interface SassAnswer {
  notes: Parameters<Report>[]
  css?: string
  fault?: [reason: string, place: Place]
}

/** Does what `compileSass` does, in the app's worker. */
export async function compileInWorker(request: SassRequest, note: Report): Promise<string> {
  const worker = new Worker("workers/sass.js")
  const { notes, css, fault } = await new Promise<SassAnswer>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data)
    worker.onerror = (event) => {
      event.preventDefault()
      reject(new Error(event.message ?? "The Sass compiler could not be loaded"))
    }
    worker.postMessage(request)
  }).finally(() => worker.terminate())
  for (const [line, message] of notes) note(line, message)
  if (fault) throw new InputError(...fault)
  return css ?? ""
}
