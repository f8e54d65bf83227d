// Each state is a variant. The root names the present one, and Motion passes it down to the elements that have it.
import type { MarkupElement, StateTransition } from "keyspring"
import { groupBy } from "../../group-by.ts"
import { OWN_VALUE } from "../conventions.ts"
import type { StateProp } from "../state-props.ts"
import { clipsOf, type GroupPlan, type StatePlan } from "../plan/states.ts"
import { durationsOf, eventsOf } from "../script/states.ts"
import { body, call, code, Code, literal, string, whenCalm } from "../script/syntax.ts"
import { watchHelper } from "../script/triggers.ts"
import { needScope } from "./called.ts"
import { addToProp, setProp, type Animated, type Component } from "./component.ts"
import { targetOf, valuesByElement } from "./declarative.ts"

const USE_STATES = `interface Flow<State extends string> {
  durations?: Record<State, number>
  transitions: { from?: State; to: State; on: string; layer?: string; after?: number }[]
}

const endings: Record<string, string> = { hover: "unhover", unhover: "hover", press: "release", release: "press", focus: "blur", blur: "focus" }

// Follows \`given\` whenever it changes, and takes the first transition that matches an event.
function useStates<State extends string>(given: State, { durations, transitions }: Flow<State>, onChange?: (state: State) => void) {
  const [state, setState] = useState(given)
  const [waiting, setWaiting] = useState<Flow<State>["transitions"][number]>()
  const [followed, setFollowed] = useState(given)
  if (given !== followed) {
    setFollowed(given)
    setState(given)
    setWaiting(undefined)
  }
  function enter(next: State) {
    setState(next)
    setWaiting(undefined)
    onChange?.(next)
  }
  function send(on: string, layer?: string) {
    if (waiting && waiting.layer === layer && endings[waiting.on] === on) setWaiting(undefined)
    const next = transitions.find((each) => each.on === on && each.layer === layer && (each.from ?? state) === state && each.to !== state)
    if (next?.after) setWaiting(next)
    else if (next) enter(next.to)
  }
  const latest = useRef({ enter, send })
  useEffect(() => {
    latest.current = { enter, send }
  })
  useEffect(() => {
    const timer = setTimeout(() => latest.current.send("finished"), (durations?.[state] ?? 0) * 1000)
    return () => clearTimeout(timer)
  }, [state, durations])
  useEffect(() => {
    if (!waiting) return
    const timer = setTimeout(() => latest.current.enter(waiting.to), (waiting.after ?? 0) * 1000)
    return () => clearTimeout(timer)
  }, [waiting])
  return [state, send, setState] as const
}`

/** The props that hear each event. */
const HANDLERS: Record<Exclude<StateTransition["on"], "finished">, string[]> = {
  click: ["onClick"],
  hover: ["onHoverStart"],
  unhover: ["onHoverEnd"],
  press: ["onTapStart"],
  release: ["onTap", "onTapCancel"],
  focus: ["onFocus"],
  blur: ["onBlur"],
  inView: ["onViewportEnter"],
}

/** What each element does in `state`: its pose and its loop together. */
function valuesIn(state: StatePlan, component: Component): Map<MarkupElement, Animated[]> {
  const all = clipsOf(state).flatMap((clip) => [...valuesByElement(clip, component)])
  const byElement = [...groupBy(all, ([element]) => element)]
  return new Map(byElement.map(([element, own]) => [element, own.flatMap(([, values]) => values)]))
}

/** A first keyframe of `null` has Motion set out from what is on screen. */
function fromScreen(value: Animated): Animated {
  return value.track.takesOver && value.keyframes.length > 1
    ? { ...value, keyframes: value.keyframes.with(0, null) }
    : value
}

const endsAtOwn = ({ keyframes }: Animated): boolean => (keyframes.at(-1) ?? OWN_VALUE) === OWN_VALUE

/** Gives the elements of `group` their variants, and the pose in which they are mounted. Returns the elements. */
function declareVariants({ states, exit, initial }: GroupPlan, component: Component): MarkupElement[] {
  const byState = states.map((state) => valuesIn(state, component))
  // Motion takes what `initial` gives for the element's own value, and would go back to that.
  const goesBackToOwn = (element: MarkupElement, name: string): boolean =>
    byState.some((own) => own.get(element)?.some((value) => value.name === name && endsAtOwn(value)))
  return states.flatMap((state, index) =>
    [...byState[index]].map(([element, values]) => {
      const { full, calm } = targetOf(values.map(fromScreen), [], component)
      addToProp(component, element, "variants", { [state.name]: calm ? whenCalm(calm, full) : full })
      if (state.name !== (exit ?? initial)) return element
      const pose = values
        .filter(({ name }) => !goesBackToOwn(element, name))
        .map(({ name, keyframes, transition }) => [name, keyframes.at(transition.repeat ? 0 : -1)])
      addToProp(component, element, "initial", Object.fromEntries(pose))
      return element
    }),
  )
}

function addHandlers(
  handlers: { element: MarkupElement; prop: string; action: string }[],
  component: Component,
): void {
  for (const [element, own] of groupBy(handlers, (handler) => handler.element)) {
    for (const [prop, same] of groupBy(own, (handler) => handler.prop)) {
      const present = component.props.get(element)?.[prop]
      const actions = [
        ...(present instanceof Code ? [`${present.text}()`] : []),
        ...same.map(({ action }) => action),
      ]
      setProp(
        component,
        element,
        prop,
        code(actions.length > 1 ? body("() =>", actions) : `() => ${actions[0]}`),
      )
      if (prop === "onFocus") setProp(component, element, "tabIndex", 0)
    }
  }
}

function watchConditions({ states, initial }: GroupPlan, setter: string, component: Component): void {
  for (const { name, condition } of states) {
    if (!condition) continue
    needScope(component)
    component.definitions.add(watchHelper(true))
    const element = `scope.current.querySelector(${string(component.elements.selectorOf(condition.holder.id))})!`
    const leave = `() => ${setter}((now) => (now === ${string(name)} ? ${string(initial)} : now))`
    const watching = call("watch", [
      code(element),
      condition.when,
      code(`() => ${setter}(${string(name)})`),
      code(leave),
    ])
    component.statements.push(body("useEffect(() =>", [`return ${watching}`], `, [scope, ${setter}])`))
  }
}

/** Runs the transitions and conditions of a group. Returns the variable that has its state, and what sends it an event. */
function runGroup({ group, name, type }: StateProp, component: Component): { shown: string; send: string } {
  const { nameVariable, definitions, imports, statements } = component
  const [shown, send, setter, flow] = [
    ["shown", name],
    ["send", name],
    ["set", name],
    [name, "flow"],
  ].map((words) => nameVariable(...words))
  const transitions = group.transitions.map(({ from, to, on, holder, after }) => ({
    from,
    to,
    on,
    layer: holder?.id,
    after,
  }))
  imports.add("useEffect").add("useRef").add("useState")
  definitions
    .add(USE_STATES)
    .add(`const ${flow}: Flow<${type}> = ${literal({ durations: durationsOf(group), transitions })}`)
  const hasConditions = group.states.some(({ condition }) => condition)
  const taken = [shown, eventsOf(group).length ? send : "", hasConditions ? setter : ""]
    .join(", ")
    .replace(/(, )+$/, "")
  statements.push(`const [${taken}] = useStates(${name}, ${flow}, ${listenerOf(name)})`)
  watchConditions(group, setter, component)
  return { shown, send }
}

/** Whether the component moves the group on by itself, and so has a prop that hears of it. */
export const isRunning = ({ transitions, states }: GroupPlan): boolean =>
  transitions.length > 0 || states.some(({ condition }) => condition)

/** The prop that hears of changes to the prop `name`. */
export const listenerOf = (name: string): string => `on${name[0].toUpperCase()}${name.slice(1)}Change`

/** The root, and each element between it and `moved` that names a variant itself and so would hear none from above. */
function leadersOf(moved: MarkupElement[], { elements, props }: Component): Set<MarkupElement> {
  const leads = (element: MarkupElement): boolean =>
    Object.entries(props.get(element) ?? {}).some(
      ([name, value]) =>
        name.startsWith("while") && [value].flat().every((label) => typeof label === "string"),
    )
  return new Set([elements.root, ...moved.flatMap((element) => elements.lineage(element).filter(leads))])
}

/** Adds the groups of states, once the other clips have given the elements their props. */
export function addStates(props: StateProp[], component: Component): void {
  if (!props.length) return
  const { elements } = component
  const moved = props.flatMap(({ group }) => declareVariants(group, component))
  const runs = props.map((prop) =>
    isRunning(prop.group) ? runGroup(prop, component) : { shown: prop.name, send: "" },
  )
  const labels = runs.map(({ shown }) => code(shown))
  const exits = props.flatMap(({ group }) => group.exit ?? [])
  for (const leader of leadersOf(moved, component)) {
    setProp(component, leader, "animate", labels.length > 1 ? labels : labels[0])
    if (exits.length) setProp(component, leader, "exit", exits.length > 1 ? exits : exits[0])
  }
  const handlers = props.flatMap(({ group }, index) =>
    eventsOf(group).flatMap(({ event, holder }) => {
      const element = elements.ofLayer(holder.id) ?? elements.root
      return HANDLERS[event].map((prop) => ({
        element,
        prop,
        action: call(runs[index].send, [event, holder.id]),
      }))
    }),
  )
  addHandlers(handlers, component)
}
