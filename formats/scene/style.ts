import type { Layer } from "keyspring"
import { toCssName, toCssValue } from "keyspring/studio"
import { LAYER_TYPES } from "./layer-types.ts"
import { safeCss } from "./safe-css.ts"

export type Style = NonNullable<Layer["style"]>

/** Pasted markup sets its own size, and stands in the middle of its parent until it is placed. */
const CENTRED: Style = {
  position: "absolute",
  inset: 0,
  margin: "auto",
  maxWidth: "100%",
  height: "fit-content",
}

/** Whether `left`, `top`, `right` or `bottom` takes the layer out of its parent's flow. */
export function isPlaced({ style = {} }: Layer): boolean {
  return ["left", "top", "right", "bottom"].some((side) => side in style)
}

/** The layer's own style over the defaults of its type. A markup layer's parts have their own defaults. */
export function layerStyle(layer: Layer, isPart: boolean): Style {
  if (isPart) return layer.style ?? {}
  return {
    position: isPlaced(layer) ? "absolute" : "relative",
    ...(layer.source && !isPlaced(layer) && !layer.style?.position && CENTRED),
    ...LAYER_TYPES[layer.type].defaults(layer),
    ...(Object.keys(layer.style ?? {}).some((name) => /^border(Width|Color)$/.test(name)) && {
      border: "0 solid",
    }),
    ...layer.style,
  }
}

/** `style` as the text of a `style` attribute. */
export function styleText(style: Style): string {
  const declarations = Object.entries(style).map(
    ([name, value]) => `${toCssName(name)}: ${toCssValue(name, value)}`,
  )
  return safeCss(declarations.join("; "))
}
