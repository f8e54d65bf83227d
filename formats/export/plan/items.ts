import type { MarkupElement, Stagger } from "keyspring"
import { splitLetters, splitWords } from "keyspring/studio"
import type { Target } from "./plan.ts"

/** One of the children, words or letters that a staggered track moves. */
export interface Item {
  /** Its place among the elements of each level below the layer, from 1. */
  path: number[]
  /** If it is a layer itself. */
  layer?: string
  text?: string
  isLetter?: boolean
}

function wordsIn(element: MarkupElement, path: number[]): Item[] {
  let place = 0
  return (element.children ?? []).flatMap((node) => {
    if (typeof node !== "string") return wordsIn(node, [...path, ++place])
    const words = splitWords(node).filter((piece) => piece.trim())
    return words.map((text) => ({ path: [...path, ++place], text }))
  })
}

/** The items of `element`, once its text is wrapped in spans as the runtime wraps it. */
export function itemsOf(element: MarkupElement, by: Stagger["by"]): Item[] {
  if (!by) {
    const children = (element.children ?? []).filter((node) => typeof node !== "string")
    return children.map(({ layer }, index) => ({ path: [index + 1], layer }))
  }
  const words = wordsIn(element, [])
  if (by === "words") return words
  return words.flatMap(({ path, text = "" }) =>
    splitLetters(text).map((letter, index) => ({ path: [...path, index + 1], text: letter, isLetter: true })),
  )
}

/** What follows a layer's selector to pick one item. */
export function itemSuffix({ path }: Item): string {
  return path.map((place) => ` > :nth-child(${place})`).join("")
}

/** Whether the target's elements are the words or the letters of a text. */
export function splitOf({ stagger, item }: Target): Stagger["by"] {
  if (item?.text === undefined) return stagger?.by
  return item.isLetter ? "letters" : "words"
}

/** Whether the target's shape is drawn along its length, which is reckoned from 0 to 1. */
export function isDrawn({ tracks }: Target): boolean {
  return tracks.some(({ property }) => /^path(Length|Spacing|Offset)$/.test(property))
}
