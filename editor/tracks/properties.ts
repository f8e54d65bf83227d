import type { Track, Value } from "keyspring"
import { unitOf } from "keyspring/studio"
import { camelCase } from "@/formats/names.ts"

/** How a property is named and edited. */
export interface PropertyInfo {
  label: string
  group: string
  /** `parts` is CSS text whose numbers and colours can also be edited one by one. */
  field: "number" | "color" | "parts"
  /** Its value where nothing sets it. */
  initial: Value
  unit?: string
  step?: number
  min?: number
  max?: number
  percent?: boolean
  /** Starting points for a `parts` field, by name. */
  examples?: Record<string, string>
}

type Details = Partial<PropertyInfo>

const number = (label: string, details?: Details) =>
  ({ label, field: "number", initial: 0, ...details }) as const
const angle = (label: string) => number(label, { unit: "°" })
const factor = (label: string) => number(label, { initial: 1, step: 0.01 })
const size = (label: string, initial = 0) => number(label, { initial, min: 0 })
const fraction = (label: string, initial = 1) =>
  number(label, { initial, step: 0.01, min: 0, max: 1, percent: true })
const color = (label: string, initial = "#00000000") => ({ label, field: "color", initial }) as const
const parts = (label: string, examples: Record<string, string>, initial = "none") =>
  ({ label, field: "parts", initial, examples }) as const

const FILTERS = {
  Blur: "blur(8px)",
  Brightness: "brightness(1.4)",
  Contrast: "contrast(1.4)",
  Greyscale: "grayscale(1)",
  Hue: "hue-rotate(90deg)",
  Saturation: "saturate(1.8)",
  "Drop shadow": "drop-shadow(0px 6px 8px #00000055)",
}

const GROUPS: Record<string, Record<string, Omit<PropertyInfo, "group">>> = {
  Transform: {
    x: number("X"),
    y: number("Y"),
    scale: factor("Scale"),
    rotate: angle("Rotate"),
    along: number("Along path", { step: 0.01, percent: true }),
    scaleX: factor("Scale X"),
    scaleY: factor("Scale Y"),
    skewX: angle("Skew X"),
    skewY: angle("Skew Y"),
    z: number("Z"),
    rotateX: angle("Rotate X"),
    rotateY: angle("Rotate Y"),
    perspective: number("Perspective", { min: 0, step: 10 }),
    transformOrigin: parts(
      "Origin",
      { Centre: "50% 50%", "Top left": "0% 0%", Bottom: "50% 100%" },
      "50% 50%",
    ),
    transform: parts("Transform", {
      Move: "translate(20px, 0px)",
      Flip: "perspective(600px) rotateY(45deg)",
    }),
  },
  Appearance: {
    opacity: fraction("Opacity"),
    backgroundColor: color("Fill"),
    backgroundImage: parts("Gradient", {
      Linear: "linear-gradient(135deg, #7c8cff, #3ddbb0)",
      Radial: "radial-gradient(circle at 30% 30%, #ffc266, #ff6b81)",
      Conic: "conic-gradient(from 0deg, #7c8cff, #ff6b81, #7c8cff)",
    }),
    background: parts("Background", {
      Light: "#f4f5fa",
      Dark: "#14161c",
      Wash: "linear-gradient(135deg, #e6ebff, #f9ecf8)",
    }),
    borderRadius: size("Radius"),
    borderWidth: size("Border"),
    borderColor: color("Border colour", "#181a21"),
    boxShadow: parts("Shadow", {
      Soft: "0px 12px 32px -8px #0000004d",
      Tight: "0px 2px 4px 0px #00000040",
      Ring: "0px 0px 0px 4px #7c8cff80",
      Inner: "inset 0px 2px 6px 0px #00000040",
    }),
    filter: parts("Filter", FILTERS),
    backdropFilter: parts("Backdrop", FILTERS),
    clipPath: parts("Clip path", {
      Inset: "inset(0% 50% 0% 0%)",
      Circle: "circle(40% at 50% 50%)",
      Polygon: "polygon(50% 0%, 100% 50%, 50% 100%, 0% 50%)",
    }),
  },
  Size: {
    width: size("Width"),
    height: size("Height"),
    left: number("Left"),
    top: number("Top"),
    gap: size("Gap"),
    padding: size("Padding"),
  },
  Text: {
    color: color("Colour", "#181a21"),
    fontSize: size("Font size", 16),
    fontWeight: number("Weight", { initial: 400, min: 100, max: 900, step: 100 }),
    letterSpacing: number("Spacing", { step: 0.1 }),
    textShadow: parts("Text shadow", { Soft: "0px 2px 8px #00000066", Glow: "0px 0px 12px #7c8cff" }),
  },
  Path: {
    pathLength: fraction("Drawn"),
    trimStart: fraction("Trim start", 0),
    trimEnd: fraction("Trim end"),
    trimOffset: number("Trim offset", { step: 0.01, percent: true }),
    pathOffset: number("Path offset", { step: 0.01, percent: true }),
    d: parts("Path data", {}, "M0 0 L100 100"),
    stroke: color("Stroke"),
    strokeWidth: number("Stroke width", { initial: 1, min: 0, step: 0.5 }),
    fill: color("Shape fill", "#000000"),
    fillOpacity: fraction("Fill opacity"),
  },
}

/** The properties that the picker offers. Any other can be added by its name. */
export const PROPERTIES: ReadonlyMap<string, PropertyInfo> = new Map(
  Object.entries(GROUPS).flatMap(([group, properties]) =>
    Object.entries(properties).map(([property, info]) => [property, { ...info, group }] as const),
  ),
)

export function propertyInfo(property: string): PropertyInfo {
  const known = PROPERTIES.get(property)
  if (known) return known
  if (/color$/i.test(property)) return { ...color(property), group: "Other" }
  return { label: property, group: "Other", field: "parts", initial: 0, step: unitOf(property) ? 1 : 0.01 }
}

/** `background-color` as `backgroundColor`, or `undefined` if it cannot be a property's name. */
export function toPropertyName(text: string): string | undefined {
  const name = text.trim()
  if (name.startsWith("--")) return /^--[\p{L}\p{N}_-]+$/u.test(name) ? name : undefined
  const camel = camelCase(name)
  return /^[a-z][a-z\d]*$/i.test(camel) ? camel : undefined
}

/** What the inspector, the timeline and the graph all call a track. */
export function trackLabel({ property, stagger }: Pick<Track, "property" | "stagger">): string {
  return propertyInfo(property).label + (stagger ? ", in turn" : "")
}
