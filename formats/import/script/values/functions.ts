// Functions of the language and of the frameworks whose results can be told without running anything.
import type { Node } from "@babel/types"
import { classNamesOf, mergedClassNames, variantClassNames } from "./class-names.ts"
import { changing, Closure, createFields, initialOf, isFields, isValue, Opaque, type Known } from "./known.ts"
import { calculate, operate } from "./operators.ts"
import type { Scope } from "./scope.ts"
import { LONGEST_LIST, resultOf } from "./statements.ts"

type Builtin = (args: Known[], node: Node, scope: Scope) => Known

const MATH =
  /^Math\.(abs|min|max|round|floor|ceil|trunc|sign|sqrt|hypot|pow|exp|log|a?(sin|cos|tan)h?|atan2)$/

const resolved = (value: Known): Known => (value instanceof Closure ? resultOf(value, []) : value)

function listOfLength(given: Known): Known[] | undefined {
  const length = initialOf(given)
  const isShort = typeof length === "number" && length >= 0 && length <= LONGEST_LIST
  return isShort ? Array.from({ length }, () => undefined) : undefined
}

const arrayFrom: Builtin = ([source, callback]) => {
  const items = isFields(source)
    ? listOfLength(source.length)
    : typeof source === "string"
      ? [...source]
      : source
  if (!(callback instanceof Closure)) return items
  return Array.isArray(items) ? items.map((item, index) => resultOf(callback, [item, index])) : undefined
}

/** A function of one text or number. */
function converting(convert: (value: string) => Known): Builtin {
  return (args, node) =>
    operate(args.slice(0, 1), ([value]) => (isValue(value) ? convert(`${value}`) : undefined), node)
}

const box: Builtin = ([value], node) => Object.assign(changing(value, node), { isBox: true })

/** Vue's `props` option as the values that the props have when nobody passes them. */
export function defaultsOfProps(props: Known): [name: string, value: Known][] {
  return Object.entries(isFields(props) ? props : {}).flatMap(([name, prop]) =>
    isFields(prop) && "default" in prop ? [[name, resolved(prop.default)]] : [],
  )
}

function defineProps(defaults: [name: string, value: Known][], { shared }: Scope): Known {
  for (const [name, value] of defaults) shared.members.set(name, () => value)
  return createFields(Object.fromEntries(defaults))
}

const first: Builtin = ([value]) => value

/** By how the code reaches them, without `React.` before it. */
const BUILTINS = new Map<string, Builtin>(
  Object.entries({
    Array: (args) => (args.length === 1 ? listOfLength(args[0]) : args),
    "Array.from": arrayFrom,
    "Object.freeze": first,
    "Object.keys": ([object]) => (isFields(object) ? Object.keys(object) : undefined),
    "Object.values": ([object]) => (isFields(object) ? Object.values(object) : undefined),
    "Object.entries": ([object]) => (isFields(object) ? Object.entries(object) : undefined),
    Number: converting(Number),
    String: converting(String),
    parseFloat: converting(parseFloat),
    parseInt: converting((text) => parseInt(text, 10)),

    cn: mergedClassNames,
    twMerge: mergedClassNames,
    clsx: classNamesOf,
    cx: classNamesOf,
    classNames: classNamesOf,
    classnames: classNamesOf,

    useReducedMotion: () => false,
    useState: ([value], node) => [changing(resolved(value), node), new Opaque("setState", node)],
    useMemo: ([make]) => resolved(make),
    useId: (_, node) => `id-${node.start}`,
    useCallback: first,
    forwardRef: first,
    memo: first,

    ref: box,
    shallowRef: box,
    reactive: first,
    computed: ([make], node, scope) => box([resolved(make)], node, scope),
    defineComponent: first,
    defineProps: ([props], _, scope) => defineProps(defaultsOfProps(props), scope),
    withDefaults: ([, defaults], _, scope) =>
      defineProps(
        Object.entries(isFields(defaults) ? defaults : {}).map(([name, value]) => [name, resolved(value)]),
        scope,
      ),

    $props: () => createFields(),
    $state: ([value], node) => changing(value, node),
    $derived: first,
    "$derived.by": ([make]) => resolved(make),
  } satisfies Record<string, Builtin>),
)

/** The result of calling a function that the text does not define, if it can be worked out. */
export function callFunction(callee: Opaque, args: Known[], node: Node, scope: Scope): Known {
  if (callee.name === "cva" && callee.args) return variantClassNames(callee.args, args[0])
  // react-spring's `useTransition` gives a function that renders each item with its styles.
  if (callee.name === "useTransition" && callee.args && args[0] instanceof Closure)
    return resultOf(args[0], [callee])
  // `useGSAP` gives it, to wrap an event's handler.
  if (callee.name === "contextSafe") return args[0]
  if (MATH.test(callee.path))
    return operate(args.slice(0, 100), (numbers) => calculate(numbers, Math[callee.name as "max"]), node)
  return callee.args
    ? undefined
    : BUILTINS.get(callee.path.replace(/^(React|Vue)\./, ""))?.(args, node, scope)
}
