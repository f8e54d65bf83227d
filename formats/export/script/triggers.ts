import type { Stagger, Trigger } from "keyspring"
import { round } from "keyspring/studio"
import { TRIGGERS } from "../../triggers.ts"
import { splitPseudoElement } from "../plan/layers.ts"
import type { ClipPlan } from "../plan/plan.ts"
import { isHeld } from "../plan/triggers.ts"
import { elementAt, type Script } from "./module.ts"
import { body, string } from "./syntax.ts"

/** The helper that follows a condition in CSS, for JavaScript or for TypeScript. */
export function watchHelper(isTyped: boolean): string {
  const parameters = isTyped
    ? "element: Element, selector: string, start: () => void, end: () => void"
    : "element, selector, start, end"
  return `// Calls \`start\` when the element begins to match the selector, and \`end\` when it ceases to.
function watch(${parameters}) {
  const listening = new AbortController()
  const observer = new MutationObserver(check)
  let matched = false
  function stop() {
    listening.abort()
    observer.disconnect()
  }
  function check() {
    if (listening.signal.aborted || !element.isConnected) return stop()
    if (matched === element.matches(selector)) return
    matched = !matched
    if (matched) start()
    else end()
  }
  observer.observe(document, { subtree: true, childList: true, attributes: true })
  for (const type of "input toggle focusin focusout pointerover pointerout pointerdown pointerup".split(" ")) {
    addEventListener(type, () => requestAnimationFrame(check), { capture: true, signal: listening.signal })
  }
  check()
  return stop
}`
}

/** The selector that the holder of a clip with a `when` matches while the clip is held. */
export function conditionOf({ type, when }: Trigger): string {
  const { gesture } = TRIGGERS[type]
  return gesture ? `${gesture.pseudoClass}:is(${when})` : `${when}`
}

/** The variable that holds the element which starts `clip`. */
export function holderOf({ holder }: ClipPlan, script: Script): string {
  const [selector] = splitPseudoElement(script.plan.selectorOf(holder))
  return elementAt(script, selector, holder.id)
}

/** Expressions that start a clip, and that let a held one go. */
export interface Actions {
  start: string
  end: string
  /** Does one or the other in turn, if that needs no flag. */
  toggle?: string
}

function observe(trigger: Trigger, element: string, { start, end }: Actions): string {
  const { amount } = trigger
  const [isIn, isOut] = amount
    ? [`entry.intersectionRatio >= ${amount}`, `entry.intersectionRatio < ${amount}`]
    : ["entry.isIntersecting", "!entry.isIntersecting"]
  const closing = `${amount ? `, { threshold: ${amount} }` : ""}).observe(${element})`
  return isHeld(trigger)
    ? body("new IntersectionObserver(([entry]) =>", [`if (${isIn}) ${start}`, `else ${end}`], closing)
    : body(
        "new IntersectionObserver(([entry], observer) =>",
        [`if (${isOut}) return`, start, "observer.disconnect()"],
        closing,
      )
}

/** Statements that run `start` when the trigger of `clip` fires, and `end` when a held one is over. */
export function listenFor(clip: ClipPlan, actions: Actions, script: Script): string[] {
  const { trigger } = clip
  const { start, end, toggle } = actions
  const element = holderOf(clip, script)
  const on = (event: string, action: string): string =>
    `${element}.addEventListener(${string(event)}, () => ${action})`
  if (trigger.when) {
    script.definitions.add(watchHelper(false))
    return [`watch(${element}, ${string(conditionOf(trigger))}, () => ${start}, () => ${end})`]
  }
  const [starts, ...ends] = TRIGGERS[trigger.type].gesture?.events ?? []
  if (starts) return [on(starts, start), ...ends.map((event) => on(event, end))]
  if (trigger.type === "inView") return [observe(trigger, element, actions)]
  if (!trigger.toggle || toggle) return [on("click", trigger.toggle ? toggle! : start)]
  const flag = script.nameVariable("is", clip.name, "on")
  const statements = [`${flag} = !${flag}`, `if (${flag}) ${start}`, `else ${end}`]
  return [`let ${flag} = false`, body(`${element}.addEventListener("click", () =>`, statements, ")")]
}

/** How long the item at `index` of `length` waits, as an expression. `unit` is 1000 for milliseconds. */
export function staggerExpression({ each, from = "first" }: Stagger, delay: number, unit = 1): string {
  const places = {
    first: "index",
    last: "(length - 1 - index)",
    center: "Math.abs(index - (length - 1) / 2)",
  }
  return `${delay ? `${round(delay * unit, 6)} + ` : ""}${places[from]} * ${round(each * unit, 6)}`
}

/** The parameters of a callback for each item, after the item itself. */
export function staggerParameters({ from = "first" }: Stagger): string {
  return from === "first" ? "index" : "index, { length }"
}
