import { decodeSrgb, encodeSrgb, fromLab, fromOklab, PREDEFINED_SPACES, toOklab } from "./color-spaces.ts"
import type { Triple } from "./color-spaces.ts"
import { readColorCall, readSrgbColor, type ColorCall } from "./srgb-color.ts"
import type { ColorReader } from "./tokens.ts"

function fromPolar([lightness, chroma, hue]: Triple): Triple {
  const angle = (hue * Math.PI) / 180
  return [lightness, chroma * Math.cos(angle), chroma * Math.sin(angle)]
}

/** A colour of any other space, as linear sRGB. */
function toLinear({ name, read }: ColorCall): Triple | undefined {
  if (name === "lab") return fromLab(read(100, 125, 125))
  if (name === "lch") return fromLab(fromPolar(read(100, 150, 360)))
  if (name === "oklab") return fromOklab(read(1, 0.4, 0.4))
  if (name === "oklch") return fromOklab(fromPolar(read(1, 0.4, 360)))
  return Object.hasOwn(PREDEFINED_SPACES, name) ? PREDEFINED_SPACES[name]?.(read(1, 1, 1)) : undefined
}

/** Reads any absolute CSS colour without a browser. */
export const readColor: ColorReader = (text, space) => {
  const srgb = readSrgbColor(text)
  if (srgb) return space === "srgb" ? srgb : [...toOklab(decodeSrgb(srgb)), srgb[3]]
  const call = readColorCall(text)
  const linear = call && toLinear(call)
  const color = linear && [...(space === "srgb" ? encodeSrgb(linear) : toOklab(linear)), call.alpha]
  return color?.every(Number.isFinite) ? color : undefined
}
