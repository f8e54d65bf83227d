import { gsap } from "gsap"
import { parseEasing } from "keyspring/studio"
import { expect, test } from "vitest"
import { readGsapEase } from "./ease.ts"

const FAMILIES = "power0 power1 power2 power3 power4 strong sine circ expo back elastic bounce".split(" ")

const EASES = [
  ...FAMILIES.flatMap((family) => ["", ".in", ".out", ".inOut"].map((direction) => family + direction)),
  ...["none", "steps(4)", "back.out(3)", "back.inOut(0.5)", "elastic.out(1.5, 0.4)", "elastic.in(0.5, 0.2)"],
]

/** None falls on a step's jump. */
const PROGRESSES = Array.from({ length: 50 }, (_, step) => (step + 0.3) / 50)

test.each(EASES)("%s is read as GSAP plays it", (name) => {
  const [ours, theirs] = [parseEasing(readGsapEase(name, new Map())), gsap.parseEase(name)]
  const errors = PROGRESSES.map((progress) => Math.abs(ours(progress) - theirs(progress)))
  // Half a pixel in a move of 250.
  expect(Math.max(...errors)).toBeLessThan(0.002)
})
