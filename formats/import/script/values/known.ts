import type { Function as FunctionNode, Node } from "@babel/types"
import type { Stagger } from "keyspring"
import type { Scope } from "./scope.ts"

/** What an expression comes to, as far as reading the text can tell. */
export type Known =
  | string
  | number
  | boolean
  | null
  | undefined
  | Known[]
  | Fields
  | Opaque
  | PerItem
  | Choice
  | Closure
  | Markup

/** An object literal. It has no prototype, so any key is only a key. */
export interface Fields {
  [key: string]: Known
}

/** Something that only running the code would give: an element, a prop, a library's function or a call's result. */
export class Opaque {
  /** How the code reaches it, such as `gsap.timeline` or `ref.current`. */
  readonly path: string
  readonly node: Node
  /** What it is a member of, or the function that was called for it. */
  readonly origin?: Opaque
  /** Set if it is a call's result. */
  readonly args?: Known[]
  /** The first variable that it was given to. */
  variable?: string
  /** The package that it, or what it comes from, was imported from. */
  module?: string
  /** What it holds when the component is first shown, if it is state or a variable that changes later. */
  initial?: { value: Known }
  /** The whole words that are known of a text that is partly unknown. */
  words?: string
  /** It is one of Vue's refs, whose `value` means the same as the ref itself. */
  isBox?: boolean

  constructor(path: string, node: Node, origin?: Opaque, args?: Known[]) {
    this.path = path
    this.node = node
    this.origin = origin
    this.args = args
    this.module = origin?.module
  }

  /** The last word of its path. */
  get name(): string {
    return this.path.slice(this.path.lastIndexOf(".") + 1)
  }
}

/** Something that changes as the code runs, and starts as `value`. */
export function changing(value: Known, node: Node, path = ""): Opaque {
  return Object.assign(new Opaque(path, node), { initial: { value: initialOf(value) } })
}

/** The path that stands for each element of a list, in a loop or a callback that is given them in turn. */
export const EACH_ITEM = "[each]"

/** A number that depends on an item's index, worked out for each item of a list of three. */
export class PerItem {
  readonly values: number[]
  constructor(values = [0, 1, 2]) {
    this.values = values
  }
}

/** One of several values, by a condition that is not known. */
export class Choice {
  readonly options: Known[]
  /** The option that holds when the component is first shown, or else the likelier one. */
  readonly initial: Known
  constructor(options: Known[], initial: Known) {
    this.initial = initialOf(initial)
    this.options = options
      .flatMap((option) => (option instanceof Choice ? option.options : [option]))
      .slice(0, 16)
  }
}

export class Closure {
  readonly node: FunctionNode
  readonly scope: Scope
  constructor(node: FunctionNode, scope: Scope) {
    this.node = node
    this.scope = scope
  }
}

/** A JSX element. */
export class Markup {
  /** The name of an HTML or SVG element, or whatever the component's name stands for. */
  readonly type: Known
  /** The tag as it is written, which is empty for a fragment. */
  readonly tag: string
  readonly props: Fields
  readonly node: Node
  /** It is written once, for each item of a list whose items are not known. */
  isRepeated?: boolean
  constructor(type: Known, tag: string, props: Fields, node: Node) {
    this.type = type
    this.tag = tag
    this.props = props
    this.node = node
  }
}

/** Whether `value` is the same however the code runs. */
export function isCertain(value: Known): boolean {
  return !(value instanceof Opaque || value instanceof Choice || value instanceof PerItem)
}

/** What `value` is when the component is first shown, as far as that is known. */
export function initialOf(value: Known): Known {
  if (value instanceof Choice) return value.initial
  if (value instanceof PerItem) return value.values[0]
  return value instanceof Opaque && value.initial ? value.initial.value : value
}

/** The line of each field of an object literal. */
export const fieldLines = new WeakMap<Fields, Map<string, number | undefined>>()

export function createFields(...sources: (Fields | undefined)[]): Fields {
  const fields: Fields = Object.assign(Object.create(null), ...sources)
  fieldLines.set(
    fields,
    new Map(sources.flatMap((source) => [...((source && fieldLines.get(source)) ?? [])])),
  )
  return fields
}

export function isFields(value: Known): value is Fields {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === null
}

export function isValue(value: Known): value is string | number {
  return typeof value === "string" || Number.isFinite(value)
}

/** The arguments, if `value` is the result of calling a function of one of these names. */
export function argumentsOf(value: Known, ...names: string[]): Known[] | undefined {
  return value instanceof Opaque && names.includes(value.name) ? value.args : undefined
}

export const lineOf = (node: Node): number | undefined => node.loc?.start.line

/** A delay that grows evenly with an item's index, as a first delay and a stagger. */
export function asStagger({
  values: [first, middle, last],
}: PerItem): { delay: number; stagger: Stagger } | undefined {
  const each = +Math.abs(middle - first).toFixed(6)
  const delay = Math.min(first, middle, last)
  if (!Number.isFinite(first + middle + last)) return
  if (Math.abs(first + last - 2 * middle) < 1e-9)
    return { delay, stagger: { each, ...(last < first && { from: "last" }) } }
  if (first === last && middle < first) return { delay, stagger: { each, from: "center" } }
}
