import fc from "fast-check"
import { expect, test } from "vitest"
import { InputError } from "../document/input-error.ts"
import { namedEasingCss } from "./curves.ts"
import { readPasted, readSpring } from "./read.ts"
import { springProblem } from "./spring.ts"
import { integrate, largestGap, usualSprings } from "./testing/springs.ts"
import { writeSpring } from "./write.ts"

const MOTION = "Motion or Keyspring"
const FLIP = "react-flip-toolkit"
const COMPOSE = "Jetpack Compose"

// The time-based figures come from running Motion and anime.js, and from Apple's documentation.
const EXAMPLES = [
  ['<motion.div transition={{ type: "spring", stiffness: 300, damping: 20 }} />', MOTION, 300, 20],
  [
    '{ "type": "spring", "stiffness": 300, "damping": 20, "mass": 2, "velocity": -3 }',
    MOTION,
    300,
    20,
    2,
    -3,
  ],
  ["transition={{ type: 'spring' }}", MOTION, 100, 10],
  ["{ type: “spring”, mass: .5, duration: 3 }", MOTION, 100, 10, 0.5],
  ['animate(el, { x: 100 }, { type: "spring", duration: 0.8, velocity: 9 })', MOTION, 151.279, 17.219],
  ['{ type: "spring", duration: 0.5, bounce: 0 }', MOTION, 341.024, 36.934],
  ["{ opacity: { duration: 0.2 }, x: { visualDuration: 0.5, bounce: 0.25 } }", MOTION, 109.662, 15.708],
  ["transition: spring(0.5, 0.25)", MOTION, 109.662, 15.708],
  ["useSpring(scrollY, { stiffness: 1_000, damping: 5e1 }) // damping: 3", MOTION, 1000, 50],
  ["const STIFF = 400\nconst damping = 30\nconst t = { stiffness: STIFF / 2, damping }", MOTION, 200, 30],
  ["stiffness: 260 damping: 14", MOTION, 260, 14],
  ["260 / 14 / 2", MOTION, 260, 14, 2],
  [
    "useSpring({ x: 1, config: { tension: 120, friction: 14, velocity: 0.002 } })",
    "react-spring",
    120,
    14,
    1,
    2,
  ],
  ["config={{ mass: 5 }}", "react-spring", 170, 26, 5],
  ["{ tension: 300 }", "react-spring", 300, 26],
  [
    "import { config } from '@react-spring/web'\nuseSpring({ to: { x: 1 }, config: config.molasses })",
    "react-spring",
    280,
    120,
  ],
  ["config: { ...config.stiff, mass: 2 }", "react-spring", 210, 20, 2],
  ["wobbly", "react-spring", 180, 12],
  ['<Flipper flipKey={key} spring="stiff">', FLIP, 260, 26],
  ["<Flipped spring={'veryGentle'}>", FLIP, 130, 17],
  ['spring({ config: "wobbly", values: { translateY: [-15, 0] } })', FLIP, 180, 12],
  ["<Flipper spring={{ stiffness: 280 }}>", FLIP, 280, 26],
  ["noWobble", FLIP, 200, 26],
  [
    "animate('.a', { duration: 900, ease: spring({ stiffness: 95, velocity: 2 }) })",
    "anime.js",
    95,
    10,
    1,
    2,
  ],
  ["ease: createSpring()", "anime.js", 100, 10],
  ["spring({ bounce: 0.3, duration: 500 })", "anime.js", 157.914, 17.593],
  ["{ bounce: -0.3, duration: 500 }", "anime.js", 157.914, 35.904],
  ["ease: spring({ duration: 500 })", "anime.js", 157.914, 12.566],
  ["easing: 'spring(2, 80, 10, 1)'", "anime.js", 80, 10, 2, 1],
  ["withAnimation(.spring(duration: 0.5, bounce: 0.3)) { open.toggle() }", "SwiftUI", 157.914, 17.593],
  ["Spring(duration: 0.5, bounce: 0.3)", "SwiftUI", 157.914, 17.593],
  ["Animation.spring(response: 0.5, dampingFraction: 0.7, blendDuration: 0)", "SwiftUI", 157.914, 17.593],
  ["Spring(response: 0.5, dampingRatio: 0.7)", "SwiftUI", 157.914, 17.593],
  [".animation(.bouncy, value: open)", "SwiftUI", 157.914, 17.593],
  [".snappy(extraBounce: 0.15)", "SwiftUI", 157.914, 17.593],
  [".smooth(duration: 1)", "SwiftUI", 39.478, 12.566],
  [".animation(.spring(), value: x)", "SwiftUI", 157.914, 25.133],
  ["withAnimation(.spring) { }", "SwiftUI", 157.914, 25.133],
  [
    ".interpolatingSpring(mass: 2, stiffness: 170, damping: 15, initialVelocity: 4)",
    "SwiftUI",
    170,
    15,
    2,
    4,
  ],
  [
    "spring(\r\n\tdampingRatio = Spring.DampingRatioMediumBouncy,\r\n\tstiffness = Spring.StiffnessMediumLow\r\n)",
    COMPOSE,
    400,
    20,
  ],
  ["animateDpAsState(size, animationSpec = spring(stiffness = 400f))", COMPOSE, 400, 40],
  ["spring<Float>(Spring.DampingRatioHighBouncy, Spring.StiffnessHigh)", COMPOSE, 10000, 40],
  ["spring(0.75f, 400f)", COMPOSE, 400, 30],
  ["animationSpec = spring()", COMPOSE, 1500, 77.46],
  ["Spring.StiffnessLow", COMPOSE, 200, 28.284],
]

test.each(EXAMPLES)("reads %j", (text, origin, stiffness, damping, mass = 1, velocity = 0) => {
  expect(readSpring(text)).toMatchObject({
    origin,
    spring: { stiffness: expect.closeTo(stiffness, 2), damping: expect.closeTo(damping, 2), mass, velocity },
  })
})

test.each([
  ["transition: opacity 250ms cubic-bezier(.2, 0, 0, 1) 1s;", "cubic-bezier(.2, 0, 0, 1)", 0.25],
  ["{ duration: 0.4, ease: [0.16, 1, 0.3, 1] }", "cubic-bezier(0.16, 1, 0.3, 1)", 0.4],
  ["tween(300, easing = CubicBezierEasing(0.4f, 0f, 0.2f, 1f))", "cubic-bezier(0.4, 0, 0.2, 1)", 0.3],
  [".timingCurve(0.4, 0, 0.2, 1, duration: 2)", "cubic-bezier(0.4, 0, 0.2, 1)", 2],
  ["animation: blink 1s steps(4, jump-none)", "steps(4, jump-none)", 1],
  ['{ duration: 300, ease: "easeInOut" }', "ease-in-out", 0.3],
  ['{ ease: "power3.out", duration: 1 }', namedEasingCss("quartOut"), 1],
  ["easings.easeInOutExpo", namedEasingCss("expoInOut"), undefined],
  ["0.2, 0, 0, 1", "cubic-bezier(0.2, 0, 0, 1)", undefined],
])("reads the curve %j", (text, easing, duration) => {
  expect(readPasted(text)).toEqual({ easing, duration })
})

test.each([
  ["hello there", /No spring was found/],
  ["", /No spring was found/],
  ["{ stiffness: -5, damping: 10 }", /stiffness must be from/],
  ["{ stiffness: props.stiffness }", /stiffness is "props.stiffness"/],
  ["{ mass: 0 }", /mass must be from/],
  [".spring(duration: 0)", /duration must be above 0/],
  ['{ type: "spring", bounce: 2 }', /bounce must be/],
  ["cubic-bezier(0.2, 0, 0, 1)", /needs a duration/],
  ["1s cubic-bezier(2, 0, 0, 1)", /not a valid easing/],
  ["x".repeat(300_000), /too long/],
])("refuses bad text %#", (text, message) => {
  expect(() => readSpring(text)).toThrow(message)
})

/** Overdamped, and thrown at about the speed at which they die away. */
const NEARLY_EXPONENTIAL = [
  { stiffness: 3327, damping: 443, mass: 2.5, velocity: 6 },
  { stiffness: 1394, damping: 185, mass: 1, velocity: 6 },
  { stiffness: 685, damping: 116, mass: 1, velocity: 6 },
  { stiffness: 1074, damping: 159, mass: 1, velocity: 6 },
]

test("every platform's code reads back as the same motion", () => {
  fc.assert(
    fc.property(usualSprings, (spring) => {
      for (const { platform, code } of writeSpring(spring, 0.002)) {
        const meant = integrate(platform === FLIP ? { ...spring, velocity: 0 } : spring, 2)
        const read = integrate(readSpring(code).spring, 2)
        const sampled = /linear|CustomEase/.test(code)
        expect(
          largestGap(meant, (_, index) => read[index]),
          code,
        ).toBeLessThan(sampled ? 0.004 : 0.001)
      }
    }),
    { numRuns: 40, examples: NEARLY_EXPONENTIAL.map((spring) => [spring]) },
  )
})

test("damaged code gives a legal spring or a named error", () => {
  const scraps = fc.constantFrom(...'(){}[],:=.-"\n/*', "1e99", "0", "spring", "linear(", "9s", "constructor")
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.nat(6), fc.oneof(scraps, fc.string({ unit: "binary", maxLength: 3 }))),
    { maxLength: 4 },
  )
  const texts = [...EXAMPLES.map(([text]) => text), "1s linear(0, 1.2 40%, 1)", "2s cubic-bezier(0, 9, 1, 1)"]
  fc.assert(
    fc.property(fc.constantFrom(...texts), edits, (original, changes) => {
      const text = changes.reduce((text, [at, cut, added]) => {
        const place = at % (text.length + 1)
        return text.slice(0, place) + added + text.slice(place + cut)
      }, original)
      let spring
      try {
        spring = readSpring(text).spring
      } catch (error) {
        return void expect(error).toBeInstanceOf(InputError)
      }
      expect(springProblem(spring)).toBeUndefined()
    }),
    { numRuns: 3000 },
  )
})
