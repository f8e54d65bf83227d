import { expect, test } from "vitest"
import { escapeHtml, isSafeTag, safeAttribute } from "./safety.ts"

const FAR = "url(https://x.test/a.svg#b)"

test.each(["style", "fill", "stroke", "filter", "mask", "clip-path", "marker-end", "FILL"])(
  "%s is read as CSS, so it may point into the page but not out of it",
  (name) => {
    const prefix = name === "style" ? "fill: " : ""
    expect(safeAttribute("rect", name, `${prefix}url(#b)`)).toBe(`${prefix}url(#b)`)
    expect(safeAttribute("rect", name, prefix + FAR) ?? "").not.toContain("x.test")
  },
)

test("text that no browser reads as CSS stays as it is", () => {
  for (const name of ["title", "alt", "aria-label", "data-note"])
    expect(safeAttribute("p", name, FAR)).toBe(FAR)
})

test("an attribute that runs, fetches or is Keyspring's own is dropped", () => {
  const names = ["onclick", "srcset", "action", "formaction", "poster", "background", "ping", "data-layer"]
  expect(names.filter((name) => safeAttribute("button", name, "a") !== undefined)).toEqual([])
})

test("a picture must be embedded, and a reference must stay in the page", () => {
  const picture = "data:image/png;base64,AAAA"
  expect(safeAttribute("img", "src", picture)).toBe(picture)
  expect(safeAttribute("use", "href", "#icon")).toBe("#icon")
  expect(safeAttribute("img", "src", "data:text/html,a")).toBeUndefined()
  expect(safeAttribute("a", "href", picture)).toBeUndefined()
  expect(safeAttribute("image", "href", "#icon")).toBeUndefined()
})

test("a custom element is a plain one, unless SVG has its name", () => {
  expect(["my-card", "font-face-uri", "iframe", "LinearGradient"].map(isSafeTag)).toEqual([
    true,
    false,
    false,
    true,
  ])
})

test("text cannot leave an attribute or open a tag", () => {
  expect(escapeHtml('"<&>')).toBe("&quot;&lt;&amp;&gt;")
})
