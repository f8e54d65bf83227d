// What a component shows when it first appears, worked out from its JSX.
import type { Node } from "@babel/types"
import { quote } from "../../../document/input-error.ts"
import {
  Choice,
  Closure,
  createFields,
  initialOf,
  isValue,
  lineOf,
  Markup,
  Opaque,
  type Fields,
  type Known,
} from "../values/known.ts"
import { resultOf } from "../values/statements.ts"
import type { Doubt } from "../place.ts"
import { hostOf, isTransparent } from "./hosts.ts"

/** An element of the view. */
export interface ViewElement {
  node: Node
  /** The HTML or SVG element that it is, or that stands in for it. */
  name: string
  /** Its tag as it is written, such as `motion.div`. */
  tag: string
  /** Whatever its tag stands for. */
  type: Known
  props: Fields
  /** It is a component from another file, whose own markup is not known. */
  isStandIn: boolean
  /** It is written once and shown for each item of a list. */
  isRepeated: boolean
  /** The transition that a `MotionConfig` around it gives. */
  sharedTransition?: Known
  parent?: ViewElement
  children: ViewElement[]
  /** Its children, with the text between them. */
  content: ViewNode[]
}

export type ViewNode = ViewElement | string

export interface View {
  content: ViewNode[]
  /** Every element, each before those inside it. */
  elements: ViewElement[]
  /** How many elements and components have been shown. */
  tags: number
  /** What had to be guessed. */
  doubts: Doubt[]
}

/** What holds for everything inside a point of the view. */
interface Surroundings {
  view: View
  parent?: ViewElement
  isRepeated?: boolean
  sharedTransition?: Known
  /** How many components are being shown inside one another. */
  depth: number
}

const MOST_TAGS = 5000
const MOST_DEPTH = 60

/** Whether `value` has an element that some library animates. */
function holdsMotion(value: Known, depth = 0): boolean {
  if (Array.isArray(value)) return value.some((item) => holdsMotion(item, depth))
  if (!(value instanceof Markup) || depth > MOST_DEPTH) return false
  return /^(motion|m|animated|a)\.|^Motion/.test(value.tag) || holdsMotion(value.props.children, depth + 1)
}

/** The first way of a choice, unless only another has anything to animate, as with a dialog that starts closed. */
function renderChoice({ initial, options }: Choice, around: Surroundings): ViewNode[] {
  const hidden = holdsMotion(initial) ? undefined : options.find((option) => holdsMotion(option))
  const shown = hidden ?? initial ?? options.find((option) => option instanceof Markup)
  if (shown !== initial && shown instanceof Markup)
    around.view.doubts.push({
      line: lineOf(shown.node),
      message: `<${shown.tag}> is shown, though the component may start without it`,
    })
  return render(shown, around)
}

/** A text that is not known is shown by its variable's name. */
function renderUnknown(value: Opaque, around: Surroundings): ViewNode[] {
  const first = initialOf(value)
  if (first !== value) return render(first, around)
  const name = (value.args ? "" : value.name) || "text"
  const words = name === "children" || name.startsWith("[") ? "Text" : name[0].toUpperCase() + name.slice(1)
  around.view.doubts.push({ message: `Content that the code computes is shown as ${quote(words)}` })
  return [words]
}

function renderElement(markup: Markup, type: Known, around: Surroundings): ViewElement {
  const { view, parent, sharedTransition } = around
  const { name, className, isStandIn } = hostOf(type, markup.tag)
  const props = className
    ? createFields(markup.props, { className: [className, markup.props.className] })
    : markup.props
  const isRepeated = Boolean(markup.isRepeated ?? around.isRepeated)
  const element: ViewElement = {
    node: markup.node,
    tag: markup.tag,
    name,
    type,
    props,
    isStandIn,
    isRepeated,
    sharedTransition,
    parent,
    children: [],
    content: [],
  }
  view.elements.push(element)
  parent?.children.push(element)
  element.content = render(props.children, { ...around, parent: element, isRepeated: false })
  return element
}

function renderMarkup(markup: Markup, outer: Surroundings): ViewNode[] {
  const { view, depth } = outer
  if (++view.tags > MOST_TAGS || depth >= MOST_DEPTH) {
    view.doubts.push({ message: "The component shows too many elements, and the rest are left out" })
    return []
  }
  const around = { ...outer, depth: depth + 1, isRepeated: markup.isRepeated ?? outer.isRepeated }
  const { props, tag } = markup
  const type = initialOf(markup.type)
  if (type instanceof Closure) return render(resultOf(type, [props]), around)
  if (!isTransparent(tag)) return [renderElement(markup, type, around)]
  const sharedTransition = tag === "MotionConfig" ? props.transition : around.sharedTransition
  return render(props.children, { ...around, sharedTransition })
}

function render(value: Known, around: Surroundings): ViewNode[] {
  if (Array.isArray(value)) return value.flatMap((item) => render(item, around))
  if (value instanceof Markup) return renderMarkup(value, around)
  if (value instanceof Choice) return renderChoice(value, around)
  if (value instanceof Opaque) return renderUnknown(value, around)
  const text = initialOf(value)
  return isValue(text) ? [`${text}`] : []
}

/** The view of `roots`, one after another. */
export function renderView(roots: Known[]): View {
  const view: View = { content: [], elements: [], tags: 0, doubts: [] }
  view.content = render(roots, { view, depth: 0 })
  return view
}
