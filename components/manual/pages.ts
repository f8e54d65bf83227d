/** A part of a page under one heading. */
export interface ManualSection {
  /** Empty for the top of the page. */
  anchor: string
  heading: string
  /** Its words without markup, to search in. */
  text: string
}

/** One Markdown file of `docs`. */
export interface ManualPage {
  /** The file's name without its extension. */
  id: string
  title: string
  /** The heading that it is listed under in the contents. */
  group: string
  html: string
  sections: ManualSection[]
}

/** A place in the manual, as the part of its address from `#` on. */
export function hashOf(page: string, anchor = ""): string {
  return anchor ? `#${page}/${anchor}` : `#${page}`
}

/** The page and the anchor that `hashOf` gave `hash` for. */
export function placeOf(hash: string): [page: string, anchor?: string] {
  const [page, anchor] = hash.slice(1).split("/")
  return [page, anchor]
}
