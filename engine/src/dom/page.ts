/** The element whose scroll position is the page's. jsdom names none. */
export function pageScroller(page: Document): Element {
  return page.scrollingElement ?? page.documentElement
}

/** Matches the elements whose attribute `name` is `value`. jsdom has no `CSS.escape`. */
export function attributeSelector(name: string, value: string): string {
  const escaped = value.replace(/["\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)
  return `[${name}="${escaped}"]`
}
