import { clamp, readColor } from "keyspring/studio"

/** Hue in degrees; saturation, brightness and alpha from 0 to 1. */
export interface Hsva {
  hue: number
  saturation: number
  brightness: number
  alpha: number
}

export function toHsva(color: string): Hsva {
  const [red, green, blue, alpha] = (readColor(color, "srgb") ?? [0, 0, 0, 1]).map((part) =>
    clamp(part, 0, 1),
  )
  const brightness = Math.max(red, green, blue)
  const chroma = brightness - Math.min(red, green, blue)
  const sector =
    brightness === red
      ? green - blue
      : brightness === green
        ? blue - red + 2 * chroma
        : red - green + 4 * chroma
  return {
    hue: chroma > 1e-6 ? ((sector / chroma) * 60 + 360) % 360 : 0,
    saturation: brightness && chroma / brightness,
    brightness,
    alpha,
  }
}

export function toHex({ hue, saturation, brightness, alpha }: Hsva): string {
  const channels = [5, 3, 1].map((offset) => {
    const sector = (offset + hue / 60) % 6
    return brightness * (1 - saturation * clamp(Math.min(sector, 4 - sector), 0, 1))
  })
  const bytes = [...channels, ...(alpha < 1 ? [alpha] : [])].map((part) => Math.round(part * 255))
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`
}
