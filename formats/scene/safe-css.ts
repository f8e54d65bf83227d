import { tokenize, TokenType, type CSSToken } from "@csstools/css-tokenizer"

/** Stands in for what may not be written. No property accepts it, so the declaration that holds it is ignored. */
const BLOCKED = "blocked"

/** Functions other than `url()` that take an address as a string. */
const FETCHING_FUNCTION = /^((-\w+-)?image-set|image|src)$/i

/** A reference to an element of the same drawing, or a picture or font that is written out in full. */
const INNER_ADDRESS = /^(#|[ \t\n]*data:(image\/|font\/|application\/(x-)?font))/i

/** Without any of these characters, CSS has no function, at-rule, string, comment or escape. */
const MAY_NEED_CHECKING = /[(@"'\\*]/

/** Whether the `url(` at `index` is followed by an address in quotes that stays inside the document. */
function opensInnerAddress(tokens: CSSToken[], index: number): boolean {
  const argument = tokens[index + 1][0] === TokenType.Whitespace ? tokens[index + 2] : tokens[index + 1]
  return argument[0] === TokenType.String && INNER_ADDRESS.test(argument[4].value)
}

function safeText(token: CSSToken, index: number, tokens: CSSToken[]): string {
  const text = token[1]
  switch (token[0]) {
    case TokenType.URL:
      return INNER_ADDRESS.test(token[4].value) ? text : `${BLOCKED}()`
    case TokenType.BadURL:
    case TokenType.BadString:
      return `${BLOCKED}()`
    case TokenType.Function: {
      const name = token[4].value
      const fetches = /^url$/i.test(name) ? !opensInnerAddress(tokens, index) : FETCHING_FUNCTION.test(name)
      return fetches ? `${BLOCKED}(` : text
    }
    case TokenType.AtKeyword:
      return /^import$/i.test(token[4].value) ? `@${BLOCKED}` : text
    default:
      return text
  }
}

/** CSS in which no address leads outside the document. It is split into tokens as a browser would split it. */
export function safeCss(css: string): string {
  if (!MAY_NEED_CHECKING.test(css)) return css
  // A string, comment or escape that is left open would change the meaning of whatever is written after this
  // text. Such a token swallows the added semicolon, and is left out with it.
  const tokens = tokenize({ css: `${css};` })
  const [last] = tokens.slice(-2)
  const written = tokens.slice(0, -2).map((token, index) => safeText(token, index, tokens))
  const isComplete = last[0] === TokenType.Semicolon || last[0] === TokenType.Comment
  return written.join("") + (isComplete ? "" : `${BLOCKED}()`)
}
