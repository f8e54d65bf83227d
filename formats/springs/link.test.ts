import fc from "fast-check"
import { expect, test } from "vitest"
import { namedEasingCss } from "./curves.ts"
import { DEFAULT_EXPLORER, readExplorerLink, writeExplorerLink } from "./link.ts"
import { usualSprings } from "./testing/springs.ts"

test("a link carries the whole state", () => {
  const easings = fc.constantFrom(
    "ease",
    "steps(3, jump-both)",
    "linear(0, 1.2 40%, 1)",
    namedEasingCss("bounceOut"),
  )
  const compared = (value) =>
    fc.array(
      fc.record({ value, name: fc.string({ unit: "grapheme", minLength: 1 }) }, { requiredKeys: ["value"] }),
      { minLength: 2, maxLength: 4 },
    )
  const states = fc.record({
    tab: fc.constantFrom("springs", "curves"),
    springs: compared(usualSprings),
    curves: compared(fc.record({ easing: easings, duration: fc.constantFrom(0.25, 3) })),
    active: fc.nat(1),
    plot: fc.constantFrom("position", "phase"),
    preview: fc.constantFrom("move", "fling"),
    tolerance: fc.constantFrom(0.002, 0.0001),
  })
  fc.assert(
    fc.property(states, (state) => {
      const { hash } = new URL(`http://127.0.0.1/#${writeExplorerLink(state)}`)
      expect(readExplorerLink(hash)).toEqual({ state, damaged: false })
    }),
  )
})

test("links of the first release still open", () => {
  expect(readExplorerLink("#spring=120_14_2_-3_gentle&curve=0.3_steps(4)&plot=phase").state).toMatchObject({
    springs: [{ name: "gentle", value: { stiffness: 120, damping: 14, mass: 2, velocity: -3 } }],
    curves: [{ value: { easing: "steps(4)", duration: 0.3 } }],
    plot: "phase",
  })
})

test.each(["spring=26", "spring=-1_14_1_0", "curve=0.5_cubic-bezier(0.2,", "spring=%E0%A4%A&active=length"])(
  "the damaged link %s says so and opens on the defaults",
  (fragment) => expect(readExplorerLink(fragment)).toEqual({ state: DEFAULT_EXPLORER, damaged: true }),
)
