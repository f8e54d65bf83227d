import { sample } from "keyspring"
import { expect, test } from "vitest"
import submitButton from "../../../presets/submit-button.json"
import { picturedPart } from "./clips.ts"

test("a picture of a state starts from the pose before it", () => {
  const part = picturedPart(submitButton, { clip: "success" })
  expect(sample(part, 0)).toMatchObject({
    pill: { width: 64 },
    spinner: { opacity: 1 },
    tick: { opacity: 0 },
  })
  expect(sample(part, 1)).toMatchObject({ spinner: { opacity: 0 }, tick: { opacity: 1, pathLength: 1 } })
})

test("a picture of a state that repeats holds its pose, and loops the rest", () => {
  const part = picturedPart(submitButton, { clip: "loading" })
  for (const time of [0.2, 1])
    expect(sample(part, time)).toMatchObject({ pill: { width: 64 }, spinner: { rotate: expect.closeTo(90) } })
})
