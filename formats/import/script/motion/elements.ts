import type { ViewElement } from "../component/view.ts"
import { isFields, Opaque } from "../values/known.ts"

const TELLING_PROPS = ["animate", "variants", "whileHover", "whileTap", "whileFocus", "whileInView"]

export function isMotionElement({ tag, type, props }: ViewElement): boolean {
  if (/^(motion|m)\.|^Motion/.test(tag) || (type instanceof Opaque && /^(motion|m)\b/.test(type.path)))
    return true
  // A component that was made in another file is known only by its props.
  return /^[A-Z]/.test(tag) && TELLING_PROPS.some((name) => isFields(props[name]))
}

/** Whether the element is one of Motion's or of react-spring's. */
export function isAnimatedTag(element: ViewElement): boolean {
  return isMotionElement(element) || /^(animated|a)\./.test(element.tag)
}
