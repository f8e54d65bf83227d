import { createInterpolator, SpringValue } from "@react-spring/web"
import * as anime from "animejs"
import fc from "fast-check"
import { gsap } from "gsap"
import { CustomEase } from "gsap/CustomEase"
import { createSpring } from "keyspring"
import { namedEasing, parseEasing } from "keyspring/studio"
import * as motion from "motion"
import { compile } from "tailwindcss"
import { afterEach, expect, test, vi } from "vitest"
import { readEasing } from "./curves.ts"
import { DEFAULT_SPRING, frequencyOf } from "./spring.ts"
import { integrate, largestGap, usualSprings } from "./testing/springs.ts"
import { writeCurve } from "./write-curve.ts"
import { springToLinear, writeSpring } from "./write.ts"

gsap.registerPlugin(CustomEase)
afterEach(() => void vi.useRealTimers().unstubAllGlobals())

const distance = 100

function evaluate(code, scope = {}) {
  const names = { distance, CustomEase, ...scope }
  return new Function(...Object.keys(names), `return ${code}`)(...Object.values(names))
}

function codeFor(snippets, platform) {
  return snippets.find((snippet) => snippet.platform === platform).code
}

function seekGsap(code) {
  const target = { x: 0 }
  const tween = gsap.to(target, { x: distance, paused: true, ...evaluate(code) })
  return (time) => (tween.time(time), target.x / distance)
}

function seekAnime(options) {
  const target = { x: 0 }
  const animation = anime.animate(target, { x: distance, autoplay: false, ...options })
  return (time) => (animation.seek(time * 1000), target.x / distance)
}

function seekMotion(transition) {
  let x = 0
  const animation = new motion.JSAnimation({
    ...transition,
    keyframes: [0, distance],
    autoplay: false,
    onUpdate: (value) => (x = value),
  })
  return (time) => (animation.sample(time * 1000), x / distance)
}

/** Must be asked for each millisecond in turn. */
function stepReactSpring(config) {
  const value = new SpringValue(0)
  value.start({ to: distance, config })
  return (time) => (time && value.isAnimating && value.advance(1), value.get() / distance)
}

const SPRING_PLAYERS = {
  CSS(code) {
    const [, duration, easing] = /([\d.]+)s (.*);/.exec(code)
    const curve = parseEasing(easing)
    return (time) => curve(Math.min(time / duration, 1))
  },
  Keyspring(code) {
    const { position } = createSpring({ ...evaluate(code), to: distance })
    return (time) => position(time) / distance
  },
  Motion: (code) => seekMotion(evaluate(code)),
  "anime.js": (code) => seekAnime(evaluate(`{ ${code} }`, { spring: anime.spring })),
  GSAP: seekGsap,
}

test.each(Object.keys(SPRING_PLAYERS))("%s plays the spring within 1%%", (platform) => {
  fc.assert(
    fc.property(usualSprings, (spring) => {
      const play = SPRING_PLAYERS[platform](codeFor(writeSpring(spring, 0.002), platform))
      expect(largestGap(integrate(spring, 1.5), play)).toBeLessThan(0.01)
    }),
    { numRuns: 25 },
  )
})

// react-spring takes Euler steps of a millisecond, so it strays from any spring in proportion to its pace.
test("react-spring plays the spring within 1% up to 17 rad/s, and within ω × 1 ms above", () => {
  fc.assert(
    fc.property(usualSprings, (spring) => {
      const play = stepReactSpring(evaluate(codeFor(writeSpring(spring, 0.002), "react-spring")))
      const allowed = frequencyOf(spring) <= 17 ? 0.01 : frequencyOf(spring) / 1000
      expect(largestGap(integrate(spring, 1.5), play)).toBeLessThan(allowed)
    }),
    { numRuns: 25, examples: [[DEFAULT_SPRING]] },
  )
})

test("react-flip-toolkit plays the spring within 1%", async () => {
  vi.useFakeTimers()
  vi.stubGlobal("window", { requestAnimationFrame: (step) => setTimeout(step, 1) })
  const toolkit = await import("react-flip-toolkit")
  fc.assert(
    fc.property(usualSprings, (thrown) => {
      const spring = { ...thrown, velocity: 0 }
      const config = evaluate(/=\{(.*)\}/.exec(codeFor(writeSpring(spring, 0.002), "react-flip-toolkit"))[1])
      let position = 0
      const running = toolkit.spring({ config, onUpdate: (value) => (position = value) })
      expect(
        largestGap(integrate(spring, 1.5), (time) => (time && vi.advanceTimersByTime(1), position)),
      ).toBeLessThan(0.01)
      running.destroy()
      vi.advanceTimersByTime(5)
    }),
    { numRuns: 25 },
  )
})

test("Tailwind makes the two utilities", async () => {
  const tailwind = await compile(
    `${codeFor(writeSpring(DEFAULT_SPRING, 0.002), "Tailwind")} @tailwind utilities;`,
  )
  const css = tailwind.build(["duration-spring", "ease-spring"])
  expect(css).toContain("transition-duration: var(--transition-duration-spring)")
  expect(css).toContain("transition-timing-function: var(--ease-spring)")
})

test.each([0.02, 0.002, 0.0001])("linear() keeps a tolerance of %d", (tolerance) => {
  const { easing, duration } = springToLinear(DEFAULT_SPRING, tolerance)
  const play = SPRING_PLAYERS.CSS(`${duration}s ${easing};`)
  expect(largestGap(integrate(DEFAULT_SPRING, 2), play)).toBeLessThanOrEqual(tolerance)
})

test("a spring that never rests gives code of a bounded size, and says that it is cut off", () => {
  const [css] = writeSpring({ ...DEFAULT_SPRING, damping: 0 }, 0.0001)
  expect(css.code.length).toBeLessThan(150_000)
  expect(css.note).toMatch(/stops after/)
})

const CURVE_PLAYERS = {
  Motion: (code) => seekMotion({ ...evaluate(code, { transform: motion.transform }), duration: 1000 }),
  "react-spring": (code) => stepReactSpring(evaluate(code, { createInterpolator })),
  "anime.js": (code) => seekAnime(evaluate(code, { cubicBezier: anime.cubicBezier, linear: anime.linear })),
  GSAP: seekGsap,
}

test.each(["ease", "backOut", "elasticOut", "bounceInOut", "steps(3)", "steps(3, jump-both)"])(
  "each library plays %s within 1%%",
  (name) => {
    const curve = namedEasing(name) ?? parseEasing(name)
    const snippets = writeCurve({ easing: readEasing(name), duration: 1 }, 0.002)
    for (const [platform, player] of Object.entries(CURVE_PLAYERS)) {
      const play = player(codeFor(snippets, platform))
      play(0)
      const exact = Array.from({ length: 998 }, (_, index) => curve((index + 1) / 1000))
      expect
        .soft(
          largestGap(exact, (time) => play(time + 0.001)),
          platform,
        )
        .toBeLessThan(0.01)
    }
  },
)
