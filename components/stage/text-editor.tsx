import {
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from "react"
import { reporting } from "@/editor/actions/report.ts"
import { changeText, textsOf } from "@/editor/actions/text.ts"
import { frameOf } from "@/editor/scene/frames.ts"
import { stageElements } from "@/editor/scene/stage-elements.ts"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { stopRenaming } from "../editor/rename-field.tsx"
import { onStageChange } from "./follow-editor.ts"

/** Where a text lies against the place that it is aligned to, as a part of its width. */
const ALIGNED_AT: Record<string, number | undefined> = { center: 0.5, right: 1, end: 1 }

/** The lines of the element's first text, or of all of it where it is split into words. */
function textRangeOf(element: Element): Range {
  const range = element.ownerDocument.createRange()
  const own = [...element.childNodes].find((node) => node instanceof Text && node.data.trim())
  range.selectNodeContents(own ?? element)
  return range
}

/** The place and the type of a field that lies exactly over the text of the layer `id`. */
function styleOver(id: string, surface: DOMRect): CSSProperties | undefined {
  const [element, frame] = [stageElements.get(id), frameOf(id)]
  if (!element || !frame) return
  const style = getComputedStyle(element)
  const { fontFamily, fontSize, fontStyle, fontWeight, letterSpacing, lineHeight, textAlign, textTransform } =
    style
  const scale = Math.hypot(frame.matrix.a, frame.matrix.b) || 1
  const range = textRangeOf(element)
  const text = range.getBoundingClientRect()
  const { left, top, width, height } = text.height
    ? text
    : new DOMRect(frame.center.x - (frame.width * scale) / 2, frame.center.y)
  const wraps = style.whiteSpace !== "pre" && height > 1.9 * scale * parseFloat(fontSize)
  const part = ALIGNED_AT[textAlign] ?? 0
  return {
    ...({
      fontFamily,
      fontSize,
      fontStyle,
      fontWeight,
      letterSpacing,
      lineHeight,
      textAlign,
      textTransform,
    } as CSSProperties),
    color: element instanceof SVGElement ? style.fill : style.color,
    left: left + width * part - surface.x,
    top: top + height / 2 - surface.y,
    width: wraps ? width / scale + 1 : "max-content",
    transform: `scale(${scale}) translate(${-100 * part}%, -50%)`,
  }
}

/** Hides the letters of an element, and keeps the rest of its look. Returns the undoing. */
function hideLetters(element: HTMLElement | SVGElement | undefined): () => void {
  const [name, value] =
    element instanceof SVGElement ? ["fill-opacity", "0"] : ["-webkit-text-fill-color", "transparent"]
  const former = element?.style.getPropertyValue(name) ?? ""
  element?.style.setProperty(name, value)
  return () => element?.style.setProperty(name, former)
}

/** A field in the place of a layer's text. Enter ends it, and Shift with Enter starts a new line. */
export function TextEditor({ entry }: { entry: LayerEntry }): ReactNode {
  const { id } = entry.layer
  const [original = ""] = textsOf(entry)
  const [text, setText] = useState(original)
  const [style, setStyle] = useState<CSSProperties>()
  const field = useRef<HTMLTextAreaElement>(null)

  useLayoutEffect(() => {
    const surface = field.current!.closest("[role=group]")!
    let showLetters = (): void => {}
    // A text that has just been added is drawn a moment after this field.
    const cover = (): void => {
      setStyle(styleOver(id, surface.getBoundingClientRect()))
      showLetters()
      showLetters = hideLetters(stageElements.get(id))
    }
    const stop = onStageChange(cover)
    cover()
    field.current!.focus({ preventScroll: true })
    field.current!.select()
    return () => {
      stop()
      showLetters()
    }
  }, [id])

  function finish(): void {
    stopRenaming()
    if (text !== original) void reporting(() => changeText(entry, 0, text))
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    const ends = event.key === "Escape" || (event.key === "Enter" && !event.shiftKey)
    if (!ends || event.nativeEvent.isComposing) return
    event.preventDefault()
    event.currentTarget.closest<HTMLElement>("[role=group]")?.focus()
  }

  return (
    <div
      className="outline-accent absolute origin-top-left whitespace-pre-wrap outline-1"
      style={style}
      onPointerDown={(press) => press.stopPropagation()}
      onDoubleClick={(click) => click.stopPropagation()}
    >
      {/* The field takes the size of its text from this. */}
      <span aria-hidden className="invisible">{`${text}\u200b`}</span>
      <textarea
        ref={field}
        aria-label="Text"
        value={text}
        spellCheck={false}
        onChange={({ target }) => setText(target.value)}
        onBlur={finish}
        onKeyDown={onKeyDown}
        className="absolute inset-0 size-full resize-none overflow-hidden [text-align:inherit] [text-transform:inherit] outline-none"
        style={{ whiteSpace: style?.width === "max-content" ? "pre" : "pre-wrap" }}
      />
    </div>
  )
}
