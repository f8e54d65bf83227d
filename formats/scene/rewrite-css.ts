import { tokenize, TokenType } from "@csstools/css-tokenizer"

/** What to do with each kind of piece of a style sheet. Each is given its text, without its `{` or `;`. */
export interface CssRewrites {
  selector?(text: string): string
  /** The line that opens a block such as `@media`. */
  atRule?(text: string): string
  declaration?(text: string): string
}

const ENDS: ReadonlySet<TokenType> = new Set([
  TokenType.OpenCurly,
  TokenType.CloseCurly,
  TokenType.Semicolon,
  TokenType.EOF,
])

/** Rewrites the pieces of a style sheet, and drops its comments. It needs no parser, so the editor's first load can hold it. */
export function rewriteCss(css: string, { selector, atRule, declaration }: CssRewrites): string {
  let result = ""
  let piece = ""
  for (const [type, text] of tokenize({ css })) {
    if (ENDS.has(type)) {
      const opening = /^\s*@/.test(piece) ? atRule : selector
      const rewrite = type === TokenType.OpenCurly ? opening : declaration
      result += (rewrite?.(piece) ?? piece) + text
      piece = ""
    } else piece += type === TokenType.Comment ? "/**/" : text
  }
  return result
}
