// The methods of lists, texts and numbers that components use to build their markup.
import type { Node } from "@babel/types"
import { SAMPLE_ITEMS } from "../../subjects.ts"
import {
  Choice,
  Closure,
  createFields,
  EACH_ITEM,
  initialOf,
  isCertain,
  isFields,
  isValue,
  Markup,
  Opaque,
  PerItem,
  type Known,
} from "./known.ts"
import { LONGEST_TEXT } from "./operators.ts"
import { LONGEST_LIST, resultOf } from "./statements.ts"

/** These take only texts and numbers, and have no effect but their result. */
const PLAIN_METHODS =
  /^(split|slice|substring|replace|replaceAll|to(Upper|Lower)Case|trim|charAt|at|includes|indexOf|(starts|ends)With|toFixed|toString|join)$/

/** The arguments that the callback of a `map` or `forEach` gets, standing for every item at once. */
export function eachItemArguments(list: Known, node: Node): Known[] {
  return [
    new Opaque(EACH_ITEM, node, undefined, [list]),
    new PerItem(),
    createFields({ length: SAMPLE_ITEMS }),
  ]
}

function markRepeated(value: Known): boolean {
  if (value instanceof Choice) return value.options.filter(markRepeated).length > 0
  return value instanceof Markup && (value.isRepeated = true)
}

function map(given: Known, callback: Closure, node: Node): Known {
  const { unrollsLists } = callback.scope.shared
  const list = initialOf(given)
  const isKnown = Array.isArray(list) && list.length > 0
  // Items that each have a class of their own are layers of their own, as in our Motion export.
  const areNamed = isKnown && list.every((item) => isFields(item) && typeof item.className === "string")
  if (!isKnown || !(unrollsLists || areNamed)) {
    const [item, ...others] = eachItemArguments(given, node)
    const any = resultOf(callback, [item, ...others])
    if (markRepeated(any)) {
      const samples = Array.from({ length: SAMPLE_ITEMS }, (_, index) =>
        resultOf(callback, [item, index, others[1]]),
      )
      return unrollsLists ? samples.filter(markRepeated) : [any]
    }
  }
  if (!Array.isArray(list)) return
  return list.slice(0, LONGEST_LIST).map((item, index) => resultOf(callback, [item, index, list]))
}

function callListMethod(list: Known[], name: string, args: Known[]): Known {
  const [first] = args
  if (name === "fill") return list.map(() => first)
  if (name === "keys") return [...list.keys()]
  if (name === "flat") return list.flat()
  if (name === "reverse" || name === "toReversed") return list.toReversed()
  if (name === "concat") return list.concat(...args).slice(0, LONGEST_LIST)
  if (name === "slice" && args.every(isValue)) return list.slice(...args.map(Number))
  if (name !== "filter") return
  const tests = list.map((item, index) =>
    initialOf(first instanceof Closure ? resultOf(first, [item, index]) : item),
  )
  return list.filter((_, index) => tests[index])
}

/** The result of `receiver.name(...args)`, if it can be worked out. */
export function callMethod(receiver: Known, name: string, args: Known[], node: Node): Known {
  if ((name === "map" || name === "flatMap") && args[0] instanceof Closure) {
    const mapped = map(receiver, args[0], node)
    return name === "flatMap" && Array.isArray(mapped) ? mapped.flat() : mapped
  }
  const fromList = Array.isArray(receiver) ? callListMethod(receiver, name, args) : undefined
  if (fromList) return fromList
  const isPlain =
    isValue(receiver) || (Array.isArray(receiver) && receiver.every((item) => isValue(item) || !item))
  if (!isPlain || !PLAIN_METHODS.test(name) || !args.every(isValue) || !isCertain(receiver)) return
  try {
    const result: Known = (receiver as unknown as Record<string, (...args: Known[]) => Known>)[name](...args)
    return typeof result === "string" && result.length > LONGEST_TEXT ? undefined : result
  } catch {
    // This kind of value has no such method, or an argument is out of range.
    return undefined
  }
}
