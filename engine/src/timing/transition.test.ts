import { expect, test } from "vitest"
import { withDefaults } from "./transition.ts"

test("options that say only when to move leave a value the default motion that Motion gives it", () => {
  expect(withDefaults({ delay: 1, repeat: 2, duration: undefined }, "x", [0, 9])).toMatchObject({
    delay: 1,
    stiffness: 500,
    damping: 25,
  })
  expect(withDefaults({ delay: 1, duration: 2 }, "x", [0, 9])).toEqual({ delay: 1, duration: 2 })
})
