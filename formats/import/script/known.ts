import type { Function as FunctionNode, Node } from "@babel/types"
import type { Stagger } from "keyspring"
import type { Scope } from "./scope.ts"

/** What an expression comes to, as far as reading the text can tell. */
export type Known =
  string | number | boolean | null | undefined | Known[] | Fields | Opaque | PerItem | Choice | Closure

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

  constructor(path: string, node: Node, origin?: Opaque, args?: Known[]) {
    this.path = path
    this.node = node
    this.origin = origin
    this.args = args
  }

  /** The last word of its path. */
  get name(): string {
    return this.path.slice(this.path.lastIndexOf(".") + 1)
  }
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
  constructor(options: Known[]) {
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
