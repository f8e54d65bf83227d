// A state is a rule that declares its pose, with a transition for each property that sets out from what is on screen.
// What only other states move is left undeclared, and goes back on the element's own `transition`.
import { quote } from "../../document/input-error.ts"
import { CHANNEL_VARIABLE_PREFIX } from "../conventions.ts"
import { lastStyles, narrowed, propertiesOf, type Effect } from "../plan/effects.ts"
import type { Plan } from "../plan/plan.ts"
import { effectBack } from "../plan/way-back.ts"
import type { SheetElement, SheetPart } from "./elements.ts"
import { canYield, wayThere } from "./transitions.ts"

/** Hands one property of an effect over to a transition, if it can. Says whether keyframes must still play it. */
function place(effect: Effect, property: string, part: SheetPart, element: SheetElement): boolean {
  const own = narrowed(effect, [property])
  const tracks = Object.values(Object.keys(own.tracks).length ? own.tracks : effect.tracks).flat()
  const moving = tracks.filter(({ segments }) => segments.length)
  const [from, to] = [own.frames[0].styles[property], lastStyles(own)[property]]
  // A variable is mixed through registered ones, and a transition can only replace a value.
  const isPlain = !effect.adds && (!property.startsWith("--") || property.startsWith(CHANNEL_VARIABLE_PREFIX))
  const takesOver = isPlain && from !== to && tracks.every((track) => track.takesOver)
  const there = takesOver ? wayThere(own, moving) : undefined
  const { target } = part
  if (tracks.every(({ returns }) => returns)) {
    if (!there) return false
    element.waysBack.set(property, { property, target, effect: there })
    part.returns.push(there)
    return false
  }
  if (!there && !(isPlain && from !== to && canYield(effect))) return true
  const back = there ?? effectBack(own)
  part.transitions.push({ property, target, from, to, there, back })
  if (!element.waysBack.has(property)) element.waysBack.set(property, { property, target, effect: back })
  return !there
}

/** Sorts the effects of a state into transitions and keyframes. */
export function addStateTransitions(part: SheetPart, element: SheetElement, { note }: Plan): void {
  const { clip } = part
  const isLoop = clip.state?.loop === clip
  part.effects = part.effects.flatMap((effect) => {
    if (isLoop) return effect
    const left = propertiesOf(effect).filter((property) => place(effect, property, part, element))
    if (!left.length) return []
    const keyed = narrowed(effect, left)
    if (part.transitions.some(({ property }) => left.includes(property))) part.yielding.add(keyed)
    return keyed
  })
  if (!part.effects.length) return
  const name = quote(clip.state!.name)
  const moment = isLoop ? `When ${name} is left` : `If ${name} is left before it ends`
  note(`${moment}, ${element.selector} jumps: CSS cannot turn keyframes round.`)
}
