import { expect, test } from "vitest"
import { matchesMedia, resolveViewportUnits } from "./media.ts"

const STAGE = { width: 640, height: 400 }

test.each([
  ["screen and (max-width: 640px)", true],
  ["(min-width: 48rem)", false],
  ["(30em <= width < 700px)", true],
  ["print, (orientation: landscape)", true],
  ["not all and (min-aspect-ratio: 16/9)", true],
  ["((hover: none) or (pointer: fine)) and (not (prefers-color-scheme: dark))", true],
  ["(prefers-reduced-motion)", false],
  ["(unknown: 1)", false],
])("%s is %s on the stage", (query, holds) => expect(matchesMedia(query, STAGE)).toBe(holds))

test("viewport units become pixels, except in text and names", () => {
  const css = 'calc(50vw - -2.5dvh) 20vmin "1vw" url(#2vh) var(--a-3vw)'
  expect(resolveViewportUnits(css, STAGE)).toBe('calc(320px - -10px) 80px "1vw" url(#2vh) var(--a-3vw)')
})
