// One state may set `background` and another `background-color`. Only their longhands can be compared.
import { splitValue } from "../values.ts"
import { isColor } from "./grammar.ts"

type Longhands = [property: string, value: string][]

const SIDES = ["top", "right", "bottom", "left"]
const CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"]

/** The shorthands that have a longhand for each side or corner, clockwise from the top. */
export const SIDE_GROUPS = new Map([
  ["inset", SIDES],
  ["margin", SIDES.map((side) => `margin-${side}`)],
  ["padding", SIDES.map((side) => `padding-${side}`)],
  ["border-width", SIDES.map((side) => `border-${side}-width`)],
  ["border-style", SIDES.map((side) => `border-${side}-style`)],
  ["border-color", SIDES.map((side) => `border-${side}-color`)],
  ["border-radius", CORNERS.map((corner) => `border-${corner}-radius`)],
])

/** The sides that a logical name stands for, in text that runs from left to right. */
const LOGICAL_SIDES: Record<string, string[]> = {
  inline: ["left", "right"],
  block: ["top", "bottom"],
  "inline-start": ["left"],
  "inline-end": ["right"],
  "block-start": ["top"],
  "block-end": ["bottom"],
}

export const CSS_WIDE_KEYWORD = /^(inherit|initial|unset|revert|revert-layer)$/i

const LINE_STYLE = /^(none|hidden|auto|dotted|dashed|solid|double|groove|ridge|inset|outset)$/i

function clockwise(text: string): string[] {
  const [top, right = top, bottom = top, left = right] = splitValue(text, " ")
  return [top, right, bottom, left]
}

/** The shortest value of the shorthand in `SIDE_GROUPS` that gives its longhands `values`. */
export function joinSides(values: string[]): string {
  const shorten = ([top, right, bottom, left]: string[]): string => {
    const count = left !== right ? 4 : bottom !== top ? 3 : right !== top ? 2 : 1
    return [top, right, bottom, left].slice(0, count).join(" ")
  }
  const radii = values.map((value) => splitValue(value, " "))
  const [across, down] = [0, -1].map((axis) => shorten(radii.map((pair) => pair.at(axis)!)))
  return across === down ? across : `${across} / ${down}`
}

/** The parts of a value before and after its slash. */
function splitAtSlash(value: string): string[] {
  return value.split(/\s*\/\s*(?![^(]*\))/)
}

function expandSides(value: string, longhands: string[]): Longhands {
  const [across, down = across] = splitAtSlash(value).map(clockwise)
  return longhands.map((longhand, side) => [
    longhand,
    across[side] === down[side] ? across[side] : `${across[side]} ${down[side]}`,
  ])
}

/** A border, an outline or a stroke: a width, a style and a colour in any order. */
function expandLine(property: string, value: string): Longhands {
  const words = splitValue(value, " ")
  const width = words.find((word) => !isColor(word) && !LINE_STYLE.test(word))
  const parts = [
    ["width", width ?? "initial"],
    ["style", words.find((word) => LINE_STYLE.test(word)) ?? "initial"],
    ["color", words.find(isColor) ?? "initial"],
  ]
  return parts.flatMap(([part, word]) => expand(`${property}-${part}`, word))
}

function expandBackground(value: string): Longhands {
  let color = "initial"
  const layers = splitValue(value, ",").map((text) => {
    const layer = { image: "none", position: [] as string[], size: [] as string[] }
    splitAtSlash(text).forEach((half, isAfterSlash) => {
      for (const word of splitValue(half, " ")) {
        if (/^(url|[\w-]*gradient|[\w-]*image-set)\(/i.test(word)) layer.image = word
        else if (isColor(word)) color = word
        else if (!/^(none|scroll|fixed|local|space|round|text|.*repeat.*|\w+-box)$/i.test(word))
          (isAfterSlash ? layer.size : layer.position).push(word)
      }
    })
    return layer
  })
  return [
    ["background-color", color],
    ["background-image", layers.map(({ image }) => image).join(", ")],
    ["background-position", layers.map(({ position }) => position.join(" ") || "0% 0%").join(", ")],
    ["background-size", layers.map(({ size }) => size.join(" ") || "auto").join(", ")],
  ]
}

function expandFlex(value: string): Longhands {
  const words = splitValue(value === "none" ? "0 0 auto" : value, " ")
  const [grow = "1", shrink = "1"] = words.filter((word) => !Number.isNaN(+word))
  return [
    ["flex-grow", grow],
    ["flex-shrink", shrink],
    ["flex-basis", words.find((word) => Number.isNaN(+word)) ?? "0%"],
  ]
}

function expandFont(value: string): Longhands {
  const words = splitValue(splitAtSlash(value)[0], " ")
  return [
    ["font-size", words.find((word) => /^[\d.]+[a-z%]+$/i.test(word)) ?? "inherit"],
    ["font-weight", words.find((word) => /^(bold|\d+)$/i.test(word)) ?? "normal"],
  ]
}

function expandLogical(property: string, value: string): Longhands | undefined {
  const size = /^(m..-)?(inline|block)-size$/.exec(property)
  if (size) return [[(size[1] ?? "") + (size[2] === "inline" ? "width" : "height"), value]]
  const [, box, axis, part = ""] =
    /^(margin|padding|inset|border)-((?:inline|block)(?:-start|-end)?)(-\w+)?$/.exec(property) ?? []
  if (!box) return
  const words = box === "border" && !part ? [value] : splitValue(value, " ")
  return LOGICAL_SIDES[axis].flatMap((side, index) =>
    expand(box === "inset" ? side : `${box}-${side}${part}`, words[index] ?? words[0]),
  )
}

function expandShorthand(property: string, value: string): Longhands | undefined {
  const sides = SIDE_GROUPS.get(property)
  if (sides) return expandSides(value, sides)
  if (/^(border(-top|-right|-bottom|-left)?|outline|-webkit-text-stroke)$/.test(property))
    return expandLine(property, value)
  if (property === "background") return expandBackground(value)
  if (property === "flex") return expandFlex(value)
  if (property === "font") return expandFont(value)
  if (property === "gap") return expandSides(value, ["row-gap", "column-gap"])
  if (property === "text-decoration")
    return [["text-decoration-color", splitValue(value, " ").find(isColor) ?? "initial"]]
  return expandLogical(property, value)
}

/** The longhands that a valid declaration sets, as far as they can be animated. */
export function expand(property: string, value: string): Longhands {
  const longhands = expandShorthand(property, value) ?? [[property, value]]
  return CSS_WIDE_KEYWORD.test(value) ? longhands.map(([longhand]) => [longhand, value]) : longhands
}

/** Whether naming `listed` in a transition takes in `longhand`. */
export function covers(listed: string, longhand: string): boolean {
  // Chromium starts a transition of a variable only where that is listed by name.
  if (listed === "all") return !longhand.startsWith("--")
  return expand(listed, "initial").some(([name]) => name === longhand)
}
