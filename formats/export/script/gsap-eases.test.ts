import { gsap } from "gsap"
import { parseEasing } from "keyspring/studio"
import { expect, test } from "vitest"
import { namedEasingCss } from "../../springs/curves.ts"
import { createEases } from "./gsap-eases.ts"
import { literal } from "./syntax.ts"

const PROGRESSES = Array.from({ length: 21 }, (_, step) => step / 20)

test.each(["linear", "quadIn", "quadOut", "cubicIn", "cubicOut"])(
  "%s is written as GSAP's own curve",
  (name) => {
    const easing = name === "linear" ? name : namedEasingCss(name)
    const ease = JSON.parse(literal(createEases(String).timingOf({ easing, start: 0, end: 1 }).ease))
    for (const progress of PROGRESSES)
      expect(gsap.parseEase(ease)(progress)).toBeCloseTo(parseEasing(easing)(progress), 3)
  },
)
