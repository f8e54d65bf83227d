// The command has no browser to measure markup in, so its place and its stage come from what its CSS says.
import type { Layer, Stage } from "keyspring"
import { DEFAULT_STAGE } from "../../scene/layers.ts"
import type { BoxStyle } from "./box-style.ts"
import { isSvg } from "./dom.ts"
import { isColor } from "./grammar.ts"
import type { Page } from "./page.ts"
import type { Styles } from "./styler.ts"

/** A drawing without a size fills whatever holds it. */
const DRAWING_WIDTH = 240

/** Room around markup that is too large for the usual stage. */
const MARGIN = 40

const LARGEST_STAGE = 4000

function rootStyles({ boxes, body }: Page, styles: Styles): BoxStyle[] {
  return boxes
    .filter(({ element, pseudo }) => !pseudo && element.parent === body)
    .map((box) => styles.get(box)!)
}

function pixelsOf(length: string | null): number {
  const [, amount = 0, unit] = /^([\d.]+)(px|r?em)?$/.exec(length ?? "") ?? []
  return Number(amount) * (unit?.endsWith("em") ? 16 : 1)
}

/** The usual stage, or a larger one if the markup says that it is larger, in the colour of its page. */
export function stageFor(page: Page, styles: Styles): Stage {
  const roots = rootStyles(page, styles)
  const fit = (side: "width" | "height"): number => {
    const largest = Math.max(...roots.map((style) => pixelsOf(style.value(side))))
    return largest > DEFAULT_STAGE[side]
      ? Math.min(Math.ceil(largest) + 2 * MARGIN, LARGEST_STAGE)
      : DEFAULT_STAGE[side]
  }
  const backgrounds = [roots[0].parent!.parent!, roots[0].parent!].map((style) =>
    style.value("background-color")!,
  )
  const background =
    backgrounds.find((color) => color !== "transparent" && isColor(color)) ?? DEFAULT_STAGE.background
  return { width: fit("width"), height: fit("height"), background }
}

/** The style of the markup layer. It is as large as its content, unless that takes its size from the page. */
export function layerStyleFor(page: Page, styles: Styles): Layer["style"] {
  const roots = rootStyles(page, styles)
  const fills = (side: string): boolean => roots.some((style) => style.value(side)?.includes("%"))
  const isUnsized = (style: BoxStyle): boolean =>
    isSvg(style.box.element) && style.value("width") === "auto" && style.value("height") === "auto"
  const style = {
    ...(roots.some(isUnsized) && { width: DRAWING_WIDTH }),
    ...(fills("width") && { width: "100%" }),
    ...(fills("height") && { height: "100%" }),
  }
  return Object.keys(style).length ? style : undefined
}
