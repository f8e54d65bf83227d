// Everything that Monaco brings. Only `import()` may reach this file.
import * as monaco from "monaco-editor/editor"
import "monaco-editor/features/register.all"
import "monaco-editor/languages/definitions/css/register"
import "monaco-editor/languages/definitions/html/register"
import "monaco-editor/languages/definitions/javascript/register"
import "monaco-editor/languages/definitions/scss/register"
import "monaco-editor/languages/definitions/typescript/register"
import { jsonDefaults } from "monaco-editor/languages/features/json/register"
import { documentJsonSchema } from "@/formats/document/schema.ts"
import { monacoTheme } from "./themes.ts"

globalThis.MonacoEnvironment = {
  getWorker: (_id, label) => new Worker(`workers/${label === "json" ? label : "editor"}.js`),
}

// The schema gives completion and help. Errors come from the reader, so that both always agree.
jsonDefaults.setDiagnosticsOptions({
  validate: false,
  allowComments: true,
  enableSchemaRequest: false,
  schemas: [{ uri: "keyspring:schema", fileMatch: ["*"], schema: documentJsonSchema() }],
})

for (const theme of ["light", "dark"] as const) monaco.editor.defineTheme(theme, monacoTheme(theme))

// Monaco measures its font once, and the font may arrive later.
document.fonts.addEventListener("loadingdone", () => monaco.editor.remeasureFonts())

export { monaco }
