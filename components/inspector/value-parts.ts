import { readColor } from "keyspring/studio"

/** A number or a colour inside a CSS value. */
export interface Part {
  label: string
  start: number
  text: string
  /** Missing for a colour. */
  unit?: string
}

const PIECE =
  /(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|url|var)\([^()]*\)|-?\d*\.?\d+([a-z%]*)|[#a-z-][\w-]*\(?|[,)]/gi

const SHADOW_PARTS = ["X", "Y", "Blur", "Spread"]
const PART_NAMES: Record<string, string[] | undefined> = {
  boxShadow: SHADOW_PARTS,
  textShadow: SHADOW_PARTS,
  "drop-shadow": SHADOW_PARTS,
  inset: ["Top", "Right", "Bottom", "Left"],
  circle: ["Radius", "X", "Y"],
  transformOrigin: ["X", "Y", "Z"],
  "linear-gradient": ["Angle"],
}

/** The numbers and colours in `value`, each named for its place. */
export function findParts(value: string, property: string): Part[] {
  const parts: Part[] = []
  const open = [{ name: property, numbers: 0 }]
  for (const { 0: text, 1: unit, index: start } of value.matchAll(PIECE)) {
    const within = open[open.length - 1]
    if (unit !== undefined) {
      const label = PART_NAMES[within.name]?.[within.numbers++] ?? (open.length > 1 ? within.name : "Number")
      parts.push({ label, start, text, unit })
    } else if (readColor(text, "srgb")) parts.push({ label: "Colour", start, text })
    else if (text.endsWith("(")) open.push({ name: text.slice(0, -1), numbers: 0 })
    else if (text === ")" && open.length > 1) open.pop()
    else if (text === "," && open.length === 1) within.numbers = 0
  }
  const seen = new Map<string, number>()
  return parts.map((part) => {
    const count = (seen.get(part.label) ?? 0) + 1
    seen.set(part.label, count)
    return count > 1 ? { ...part, label: `${part.label} ${count}` } : part
  })
}

export function replacePart(value: string, { start, text }: Part, replacement: string): string {
  return value.slice(0, start) + replacement + value.slice(start + text.length)
}
