import fc from "fast-check"
import { expect, test } from "vitest"
import { inertiaKeyframes } from "./inertia.ts"

/** Steps the glide, and then the spring that catches it, by their equations of motion. */
function simulate(velocity, max, until) {
  let [position, speed, isCaught] = [0, (0.8 * velocity) / 0.325, false]
  for (let time = 0; time < until; time += 2e-6) {
    isCaught ||= position > max
    speed += (isCaught ? 500 * (max - position) - 10 * speed : -speed / 0.325) * 2e-6
    position += speed * 2e-6
  }
  return position
}

test("a glide and its bounce follow numerical integration", () => {
  const keyframes = inertiaKeyframes(0, 1000, { max: 300 })
  for (const { time, value } of keyframes.filter((_, index) => index % 8 === 0)) {
    expect(Math.abs(value - simulate(1000, 300, time))).toBeLessThan(0.1)
  }
})

test("every glide is finite, and ends on its target or its bound", () => {
  const number = (size) => fc.double({ min: -size, max: size, noNaN: true })
  fc.assert(
    fc.property(number(500), number(1e4), (from, velocity) => {
      const keyframes = inertiaKeyframes(from, velocity, { min: -200, max: 200 })
      const aim = Math.abs(from) > 200 ? from : from + 0.8 * velocity
      expect(keyframes.every(({ time, value }) => Number.isFinite(time + value))).toBe(true)
      expect(keyframes.at(-1).value).toBe(Math.min(Math.max(aim, -200), 200))
    }),
  )
})

test("the time constant may be seconds or Motion's milliseconds", () => {
  expect(inertiaKeyframes(0, 500, { timeConstant: 200 })).toEqual(
    inertiaKeyframes(0, 500, { timeConstant: 0.2 }),
  )
})
