// Users' text in CSS: whatever it holds, it cannot end its declaration, its rule or a <style> element.

const hex = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `

/** Any text as a CSS identifier. */
export function cssIdentifier(text: string): string {
  return text.replace(/^-$|(?<=^-?)\d|[^\w\u00a0-\uffff-]/g, (character) =>
    /[!-/:;=?@[-^`{-~]/.test(character) ? `\\${character}` : hex(character),
  )
}

/** Any text as a CSS string. */
export function cssString(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(/[<\p{Cc}]/gu, hex)}"`
}

const TOKEN =
  /\/\*.*?\*\/|\burl\(\s*([^\s"'()\\]*)\s*\)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\\[^\n]|\burl\((?!\s*["'])|\/\*|./gis
const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]" }

/** A value or a selector made safe to write out, or `undefined` if it could never be one. */
export function containedCss(text: string): string | undefined {
  // Most values are plain numbers, and an export may have a hundred thousand of them.
  if (/^[\w .,%#-]*$/.test(text)) return text.trim()
  const open: string[] = []
  let result = ""
  for (const [token, address] of text.matchAll(TOKEN)) {
    if (/^([;{}!<@"'\\]|\/\*|url\()$/i.test(token)) return
    if (CLOSERS[token]) open.push(CLOSERS[token])
    else if (/^[)\]]$/.test(token) && open.pop() !== token) return
    if (address !== undefined) result += `url(${cssString(address)})`
    else
      result += token.startsWith("/*")
        ? " "
        : token.replace(/\\(.)|</gs, (all, escaped = "<") => (escaped === "<" ? hex("<") : all))
  }
  return open.length ? undefined : result.replace(/[\n\r\f]/g, " ").trim()
}
