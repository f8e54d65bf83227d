// What a state changes at once needs no track, since the page's own rule for the state does that. But a clip that
// is held lies over such a rule. So once any state moves a property, every state that changes it needs a track.
import { groupBy } from "../../group-by.ts"
import type { Box } from "./dom.ts"
import type { Sheet } from "../css/sheet.ts"
import { animationsOf, animationTweens, isLasting } from "./animations.ts"
import type { BoxStyle } from "./box-style.ts"
import { covers } from "./longhands.ts"
import type { BoxMove } from "./moves.ts"
import type { Scenario } from "./scenarios.ts"

/** The move of `box` in `scenario`, which is added if there is none. */
export function moveIn(scenario: Scenario, box: Box): BoxMove {
  let move = scenario.moves.find((each) => each.box === box)
  if (!move) {
    move = { box, style: scenario.after.get(box)!, tweens: [], animations: [], hasTransitions: false }
    scenario.moves.push(move)
  }
  return move
}

/** An animation that goes on, or keeps its end, shows over whatever a rule gives the same property. */
function isAnimated(property: string, style: BoxStyle, sheet: Sheet): boolean {
  const ignore = (): void => {}
  const lasting = animationsOf(style, sheet, ignore).filter(isLasting)
  return animationTweens(lasting, style, sheet, ignore).some((tween) => covers(tween.property, property))
}

function addSwitch(scenario: Scenario, box: Box, property: string, sheet: Sheet): void {
  const [before, after] = [scenario.before!.get(box)!, scenario.after.get(box)!]
  if (!before.isRendered || !after.isRendered) return
  const [from, to] = [before, after].map((style) => style.resolve(property, style.value(property)))
  const tweens = scenario.moves.find((move) => move.box === box)?.tweens ?? []
  const isTaken = tweens.some((tween) => covers(tween.property, property))
  const isInherited = before.inherits(property) && after.inherits(property)
  if (from === to || isTaken || isInherited || isAnimated(property, after, sheet)) return
  const keyframes = [from, to].map((value) => ({ time: 0, value }))
  moveIn(scenario, box).tweens.push({ layer: "", property, start: 0, duration: 0, keyframes })
}

/** Gives each state a jump for what it switches and another state's transition moves. */
export function addSwitches(scenarios: Scenario[], sheet: Sheet): void {
  const inStates = scenarios.filter(({ state }) => state)
  const moved = inStates.flatMap(({ moves }) => moves.filter(({ hasTransitions }) => hasTransitions))
  for (const [box, moves] of groupBy(moved, (move) => move.box)) {
    const transitions = moves.flatMap(({ tweens }) => tweens.filter(({ leavesRest }) => !leavesRest))
    for (const property of new Set(transitions.map((tween) => tween.property)))
      for (const scenario of inStates) addSwitch(scenario, box, property, sheet)
  }
}
