// Runs as the app is built, so neither the parser nor the highlighter reaches a browser.
import highlighter from "highlight.js/lib/common"
import { Marked, type Token, type Tokens } from "marked"
import { hashOf, type ManualPage, type ManualSection } from "./pages.ts"

/** The anchor that GitHub gives a heading, so that one link serves there and here. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-")
}

function wordsOf(token: Token): string {
  const all = (tokens: Token[], between = ""): string => tokens.map(wordsOf).join(between)
  if (token.type === "list") return all(token.items, " ")
  if (token.type === "table") {
    const { header, rows } = token as Tokens.Table
    return [...header, ...rows.flat()].map(({ tokens }) => all(tokens)).join(" · ")
  }
  if ("tokens" in token && token.tokens) return all(token.tokens)
  return "text" in token ? token.text : " "
}

function sectionsOf(tokens: Token[]): ManualSection[] {
  const sections: ManualSection[] = []
  for (const token of tokens) {
    const words = wordsOf(token).replace(/\s+/g, " ")
    if (token.type === "heading")
      sections.push({ anchor: token.depth > 1 ? anchorOf(words) : "", heading: words, text: "" })
    else sections[sections.length - 1].text += words
  }
  return sections
}

/** Where a link of the page `id` leads in the app. One to any other file of the repository leads nowhere. */
function addressOf(href: string, id: string): string | undefined {
  const [whole, page = id, anchor] = /^(?:([\w-]+)\.md)?(?:#(.*))?$/.exec(href) ?? []
  if (whole) return hashOf(page, anchor)
  return href.startsWith("https:") ? href : undefined
}

function createParser(id: string): Marked {
  return new Marked({
    renderer: {
      // The page's title is under the app's own `h1`.
      heading(token) {
        const tag = `h${token.depth + 1}`
        return `<${tag} id="${anchorOf(wordsOf(token))}">${this.parser.parseInline(token.tokens)}</${tag}>`
      },
      link({ href, tokens }) {
        const [address, label] = [addressOf(href, id), this.parser.parseInline(tokens)]
        return address ? `<a href="${encodeURI(address)}">${label}</a>` : label
      },
      code({ text, lang = "" }) {
        const language = highlighter.getLanguage(lang) ? lang : "plaintext"
        return `<pre tabindex="0"><code>${highlighter.highlight(text, { language }).value}</code></pre>`
      },
    },
  })
}

export function renderPage(id: string, markdown: string): Pick<ManualPage, "html" | "sections"> {
  const parser = createParser(id)
  const tokens = parser.lexer(markdown)
  return { html: parser.parser(tokens), sections: sectionsOf(tokens) }
}
