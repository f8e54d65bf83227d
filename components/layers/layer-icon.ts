import type { Layer } from "keyspring"
import { Circle, Code, Contrast, Image, Spline, Square, Type, type LucideIcon } from "lucide-react"

const ICONS: Record<Layer["type"], LucideIcon> = {
  box: Square,
  text: Type,
  image: Image,
  path: Spline,
  markup: Code,
}

export function layerIcon({ type, style, mask }: Layer): LucideIcon {
  if (mask) return Contrast
  return type === "box" && style?.borderRadius === "50%" ? Circle : ICONS[type]
}
