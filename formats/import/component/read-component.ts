import type { Draft } from "../draft.ts"
import type { Reading } from "../importers.ts"
import { readScript } from "../script/read-script.ts"
import { toCss } from "../scss/to-css.ts"
import type { Rewritten } from "./jsx-text.ts"

/** The scene is the component alone, so the marks that let a rule reach out of it are not needed. */
function unscoped(css: string): string {
  return css
    .replace(/::?(?:v-)?(?:global|deep|slotted)\(((?:[^()]|\([^()]*\))*)\)/g, " $1")
    .replace(/(^|[{}])(\s*):global(?=\s*\{)/g, "$1$2@media all")
    .replace(/-global-/g, "")
}

/** Reads a single-file component of `framework`, once it has been rewritten as a script. */
export async function readComponent(
  framework: string,
  { script, styles }: Rewritten,
  draft: Draft,
): Promise<Reading> {
  const sheets = await Promise.all(
    styles.map(({ text, language }) => toCss(unscoped(text), language, draft.note)),
  )
  const reading = await readScript(script, draft, sheets.join("\n"))
  return { ...reading, sources: [framework, ...reading.sources.filter((source) => source !== "JSX")] }
}
