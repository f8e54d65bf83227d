import type { Layer } from "keyspring"
import { dashesOf, restOf, round, toCssName, toCssValue, TRIMS } from "keyspring/studio"
import { LAYER_TYPES } from "./layer-types.ts"
import { isMask, maskedStyle, maskStyle } from "./masks.ts"
import { paintStyle } from "./paints.ts"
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

/** Whether the layer's stroke is trimmed while no track moves it. */
export function isTrimmed({ style = {} }: Layer): boolean {
  return [...TRIMS, "pathLength"].some((name) => name in style)
}

/** `style` with its trims as the dash that shows them. */
function withDashes({ pathLength, trimStart, trimEnd = pathLength, trimOffset, ...style }: Style): Style {
  const trims = [trimStart, trimEnd, trimOffset].map((given, index) => Number(given ?? restOf(TRIMS[index])))
  const [length, start, gap] = dashesOf(trims, Boolean(trimOffset)).map((part) => round(part, 4))
  if (length === 1) return style
  // A dash of no length would show its caps as a dot, so it is put just before the path.
  const dash = length
    ? { strokeDasharray: `${length} ${gap}`, strokeDashoffset: 0 - start }
    : { strokeDasharray: "0 2", strokeDashoffset: 0.001 }
  return { ...style, ...dash }
}

/** The layer's own style over the defaults of its type. A markup layer's parts have their own defaults. */
export function layerStyle(layer: Layer, isPart: boolean): Style {
  const style = isPart
    ? (layer.style ?? {})
    : { ...drawnStyle(layer), ...paintStyle(layer), ...maskedStyle(layer) }
  return isTrimmed(layer) ? withDashes(style) : style
}

function drawnStyle(layer: Layer): Style {
  if (isMask(layer)) return maskStyle(layer)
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
