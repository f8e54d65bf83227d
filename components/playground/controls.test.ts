import fc from "fast-check"
import { expect, test } from "vitest"
import { typeErrors } from "@/scripts/testing/type-errors.ts"
import { outlineOf, readControls, writeControls } from "./controls.ts"
import { readSceneLink, withLinkedControls, writeSceneLink } from "./link.ts"
import { readSources } from "./read-sources.ts"

const sources = readSources()

/** A value of `control` other than the one that it has. */
function another(control) {
  if (control.kind === "switch") return !control.value
  if (control.kind === "number") return control.value === control.max ? control.min : control.max
  if (control.kind === "choice") return control.options.at(-1)
  return control.springOnly
    ? { type: "spring", stiffness: 1, damping: 2, mass: 3 }
    : { duration: 1, ease: "steps(3)" }
}

function changeAll(code) {
  return writeControls(
    code,
    Object.fromEntries(readControls(code).map((control) => [control.name, another(control)])),
  )
}

test.each(Object.entries(sources))(
  "each commented constant of %s is a control that a link carries",
  (id, code) => {
    expect(readControls(code).length).toBe(code.match(/\*\/\nconst /g).length)
    const changed = changeAll(code)
    expect(readControls(changed).map(({ value }) => value)).toEqual(readControls(code).map(another))
    expect(outlineOf(changed)).toBe(outlineOf(code))
    expect(readSceneLink(writeSceneLink(id, changed, sources), sources)).toEqual({
      id,
      code: changed,
      damaged: false,
    })
    expect(writeSceneLink(id, `${code}\nalert(1)`, sources)).toBe(`scene=${id}`)
  },
)

test("a link sets the controls of edited code, and keeps the edits", () => {
  const own = `${writeControls(sources.list, { gap: 999 })}\n// Mine`
  expect(withLinkedControls(own, writeControls(sources.list, { layout: "list" }), sources.list)).toBe(
    writeControls(own, { layout: "list" }),
  )
})

test("every scene still type-checks once its controls have rewritten it", () => {
  expect(
    typeErrors(
      Object.fromEntries(Object.entries(sources).map(([id, code]) => [`${id}.tsx`, changeAll(code)])),
    ),
  ).toEqual([])
})

test("no link can change anything but the controls' values", () => {
  const transition = fc.record({
    type: fc.constantFrom("spring", undefined),
    stiffness: fc.jsonValue(),
    damping: fc.nat(),
    duration: fc.nat(5),
    ease: fc.string(),
    extra: fc.string(),
  })
  const value = fc.oneof(
    fc.string(),
    fc.json(),
    transition.map((fields) => JSON.stringify(fields)),
  )
  fc.assert(
    fc.property(fc.constantFrom("layout", "gap", "transition", "css", "__proto__"), value, (name, text) => {
      const { code } = readSceneLink(
        `${new URLSearchParams([
          ["scene", "list"],
          [name, text],
        ])}`,
        sources,
      )
      expect(outlineOf(code)).toBe(outlineOf(sources.list))
    }),
  )
  expect(readSceneLink("#scene=nothing", sources)).toEqual({ id: "list", code: sources.list, damaged: true })
})
