import { createElement, lazy } from "react"
import { renderToString } from "react-dom/server"
import { expect, test } from "vitest"
import { Wiggle } from "./wiggle.tsx"

test("a child that arrives lazily, as from a server component, renders as it did on the server", () => {
  const child = createElement("b")
  const streamed = lazy(() => ({ then: (resolve) => resolve({ default: child }) }))
  const [direct, late] = [child, streamed].map((node) =>
    renderToString(createElement(Wiggle, { rotation: 4 }, node)),
  )
  expect(direct).toMatch(/^<b data-wiggle/)
  expect(late).toBe(direct)
})
