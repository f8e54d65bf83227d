import { isColor, joinTokens, tokenize, type ColorReader } from "./tokens.ts"

/** A registered variable that carries one number or colour of a value. */
export interface SlotVariable {
  name: string
  syntax: string
  initialValue: string
  values: string[]
}

/**
 * Browsers switch gradients and unregistered variables instead of mixing them. Where such `values` share a
 * shape, this gives that shape as a `template` over registered variables, which browsers do mix.
 */
export function splitIntoVariables(
  property: string,
  values: string[],
  readColor: ColorReader,
): { template: string; variables: SlotVariable[] } | undefined {
  if (!property.startsWith("--") && !values[0].includes("gradient(")) return
  const lists = values.map((value) => tokenize(value, property, readColor))
  const variables: SlotVariable[] = []
  const pieces = lists[0].map((first, place) => {
    const column = lists.map((tokens) => (tokens.length === lists[0].length ? tokens[place] : ""))
    const texts = column.map((token) => {
      if (typeof token === "string") return token
      return isColor(token) ? token.color : token.unit.includes("(") ? token.unit : token.amount + token.unit
    })
    if (texts.every((text) => text === texts[0])) return texts[0]
    if (column.some((token) => typeof token === "string" || isColor(token) !== isColor(first))) return ""
    const [kind, initialValue] = isColor(first)
      ? ["color", "red"]
      : texts.every((text) => !Number.isNaN(+text))
        ? ["number", "0"]
        : texts.some((text) => text.endsWith("deg"))
          ? ["angle", "0deg"]
          : ["length-percentage", "0px"]
    const name = `--ks-${kind}-${property}-${place}`
    const withUnits = texts.map((text) => (text === "0" ? initialValue : text))
    variables.push({ name, syntax: `<${kind}>`, initialValue, values: withUnits })
    return `var(${name})`
  })
  return variables.length && pieces.every(Boolean) ? { template: joinTokens(pieces), variables } : undefined
}
