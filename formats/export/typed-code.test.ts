import { expect, test } from "vitest"
import { STARTER } from "@/editor/scene/starter.ts"
import { PRESETS } from "@/presets/index.ts"
import { codeOf, TOAST, SWITCH } from "@/scripts/testing/exports.ts"
import { typeErrors } from "@/scripts/testing/type-errors.ts"
import { importText } from "../import/import.ts"
import { HOSTILE_DOCUMENT, VARIED_DOCUMENTS } from "../testing/documents.ts"

test("the TypeScript exports type-check", async () => {
  const { document: pasted } = await importText(SWITCH)
  const documents = [
    STARTER,
    HOSTILE_DOCUMENT,
    TOAST,
    pasted,
    ...VARIED_DOCUMENTS,
    ...Object.values(PRESETS).flat(),
  ]
  const files = documents.flatMap((document, index) =>
    ["react", "motion"].flatMap((format) =>
      [false, true].map((look) => [`${format}-${index}-${look}.tsx`, codeOf(document, format, { look })]),
    ),
  )
  expect(typeErrors(Object.fromEntries(files))).toEqual([])
}, 180_000)
