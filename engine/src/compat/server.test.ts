import { createElement as h } from "react"
import { renderToString } from "react-dom/server"
import { expect, test } from "vitest"
import { useAutoAnimate } from "../auto-animate/react.ts"
import { LayoutGroup, motion, Reorder } from "../react/index.ts"
import { AnimationWrap } from "./animation-wrap/index.ts"
import { AnimateInOut, FlipProvider, useFlip } from "./easy-flip/index.ts"
import FlipMove from "./flip-move/index.ts"
import { Flipped, Flipper } from "./flip-toolkit/index.ts"

const child = h("b", { key: "only" }, "shown")

function WithHooks() {
  const [ref] = useAutoAnimate({ spring: { stiffness: 300 } })
  useFlip("root")
  return h("div", { ref }, h(AnimateInOut, null, child))
}

test.each([
  ["layout", h(LayoutGroup, { id: "group" }, h(motion.div, { layout: true, layoutId: "one" }, child))],
  ["Reorder", h(Reorder.Group, { values: [1], onReorder() {} }, h(Reorder.Item, { value: 1 }, child))],
  ["Flipper", h(Flipper, { flipKey: 1 }, h(Flipped, { flipId: "one" }, child))],
  ["FlipMove", h(FlipMove, { appearAnimation: "fade" }, child)],
  ["the hooks", h(FlipProvider, null, h(WithHooks))],
  ["AnimationWrap", h(AnimationWrap, { animation: [["opacity", { 0: 0, 100: 1 }, 100]] }, child)],
])("%s renders its children on a server", (_, element) => {
  expect(renderToString(element)).toContain(">shown</b>")
})
