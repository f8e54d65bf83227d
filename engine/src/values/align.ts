import { isColor, isQuantity, type Token } from "./tokens.ts"

/** Each shadow in one order: all its lengths, its colour, then `inset`. */
function completeShadows(tokens: Token[], lengthCount: number): Token[] {
  const shadows: Token[][] = [[]]
  for (const token of tokens) {
    if (token === ",") shadows.push([])
    else shadows.at(-1)!.push(token)
  }
  return shadows.flatMap((shadow, index) => {
    const lengths = shadow.filter(isQuantity)
    if (lengths.length < 2) return shadow
    return [
      ...(index ? [","] : []),
      ...Array.from({ length: lengthCount }, (_, place) => ({
        ...(lengths[place] ?? { amount: 0, unit: "px" }),
        within: place === 2 ? "blur" : "",
      })),
      ...shadow.filter((token) => !isQuantity(token) && token !== "inset"),
      ...shadow.filter((token) => token === "inset"),
    ]
  })
}

/** What stands in for `token` in a list that is too short to have it. */
function neutral(token: Token): Token {
  if (isColor(token)) return { color: "transparent" }
  if (!isQuantity(token)) return /.\)$/.test(token) ? "" : token
  return { ...token, unit: "", amount: +/^(scale|brightness|contrast|opacity|saturate)/.test(token.within) }
}

/** Fills in what CSS fills in before it mixes values, so that like tokens stand at like places. */
export function alignTokens(values: Token[][], property: string): Token[][] {
  const longestOf = (lists: Token[][]): Token[] => lists.reduce((a, b) => (b.length > a.length ? b : a))
  if (/^(margin|padding|inset|border(Radius|Width|Color))$/.test(property)) {
    const { length } = longestOf(values)
    return values.map((sides) => {
      const [top, right = top, bottom = top, left = right] = sides
      return length > 4 ? sides : [top, right, bottom, left].slice(0, length)
    })
  }
  if (property === "scale" && longestOf(values).length === 2) return values.map(([x, y = x]) => [x, y])
  if (!/(transform|filter|shadow)$/i.test(property)) return values
  const lists = values.map((tokens) => {
    if (tokens[0] === "none") return []
    return /shadow/i.test(property) ? completeShadows(tokens, property === "boxShadow" ? 4 : 3) : tokens
  })
  const longest = longestOf(lists)
  return lists.map((tokens) => [...tokens, ...longest.slice(tokens.length).map(neutral)])
}
