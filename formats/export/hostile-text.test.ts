import { parse } from "@babel/parser"
import postcss from "postcss"
import { describe, expect, test } from "vitest"
import { codeOf, codeIds } from "@/scripts/testing/exports.ts"
import { importText } from "../import/import.ts"
import { HOSTILE_DOCUMENT } from "../testing/documents.ts"

describe("users' text stays text", () => {
  const triggers = ["hover", "click", "manual", "scroll", "inView", "load"]
  const hostile = {
    ...HOSTILE_DOCUMENT,
    clips: HOSTILE_DOCUMENT.clips.map((clip, index) => ({ ...clip, trigger: { type: triggers[index] } })),
  }

  test.each(["css", "tailwind"])("in %s", (format) => {
    const code = codeOf(hostile, format)
    const properties = []
    postcss.parse(code).walkDecls(({ prop }) => void properties.push(prop))
    expect(properties).not.toContain("display")
    expect(code).not.toMatch(/<\/style|<!--/)
  })

  test.each(["waapi", "gsap", "motion", "keyspring", "react"])("in %s", (format) => {
    const code = codeOf(hostile, format)
    expect(parse(code, { sourceType: "module", plugins: ["typescript", "jsx"] }).errors).toEqual([])
    expect(code).not.toMatch(/<\/script|<!--/)
  })

  test.each(codeIds)("in %s with its look", (format) => {
    const code = codeOf(hostile, format, { look: true })
    const count = (pattern) => code.match(pattern)?.length ?? 0
    expect([count(/<\/style/g), count(/<\/script/g), count(/<!--/g)]).toEqual([
      count(/<style/g),
      count(/<script/g),
      0,
    ])
  })

  test.each([...codeIds, "json"])("and clip names come back from %s", async (format) => {
    const { document } = await importText(codeOf(hostile, format))
    expect(document.clips.map(({ name }) => name).sort()).toEqual(
      hostile.clips.map(({ name }) => name).sort(),
    )
  })
})
