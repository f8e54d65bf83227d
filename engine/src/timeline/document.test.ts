import { expect, it } from "vitest"
import { typeErrors } from "../../../scripts/testing/type-errors.ts"

it("takes a document that is imported as JSON without a cast, and refuses other JSON", () => {
  const use = (path) => `import { attach, clipDuration, play, sample } from "keyspring"
    import json from "./${path}"
    play(json, document.body), attach(json, document), sample(json, clipDuration(json))`
  const errors = typeErrors({
    "kept.ts": use("formats/document/fixtures/version-1.json"),
    "preset.ts": use("presets/dashboard.json"),
    "other.ts": use("package.json"),
  })
  expect(new Set(errors.map((error) => error.split(":")[0]))).toEqual(new Set(["other.ts"]))
})
