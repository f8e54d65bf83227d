import { expect, test } from "vitest"
import { renderScene } from "./html.ts"
import { safeCss } from "./safe-css.ts"

test.each([
  "url(//x.test/a)",
  "URL( 'https://x.test' )",
  "\\75rl(a.png)",
  "u\\72 l(a)",
  "u\\rl(a)",
  "url(\u00a0data:image/../../any/path)",
  "url('\u00a0data:image/../../any/path')",
  "url(\ufeff#a/../b)",
  "url(/**/'data:image/png,')",
  "image-set('a.png' 1x)",
  "-webkit-image-set('a' 1x)",
  "@import 'a.css'",
  "@\\69mport 'a'",
  "'a\n url(b) '",
])("no address is left in %j", (css) => {
  expect(safeCss(css)).toMatch(/blocked/)
  expect(safeCss(css)).not.toMatch(/(rl|2 l|image-set)\(|mport/i)
})

test.each([
  "url(#mask)",
  'url("data:image/png;base64,AAAA")',
  `url("data:image/svg+xml,<path fill='url(%23a)'/>")`,
  "linear-gradient(red, blue)",
  '.a\\:b { content: "\\201C" }',
  'a::after { content: "see url(here) or @import" } /* url(there) */',
])("%s is kept", (css) => expect(safeCss(css)).toBe(css))

test.each([
  ["a: 'open", "a: blocked()"],
  ["a: url(#open", "a: blocked()"],
  ["a: b\\", "a: blocked()"],
  ["a: b /* open", "a: b "],
])("%j cannot reach into what is written after it", (css, safe) => expect(safeCss(css)).toBe(safe))

test("guarding a style element's end opens no comment in it", () => {
  const layers = [{ id: "a", type: "markup", css: "p { </* ; background: url(lure); */ }" }]
  expect(renderScene({ version: 1, name: "", layers, clips: [] }).css).not.toContain("url(")
})
