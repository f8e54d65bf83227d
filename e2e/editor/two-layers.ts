import { documentOf, track } from "../support/editor.ts"

export const spring = { type: "spring", stiffness: 400, damping: 40 }

export const twoLayers = () =>
  documentOf([
    track("a", "x", [0, 0, "ease-in"], [0.2, 100], [1, 50]),
    track("a", "opacity", [0.1, 0], [0.5, 1]),
    track("b", "y", [0, 0, spring], [0.6, 80]),
  ])
