// What the two exports that call Web Animations share: the script, and the compiled document.
import { OWN_VALUE } from "../conventions.ts"
import { separateJumps } from "../css/syntax.ts"
import { staysNear } from "../css/transitions.ts"
import type { Effect, EffectFrame } from "./effects.ts"
import type { Part } from "./parts.ts"
import type { Styles, Target } from "./plan.ts"

/** The CSS property `offset` has another name in a keyframe, where that word is taken. */
export function keyed(styles: Styles): Record<string, string | number> {
  return Object.fromEntries(
    Object.entries(styles).map(([name, text]) => [
      name === "offset" ? "cssOffset" : name,
      `${+text}` === text ? +text : text,
    ]),
  )
}

/** In a keyframe, Firefox does not let a value follow the variables that are animated. Such a template is set inline. */
export function splitStill({ still, registrations, target }: Part): { plain: Styles; templates: Styles } {
  const entries = Object.entries(still)
  const isTemplate = ([property, text]: [string, string]): boolean =>
    !target.layer.pseudo &&
    !property.startsWith("--") &&
    registrations.some(({ name }) => text.includes(`var(${name})`))
  return {
    plain: Object.fromEntries(entries.filter((entry) => !isTemplate(entry))),
    templates: Object.fromEntries(entries.filter(isTemplate)),
  }
}

/** An item that waits for its turn shows offset 0, so a jump must come just after it. */
export function playedFrames({ frames }: Effect, { stagger }: Target): EffectFrame[] {
  return stagger?.each && !frames[1].offset ? separateJumps(frames, true) : frames
}

/** The frames of `effect` when motion is reduced: two that stand still, or more that jump. */
export function calmFrames({ calm }: Effect): EffectFrame[] {
  const lists = Object.values(calm).filter(([{ styles }]) => !Object.values(styles).includes(OWN_VALUE))
  if (lists.some(({ length }) => length > 2)) {
    const frames = lists.flatMap((list) => separateJumps(list, true)).sort((a, b) => a.offset - b.offset)
    return frames.map(({ offset, styles }) => ({ offset, styles }))
  }
  const styles = Object.assign({}, ...lists.map(([first]) => first.styles))
  return [0, 1].map((offset) => ({ offset, styles }))
}

/** Whether `effect` keeps its course if its first frame is swapped for what is on screen. */
export function canSetOutAnywhere({ tracks, frames, adds }: Effect): boolean {
  const isOneMove = Object.values(tracks)
    .flat()
    .every(({ segments }) => segments.length < 2)
  return !adds && (isOneMove || staysNear(frames[0].easing))
}

/** Whether `effect`, which is part of a state, starts from what the state before it shows. */
export function takesOver(effect: Effect): boolean {
  return (
    Object.values(effect.tracks)
      .flat()
      .every((track) => track.takesOver) && canSetOutAnywhere(effect)
  )
}
