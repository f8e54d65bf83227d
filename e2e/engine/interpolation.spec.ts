import { sample } from "keyspring"
import { dice } from "../layout/camera.ts"
import { openBlankPage } from "../support/blank-page.ts"
import { track } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

const random = dice(Number(process.env.KEYSPRING_SEED ?? 1907))
const pick = (choices) => choices[random(choices.length)]()
const length = () => `${random(200) - 100}px`
const angle = () => pick([() => `${random(700) - 350}deg`, () => `${(random(200) - 100) / 101}turn`])
const slant = () => `${random(80) - 40}deg`
const factor = () => (random(25) + 3) / 10
const part = () => pick([() => random(10) / 10, () => `${random(100)}%`, () => ""])

const TRANSFORMS = [
  () => `translate(${length()}, ${length()})`,
  () => `translateX(${length()})`,
  () => `translate3d(${length()}, ${length()}, ${length()})`,
  () => `scale(${factor()})`,
  () => `scaleY(${-factor()})`,
  () => `scale3d(${factor()}, ${factor()}, ${factor()})`,
  () => `rotate(${angle()})`,
  () => `rotateX(${angle()})`,
  () => `rotateY(${angle()})`,
  () => `rotate3d(${random(3)}, 1, ${random(3)}, ${angle()})`,
  () => `skewX(${slant()})`,
  () => `skew(${slant()}, ${slant()})`,
  () => `perspective(${random(600) + 600}px)`,
  () => `matrix(${factor()}, 0.2, -0.3, ${factor()}, ${random(50)}, ${random(50)})`,
]

const FILTERS = [
  () => `blur(${pick([() => `${random(20)}px`, () => ""])})`,
  () => `hue-rotate(${angle()})`,
  () =>
    `drop-shadow(${pick([() => `red ${length()} ${length()}`, () => `${length()} ${length()} ${random(9)}px rgba(0, 0, 255, 0.5)`])})`,
  ...["brightness", "contrast", "grayscale", "invert", "opacity", "saturate", "sepia"].map(
    (name) => () => `${name}(${part()})`,
  ),
]

/** Two lists that begin alike, and may then go different ways. */
function pairOf(functions) {
  const some = (most) => Array.from({ length: random(most + 1) }, () => functions[random(functions.length)])
  const common = some(2)
  return [0, 1].map(() => [...common, ...some(2)].map((write) => write()).join(" ") || "none")
}

test("sample mixes transform lists and filter lists as the browser does", async ({ page }) => {
  const cases = Object.entries({ transform: TRANSFORMS, filter: FILTERS }).flatMap(([property, functions]) =>
    Array.from({ length: 250 }, () => {
      const [from, to] = pairOf(functions)
      const document = {
        version: 1,
        clips: [{ name: "main", tracks: [track("a", property, [0, from], [1, to])] }],
      }
      const time = [0.2, 0.45, 0.8][random(3)]
      return { property, from, to, time, sampled: sample(document, time).a[property] }
    }),
  )
  await openBlankPage(page, "<p id=native></p><p id=ours></p>", "")
  const misses = await page.evaluate(
    (cases) =>
      cases.filter(({ property, from, to, time, sampled }) => {
        const animation = native.animate({ [property]: [from, to] }, { duration: 1000 })
        animation.pause()
        animation.currentTime = time * 1000
        ours.style.cssText = `${property}: ${sampled}`
        const [theirs, mine] = [native, ours].map((element) => {
          const text = getComputedStyle(element)[property]
          if (property === "filter")
            return (text.match(/-?[\d.]+(e-?\d+)?/g) ?? []).map(
              (number) => +number / (+number > 30 ? 3 : 0.03),
            )
          const corners = [
            [100, 0, 0],
            [0, 100, 0],
            [0, 0, 100],
            [0, 0, 0],
          ].map((point) => new DOMPoint(...point).matrixTransform(new DOMMatrix(text)))
          return corners.flatMap(({ x, y, z, w }) => [x / w, y / w, z / w])
        })
        animation.cancel()
        return (
          theirs.length !== mine.length ||
          theirs.some((value, index) => !(Math.abs(value - mine[index]) < 0.5))
        )
      }),
    cases,
  )
  expect(misses).toEqual([])
})
