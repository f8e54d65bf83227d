// Copies an element with its styles written out, so that the document also opens without the app.
import type { Layer, MarkupElement, MarkupNode } from "keyspring"

/** The styles that decide how an element looks. Each stands for its longhands. */
const STYLES =
  `display position inset z-index box-sizing width height margin padding flex flex-flow align-items align-self
  justify-content gap grid-template-columns grid-area overflow color background border-top border-right border-bottom
  border-left border-radius box-shadow opacity visibility font-family font-size font-weight font-style line-height
  letter-spacing text-align text-transform text-decoration white-space vertical-align list-style fill stroke stroke-width
  transform transform-origin translate rotate scale filter clip-path object-fit`.split(/\s+/)

/** Values that an element has when nothing gives it any, whatever its tag and its parent. */
const UNSET = /^(auto|none|normal|visible|static|baseline|fill|0 1 auto|row nowrap)$/
const ALWAYS = /^(display|font|line-height|letter|text|white|visibility|fill|stroke|overflow)/

/** Where the picked element stands in the page is no part of it. */
const PLACING = /^(position|inset|z-index|margin|grid-area|flex|align-self)$/

const MOST_ELEMENTS = 150
const DEEPEST = 20
const LARGEST_PICTURE = 320

function styleOf(element: Element, isRoot: boolean): string {
  const computed = getComputedStyle(element)
  const names = STYLES.filter((name) => !(isRoot && PLACING.test(name)))
  const declarations = names
    .map((name) => [name, computed.getPropertyValue(name)])
    .filter(([name, value]) => value && (ALWAYS.test(name) || !UNSET.test(value)))
    .map(([name, value]) => `${name}: ${value}`)
  return [...(isRoot ? ["position: relative"] : []), ...declarations].join("; ")
}

/** A small copy of a picture. One from another site cannot be read, and is left empty. */
function pictureOf(image: HTMLImageElement): string {
  const scale = Math.min(1, LARGEST_PICTURE / Math.max(image.naturalWidth, image.naturalHeight))
  const canvas = Object.assign(document.createElement("canvas"), {
    width: image.naturalWidth * scale,
    height: image.naturalHeight * scale,
  })
  try {
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height)
    return canvas.toDataURL("image/webp")
  } catch {
    return ""
  }
}

export function stillCopyOf(root: Element): MarkupElement {
  let count = 0
  const copyElement = (element: Element, depth: number): MarkupElement => {
    // An id, a class or a name of the page's would mean nothing in the copy.
    const kept = [...element.attributes].filter(
      ({ name }) => !/^(class|style|srcset|on.*|data-.*)$/.test(name),
    )
    const attributes = Object.fromEntries(kept.map(({ name, value }) => [name, value]))
    attributes.style = styleOf(element, element === root)
    if (element instanceof HTMLImageElement) attributes.src = pictureOf(element)
    if (element instanceof HTMLInputElement) delete attributes.value
    const children = [...element.childNodes].flatMap((child): MarkupNode[] => {
      if (child instanceof Text) return [child.data]
      const isCopied =
        child instanceof Element &&
        !/^(script|style)$/.test(child.localName) &&
        depth < DEEPEST &&
        ++count < MOST_ELEMENTS
      return isCopied ? [copyElement(child, depth + 1)] : []
    })
    return { tag: element.localName.includes("-") ? "div" : element.localName, attributes, children }
  }
  return copyElement(root, 0)
}

/** The transforms that the page gives `element`, for exports to keep. */
export function ownTransformsOf(element: Element): Layer["own"] {
  // Only the typed map keeps the percentages of a `transform`, and Firefox lacks it.
  const read = (name: string): string =>
    `${element.computedStyleMap?.().get(name) ?? getComputedStyle(element).getPropertyValue(name)}`
  const own = ["translate", "rotate", "scale", "transform"]
    .map((name) => [name, read(name)])
    .filter(([, value]) => value !== "none")
  return own.length ? Object.fromEntries(own) : undefined
}
