// Layout that the writers of style sheets and of scripts share.

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ")
}

/** Fills lines with `items`, separated by commas. */
export function fill(items: string[], width = 92): string {
  const lines: string[] = []
  for (const item of items) {
    if (lines.length && lines[lines.length - 1].length + item.length + 2 < width)
      lines[lines.length - 1] += `, ${item}`
    else lines.push(item)
  }
  return lines.join(",\n")
}

/** A `linear()` with its stops on lines of their own. */
export function wrapLinear(easing: string): string {
  return `linear(\n${indent(fill(easing.slice("linear(".length, -1).split(", ")))}\n)`
}

/** A character as JavaScript and JSON escape it. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
}

/** Sentences as one block comment, which no text of the user's can end, nor the element that it stands in. */
export function blockComment(sentences: string[]): string {
  const safe = sentences.map((text) =>
    text.replace(/(?<=\*)(?=\/)|(?<=<)(?=\/s|!)/gi, " ").replace(/\s+/g, " "),
  )
  return safe.length > 1 ? `/*\n${safe.map((text) => ` * ${text}\n`).join("")} */` : `/* ${safe[0]} */`
}
