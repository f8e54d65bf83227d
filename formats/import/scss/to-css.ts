import type { Report } from "../draft.ts"
import { compileInWorker } from "./in-worker.ts"

/** A sheet as CSS. `language` is what its `lang` attribute says. The compiler is loaded only for Sass. */
export async function toCss(text: string, language: string | undefined, note: Report): Promise<string> {
  if (language === "scss" || language === "sass") {
    if (typeof window === "undefined") return (await import("./compile.ts")).compileSass(text, language, note)
    return compileInWorker({ source: text, language }, note)
  }
  if (language && !/^(post)?css$/.test(language))
    note(undefined, `The sheet is in ${language}, and is read as plain CSS`)
  return text
}
