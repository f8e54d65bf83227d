import { expect, test } from "vitest"
import runtime from "../engine/package.json" with { type: "json" }
import studio from "../package.json" with { type: "json" }

// A git URL installs the root package, so that has to offer all that the runtime's own does.
test("the root package exports every entry of the runtime", () => {
  const mirrored = Object.entries(runtime.exports).map(([name, path]) => [
    name,
    path.replace("./dist/", "./engine/dist/"),
  ])
  expect(studio.exports).toEqual(Object.fromEntries(mirrored))
})
