import fc from "fast-check"
import { openBlankPage } from "../support/blank-page.ts"
import { randomTracks } from "../support/random-tracks.ts"
import { expect, test } from "../support/test.ts"

const box = (id) => `<div id="${id}" style="position: absolute; width: 200px; height: 120px"></div>`
const source = 'export * as keyspring from "keyspring"; export { parseEasing } from "keyspring/studio"'

test("easings agree with the browser's @firefox", async ({ page }) => {
  await openBlankPage(page, "", source)
  const misses = await page.evaluate(() => {
    const easings = [
      ...["linear", "ease", "ease-in", "ease-out", "ease-in-out", "step-start", "step-end", "EASE"],
      ...["cubic-bezier(0.3, -0.8, 0.6, 1.9)", "cubic-bezier(0,1,1,0)", "cubic-bezier(1, 0, 1, 1)"],
      ...["steps(4)", "steps(4, start)", "steps(3, jump-none)", "steps(3, jump-both)", "steps(1, jump-end)"],
      ...[
        "linear(0, 0.25, 1)",
        "linear(0, 0.5 25% 75%, 1)",
        "linear(0 20%, 1 80%)",
        "linear(0, 1 60%, 0.2 30%, 0.5, 1)",
      ],
      ...["linear(0.2 -50%, 50% 1, 0 150%)", "linear(1, 0, 0.5, 0.7 90%, 1)"],
    ]
    return easings.filter((easing) => {
      const animation = new Animation(
        new KeyframeEffect(null, null, { duration: 1000, easing, fill: "both" }),
      )
      return Array.from({ length: 143 }, (_, step) => step * 7).some((time) => {
        animation.currentTime = time
        return (
          Math.abs(animation.effect.getComputedTiming().progress - parseEasing(easing)(time / 1000)) > 0.001
        )
      })
    })
  })
  expect(misses).toEqual([])
})

test("an easing is refused exactly when the browser refuses it", async ({ page }) => {
  await openBlankPage(page, "", source)
  const disagreements = await page.evaluate(() => {
    const texts = [
      "",
      "bounce",
      "steps(0)",
      "steps(1, jump-none)",
      "steps(2.5)",
      "steps(2, middle)",
      "cubic-bezier(2, 0, 0, 1)",
    ]
    texts.push(
      "cubic-bezier(0, 0, 1)",
      "cubic-bezier(0,,1,1)",
      "linear(1)",
      "linear(0, 50%)",
      "linear(0, a)",
      "constructor",
      " ease ",
    )
    const parses = (text) => {
      try {
        return !!parseEasing(text)
      } catch (error) {
        return error.message.includes("not a CSS easing") ? false : error.message
      }
    }
    return texts.filter((text) => parses(text) !== CSS.supports("animation-timing-function", text))
  })
  expect(disagreements).toEqual([])
})

const pairs = [
  ["width", "10px", "50%"],
  ["width", "calc(20% + 4px)", "12em"],
  ["borderTopLeftRadius", 0, "50%"],
  ["padding", "4px", "1px 20px 30px"],
  ["color", "rebeccapurple", "#0f08"],
  ["color", "transparent", "hsl(200 80% 40%)"],
  ["color", "hwb(0.25turn 10% 30% / 50%)", "rgba(255, 0, 128, 0.9)"],
  ["color", "oklch(0.7 0.15 30)", "navy"],
  ["color", "lab(50 40 -20)", "lch(80% 30 140)"],
  ["color", "color(display-p3 0.2 0.7 0.4)", "color(xyz-d50 0.2 0.2 0.4 / 0.4)"],
  ["color", "color(a98-rgb 0.3 0.7 0.4)", "color(prophoto-rgb 0.5 0.4 0.3)"],
  ["boxShadow", "none", "0 8px 24px rgba(0, 0, 0, 0.3), inset red 1px 1px"],
  ["textShadow", "blue 1px 2px", "4px 0 6px #ff0"],
  ["filter", "none", "blur(8px) brightness(150%)"],
  ["filter", "hue-rotate(0.5turn)", "hue-rotate(10deg) saturate(2)"],
  ["clipPath", "inset(0 100% 0 0)", "inset(10px 0 5% 0)"],
  ["clipPath", "polygon(0 0, 100% 0, 50% 100%)", "polygon(10px 20%, 80% 0, 0 90%)"],
  ["clipPath", 'path("M0,0 L10,0 10-20Z")', 'path("M 5 5 L 50 9 70 40 Z")'],
  ["transform", "none", "translateX(40px) rotate(400deg) scale(2)"],
  ["transform", "rotate(30deg) scale(2, 1)", "translate(100px, 20px) skewX(20deg)"],
  ["visibility", "hidden", "visible"],
  ["textAlign", "left", "right"],
]

test("values mix as the browser mixes them", async ({ page }) => {
  await openBlankPage(
    page,
    `<div style="position: relative; width: 800px">${box("native")}${box("sampled")}</div>`,
  )
  const misses = await page.evaluate((pairs) => {
    const read = (element, property) => {
      const text = getComputedStyle(element)[property]
      if (property !== "color") return text
      // Both are brought into one space, since the browser keeps the space that each was written in.
      document.body.style.color = `color-mix(in srgb, ${text}, ${text})`
      return getComputedStyle(document.body).color.replace(/-?[\d.]+(e-\d+)?/g, (number) => number * 4)
    }
    const split = (text) => text.split(/(-?[\d.]+(?:e-\d+)?)/)
    return pairs.flatMap(([property, from, to]) => {
      const keyframes = [
        { time: 0, value: from },
        { time: 1, value: to },
      ]
      const doc = { version: 1, clips: [{ name: "mix", tracks: [{ layer: "box", property, keyframes }] }] }
      const animation = native.animate({ [property]: [from, to] }, 1000)
      animation.pause()
      const found = [0.2, 0.7].flatMap((time) => {
        animation.currentTime = time * 1000
        sampled.style[property] = keyspring.sample(doc, time).box[property]
        const [expected, actual] = [native, sampled].map((element) => split(read(element, property)))
        const agrees = expected.every((part, index) =>
          index % 2 ? Math.abs(part - actual[index]) < 0.02 : part === actual[index],
        )
        return agrees ? [] : `${property} ${from} → ${to}: ${actual.join("")}, not ${expected.join("")}`
      })
      animation.cancel()
      return found
    })
  }, pairs)
  expect(misses).toEqual([])
})

test("play stays within 0.5 px of sample on random tracks @firefox", async ({ page }) => {
  await openBlankPage(page, box("played") + box("sampled"))
  const worst = await page.evaluate(
    (cases) =>
      cases.map((tracks, index) => {
        const clip = { name: "random", tracks, repeat: index % 3, alternate: index % 2 === 0 }
        const doc = { version: 1, clips: [index % 7 ? clip : { ...clip, duration: 0.7 }] }
        const controls = keyspring.play(doc, played, { autoplay: false })
        const miss = {
          index,
          pixels: 0,
          opacity: 0,
          duration: Math.abs(controls.duration - keyspring.clipDuration(doc)),
        }
        for (let step = 0; step <= 120; step++) {
          controls.time = (controls.duration * (clip.repeat + 1) * (step + 0.137)) / 120
          const time = (controls.duration * (clip.repeat + 1) * (step + 0.137)) / 120
          const {
            x = 0,
            y = 0,
            rotate = 0,
            scale = 1,
            scaleX = 1,
            skewX = 0,
            opacity = 1,
          } = keyspring.sample(doc, time).box
          sampled.style.transform = `translate(${x}px, ${y}px) rotate(${rotate}deg) scale(${scale * scaleX}, ${scale}) skewX(${skewX}deg)`
          const [actual, expected] = [played, sampled].map((element) => element.getBoundingClientRect())
          for (const side of ["left", "top", "right", "bottom"])
            miss.pixels = Math.max(miss.pixels, Math.abs(actual[side] - expected[side]))
          miss.opacity = Math.max(
            miss.opacity,
            Math.abs(getComputedStyle(played).opacity - Math.min(Math.max(opacity, 0), 1)),
          )
        }
        controls.cancel()
        return miss
      }),
    fc.sample(randomTracks, { seed: 1, numRuns: 80 }),
  )
  expect(
    worst.filter(({ pixels, opacity, duration }) => !(pixels < 0.5 && opacity < 0.005 && duration < 1e-9)),
  ).toEqual([])
})
