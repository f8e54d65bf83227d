/** `name`, with a number if it is taken. The result is added to `taken`. */
export function claimName(name: string, taken: Set<string>, separator = "-"): string {
  let unique = name
  // Starting at the count keeps a thousand equal names from being tried one by one.
  for (
    let number = 2;
    taken.has(unique);
    number = number < 50 ? number + 1 : Math.max(number + 1, taken.size)
  ) {
    unique = `${name}${separator}${number}`
  }
  taken.add(unique)
  return unique
}

/** The words of any text, in any script: `"heroTitle 2"` gives hero, title and 2. */
export function wordsOf(text: string): string[] {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toLowerCase()
  return spaced.match(/[\p{L}\p{Nd}][\p{L}\p{Nd}\p{Mn}\p{Mc}]*/gu) ?? []
}

/** Any text as a file name or a plain CSS name. */
export function slug(text: string, fallback: string): string {
  return wordsOf(text).join("-") || fallback
}

export function capitalise(text: string): string {
  return text.replace(/^./u, (letter) => letter.toUpperCase())
}

/** `background-color` as `backgroundColor`. A variable stays as it is. */
export function camelCase(property: string): string {
  if (property.startsWith("--")) return property
  return property.replace(/^-/, "").replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
}
