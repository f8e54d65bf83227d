import { expect, test } from "vitest"
import runtime from "../engine/package.json" with { type: "json" }
import studio from "../package.json" with { type: "json" }
import { gatherLicenses } from "./licenses.js"

// A git URL installs the root package, so that has to offer all that the runtime's own does.
test("the root package exports every entry of the runtime", () => {
  const mirrored = JSON.stringify(runtime.exports).replaceAll("./dist/", "./engine/dist/")
  expect(studio.exports).toEqual(JSON.parse(mirrored))
})

test("the licences cover the fonts and libraries that are bundled, and no tool of the tests", () => {
  const text = gatherLicenses()
  for (const name of [
    "@fontsource-variable/inter",
    "monaco-editor",
    "react-dom",
    "sass",
    "@floating-ui/dom",
    "parse5",
  ])
    expect(text).toContain(`\n${name} `)
  expect(text).toContain("SIL OPEN FONT LICENSE")
  expect(text).not.toMatch(/\n(gsap|vitest|@playwright\/test) \d/)
})
