import { canAnimate } from "../dom/support.ts"
import { createMemo } from "../memo.ts"
import type { ColorReader } from "./tokens.ts"

const known = /* @__PURE__ */ createMemo<number[] | undefined>()

/** Asks the browser what a colour is, which spares pages the bytes of every colour name and space. */
export const readBrowserColor: ColorReader = (text, space) =>
  known(space + text, () => {
    if (!canAnimate()) return
    const probe = document.createElement("meta")
    probe.style.color = `color-mix(in ${space}, ${text}, ${text})`
    if (!probe.style.color) return
    document.head.append(probe)
    const numbers = getComputedStyle(probe).color.match(/-?[\d.]+(e-?\d+)?|none/g) ?? []
    probe.remove()
    return [...numbers.map((number) => +number || 0), 1].slice(0, 4)
  })
