import { afterEach, expect, test, vi } from "vitest"
import { animate } from "../animate/animate.ts"
import { derive } from "./derive.ts"
import { motionValue } from "./motion-value.ts"
import { transform } from "./transform.ts"

afterEach(() => vi.restoreAllMocks())

test("subscribers hear each change once, until they leave", () => {
  const value = motionValue(0)
  const heard = []
  const stop = value.on("change", (latest) => heard.push(latest))
  for (const next of [1, 1, 2]) value.set(next)
  stop()
  value.set(3)
  expect(heard).toEqual([1, 2])
})

test("velocity is the change over the last interval, and is gone after a standstill or a jump", () => {
  const now = vi.spyOn(performance, "now")
  const value = motionValue("0px")
  const setAt = (time, next) => (now.mockReturnValue(time), value.set(next))
  setAt(1000, "10px")
  setAt(1020, "15px")
  setAt(1020, "20px")
  expect(value.getVelocity()).toBeCloseTo(500)
  now.mockReturnValue(1200)
  expect(value.getVelocity()).toBe(0)
  value.jump("90px")
  expect(value.getVelocity()).toBe(0)
})

test("a derived value follows whichever sources it reads", () => {
  const [picksFirst, first, second, output] = [true, 1, 2, 0].map(motionValue)
  const stop = derive(output, () => (picksFirst.get() ? first : second).get())
  picksFirst.set(false)
  second.set(5)
  stop()
  second.set(6)
  expect(output.get()).toBe(5)
})

test("transform maps through rising, falling and flat ranges", () => {
  expect([-5, 5, 15, 99].map(transform([0, 10, 20], [0, 100, 50]))).toEqual([0, 50, 75, 50])
  expect(transform(2, [10, 0], ["0px", "10px"])).toBe("8px")
  expect(transform(20, [0, 10], [0, 1], { clamp: false })).toBe(2)
  expect(transform(5, [0, 10], [0, 100], { ease: "quadIn" })).toBe(25)
  expect([4, 5].map(transform([5, 5], [0, 1]))).toEqual([0, 1])
  expect(transform(0.5, [0, 1], [0, "50%"])).toBe("25%")
  expect(() => transform([0, 1], [0])).toThrow("2 entries and the output range has 1")
})

test("a range that is out of order is named, and still maps", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {})
  expect([3, 7.5].map(transform([0, 6, 5, 10], [0, 60, 70, 100]))).toEqual([30, 85])
  expect(warn.mock.calls).toEqual([[expect.stringContaining("[0,6,5,10] does not")]])
})

test("transform mixes sRGB colours itself, and leaves the others to CSS", () => {
  expect(transform(0.2, [0, 1], ["black", "hsl(0 100% 50%)"])).toBe("rgb(51, 0, 0)")
  expect(transform(0.25, [0, 1], ["0 0 4px red", "0 0 8px oklch(0.7 0.1 200)"])).toBe(
    "0 0 5px color-mix(in oklab, red, oklch(0.7 0.1 200) 25%)",
  )
})

test("without Web Animations, as on a server, an animation arrives at once", async () => {
  const value = motionValue(0)
  const onComplete = vi.fn()
  await animate(value, 10, { onComplete })
  expect([value.get(), onComplete.mock.calls.length]).toEqual([10, 1])
})
