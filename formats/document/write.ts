import type { KeyspringDocument } from "keyspring"
import { round } from "keyspring/studio"
import { referToEases } from "./named-eases.ts"
import { sharePictures } from "./pictures.ts"

/** How one kind of object is written. Fields that it does not list follow in alphabetical order, untouched. */
interface Shape {
  /** The known fields in their order, each with the shape of the objects under it. */
  fields: Record<string, Shape | undefined>
  oneLine?: boolean
  /** Keeps the fields in the order given, for where order has a meaning. */
  free?: boolean
  /** The shape of the objects under fields that it does not list. */
  others?: Shape
}

const known = (names: string): Shape["fields"] =>
  Object.fromEntries(names.split(" ").map((name) => [name, undefined]))
const line = (names: string): Shape => ({ fields: known(names), oneLine: true })

const spring = line("type stiffness damping mass velocity bounce")
const keyframe: Shape = { fields: { ...known("time value"), ease: spring }, oneLine: true }
const track: Shape = {
  fields: { ...known("layer property path orient"), stagger: line("each from by"), keyframes: keyframe },
}
const clip: Shape = {
  fields: {
    ...known("name duration repeat alternate"),
    trigger: line("type layer when once amount toggle source start end pin"),
    markers: line("time name"),
    replaces: line("kind name selector"),
    tracks: track,
  },
}
const node: Shape = {
  fields: { ...known("tag layer"), attributes: { fields: {}, free: true, oneLine: true } },
}
node.fields.children = node
const layer: Shape = {
  fields: {
    ...known("id name type selector pseudo mask hidden backdrop locked text src d"),
    // A longhand overrides only a shorthand that comes before it.
    style: { fields: {}, free: true },
    own: line("translate rotate scale transform"),
    source: { fields: known("html css") },
    css: undefined,
    nodes: node,
  },
}
layer.fields.children = layer
const root: Shape = {
  fields: {
    ...known("$schema version name description"),
    exports: line("file format look"),
    app: line("path layer"),
    stage: line("width height background"),
    layers: layer,
    eases: { fields: {}, free: true, others: spring },
    states: {
      fields: { ...known("name initial exit clips"), transitions: line("from to on layer after") },
    },
    clips: clip,
    fonts: line("family weight style src"),
  },
}

/** Six decimals, except where that would carry a number onto a limit that it must stay clear of. */
function tidy(value: number, field: string): number {
  const rounded = round(value, 6)
  if (/^(stiffness|damping|mass|width|height)$/.test(field) && value < 1) return +value.toPrecision(6)
  return field === "bounce" && rounded === -1 ? value : rounded
}

function wrap(open: string, items: string[], close: string, indent: string | undefined): string {
  if (!items.length) return open + close
  if (indent === undefined) return open === "{" ? `{ ${items.join(", ")} }` : `[${items.join(", ")}]`
  return `${open}\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}${close}`
}

/** `indent` is undefined within something that is written on one line. */
function writeValue(value: unknown, shape: Shape | undefined, indent: string | undefined): string {
  if (!value || typeof value !== "object") return JSON.stringify(value) ?? "null"
  const own = shape?.oneLine && !Array.isArray(value) ? undefined : indent
  const inner = own === undefined ? own : `${own}  `
  if (Array.isArray(value)) {
    return wrap(
      "[",
      value.map((item) => writeValue(item, shape, inner)),
      "]",
      own,
    )
  }
  const { fields = {}, free = !shape } = shape ?? {}
  const others = Object.keys(value).filter((name) => !Object.hasOwn(fields, name))
  const items = [...Object.keys(fields), ...(free ? others : others.sort())].flatMap((name) => {
    const child: unknown = value[name as keyof object]
    if (child === undefined) return []
    const isKnown = Object.hasOwn(fields, name)
    const tidied = typeof child === "number" && (isKnown || shape?.free) ? tidy(child, name) : child
    return `${JSON.stringify(name)}: ${writeValue(tidied, isKnown ? fields[name] : shape?.others, inner)}`
  })
  return wrap("{", items, "}", own)
}

/** Lays out a document's JSON, and leaves its pictures as they are. */
export function writeLayout(value: object): string {
  return `${writeValue(value, root, "")}\n`
}

/** A document as JSON that suits version control: fixed key order, rounded numbers, one keyframe a line. */
export function writeDocument(document: KeyspringDocument): string {
  return writeLayout(sharePictures(referToEases(document)))
}
