import type { Stagger } from "./document.ts"

/** `text` as its words and the spaces between them, which are at the odd places. */
export function splitWords(text: string): string[] {
  return text.split(/(\s+)/)
}

/** The letters of `word` as a reader counts them: an emoji or an accented letter is one. */
export function splitLetters(word: string): string[] {
  return Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment)
}

function wrap(node: Node, kind: string, content: (string | Node)[]): HTMLElement {
  const span = (node.ownerDocument as Document).createElement("span")
  span.dataset[kind] = ""
  span.style.display = "inline-block"
  span.append(...content)
  return span
}

function wrapWords(node: Node): void {
  for (const child of [...node.childNodes]) {
    if (child.nodeName !== "#text") wrapWords(child)
    else {
      const pieces = splitWords(child.nodeValue ?? "")
      child.replaceWith(
        ...pieces.map((piece, index) => (index % 2 || !piece ? piece : wrap(node, "word", [piece]))),
      )
    }
  }
}

/** The elements that a staggered track moves in turn. Text is wrapped in spans unless it already is. */
export function staggerItems(element: Element, { by }: Stagger): Element[] {
  const find = (kind: string): Element[] => [...element.querySelectorAll(`[data-${kind}]`)]
  if (!by && element.children.length) return [...element.children]
  if (!find("word").length) wrapWords(element)
  if (by !== "letters") return find("word")
  for (const word of find("letter").length ? [] : find("word")) {
    word.replaceChildren(...splitLetters(word.textContent).map((letter) => wrap(word, "letter", [letter])))
  }
  return find("letter")
}
