import { expect, test } from "vitest"
import runtime from "../engine/package.json" with { type: "json" }
import studio from "../package.json" with { type: "json" }

// A git URL installs the root package, so that has to offer all that the runtime's own does.
test("the root package exports every entry of the runtime", () => {
  const mirrored = JSON.stringify(runtime.exports).replaceAll("./dist/", "./engine/dist/")
  expect(studio.exports).toEqual(JSON.parse(mirrored))
})
