/** For each unit that a field can have, the units that it accepts and their sizes. */
const CONVERSIONS: Record<string, Record<string, number | undefined> | undefined> = {
  "": { "%": 0.01, px: 1 },
  s: { ms: 0.001, sec: 1 },
  ms: { s: 1000 },
  "°": { deg: 1, turn: 360, rad: 180 / Math.PI, grad: 0.9 },
  deg: { "°": 1, turn: 360, rad: 180 / Math.PI, grad: 0.9 },
  "×": { x: 1, "%": 0.01 },
}

/** Reads a number as people type it (`0,5`, `250ms`, `.3s`, `50%`, `− 4`) in `unit`, or gives `undefined`. */
export function parseNumber(text: string, unit = ""): number | undefined {
  const tidy = text
    .normalize("NFKC")
    .replace(/[\s\u200b]/g, "")
    .replace(/[−‒–—‐]/g, "-")
    .toLowerCase()
  // Commas group thousands only where they cannot be a decimal mark: `1,000.5` and `1,000,000`.
  const grouped = /^[+-]?\d{1,3}(,\d{3})+[.,]\d/.test(tidy)
  const plain = grouped ? tidy.replace(/,(?=\d{3}(?!\d))/g, "") : tidy.replace(",", ".")
  const [, digits, typedUnit] = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z%°×]*)$/.exec(plain) ?? []
  if (digits === undefined) return undefined
  const size = !typedUnit || typedUnit === unit ? 1 : CONVERSIONS[unit]?.[typedUnit]
  // Twelve digits drop the binary dust of a conversion such as 57 × 0.01.
  const value = +(+digits * (size ?? NaN)).toPrecision(12)
  return Number.isFinite(value) ? value + 0 : undefined
}
