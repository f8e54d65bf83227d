// The planned effects of a clip, as the player hands them to the browser.
import { round, type CompiledEffect, type Place } from "keyspring/studio"
import { OWN_VALUE } from "../conventions.ts"
import { changesWhenCalm, propertiesOf, stillEffect, type Effect, type EffectFrame } from "../plan/effects.ts"
import type { Need } from "../plan/needs.ts"
import type { Part } from "../plan/parts.ts"
import { elementKey, type ClipPlan, type Styles, type Target } from "../plan/plan.ts"
import { effectBack } from "../plan/way-back.ts"
import {
  calmFrames,
  canSetOutAnywhere,
  keyed,
  playedFrames,
  splitStill,
  takesOver,
} from "../plan/web-animations.ts"

type Located = Pick<Target, "layer" | "suffix">

const milliseconds = (seconds: number): number => round(seconds * 1000, 3)

export function placeOf({ layer, suffix }: Located): Place {
  return { layer: layer.id, items: suffix ? `:scope${suffix}` : undefined }
}

function keyframesOf(frames: EffectFrame[]): Keyframe[] {
  return frames.map(({ offset, styles, easing }) => ({
    offset: frames.length > 2 ? round(offset, 7) : undefined,
    ...keyed(styles),
    easing: easing === "linear" ? undefined : easing,
  }))
}

function timingOf({ delay, duration, adds }: Effect, { layer }: Located): CompiledEffect["timing"] {
  return {
    delay: milliseconds(delay),
    duration: milliseconds(duration),
    fill: "both",
    composite: adds ? "add" : undefined,
    pseudoElement: layer.pseudo && `::${layer.pseudo}`,
  }
}

/** `styles` as an effect that takes no time and stays. */
export function standing({ styles, ...place }: Need): CompiledEffect[] {
  if (!Object.keys(styles).length) return []
  const effect = stillEffect(styles)
  return [{ ...placeOf(place), keyframes: keyframesOf(effect.frames), timing: timingOf(effect, place) }]
}

const namesOf = (effect: Effect): string[] => Object.keys(keyed(effect.frames[0].styles))

function compileEffect(effect: Effect, { target, clip }: Part): CompiledEffect {
  const { stagger } = target
  const setsOut = clip.state ? takesOver : canSetOutAnywhere
  const plays = clip.plays === Infinity && clip.scroll ? 1 : clip.plays
  return {
    ...placeOf(target),
    keyframes: keyframesOf(playedFrames(effect, target)),
    calm: changesWhenCalm(effect) ? keyframesOf(calmFrames(effect)) : undefined,
    timing: {
      ...timingOf(effect, target),
      iterations: plays === Infinity ? "Infinity" : plays === 1 ? undefined : plays,
      direction: clip.alternate ? "alternate" : undefined,
    },
    stagger: stagger?.each ? { each: milliseconds(stagger.each), from: stagger.from } : undefined,
    takesOver: plays === 1 && setsOut(effect) ? namesOf(effect) : undefined,
  }
}

const stillOf = (part: Part): Need => ({ ...part.target, styles: splitStill(part).plain })

/** An effect that moves nothing, if `clip` lasts longer than all that moves in it. */
function waitForEnd(parts: Part[], { duration, limit, spansWhole }: ClipPlan): CompiledEffect[] {
  const ends = parts.flatMap(({ effects }) => effects.map((effect) => effect.delay + effect.duration))
  // Without a limit a clip ends as its effects do, and effects that span the whole clip end with it.
  const endsWithEffects = ends.length > 0 && (limit === Infinity || spansWhole)
  if (!parts.length || endsWithEffects || Math.max(0, ...ends) >= duration) return []
  return [
    { ...placeOf(parts[0].target), keyframes: [], timing: { delay: 0, duration: milliseconds(duration) } },
  ]
}

/** All that `clip` does. `parts` are its own. */
export function compileEffects(parts: Part[], clip: ClipPlan): CompiledEffect[] {
  const effects = parts.flatMap((part) => [
    ...standing(stillOf(part)),
    ...part.effects.map((effect) => compileEffect(effect, part)),
  ])
  return [...effects, ...waitForEnd(parts, clip)]
}

/** One keyframe, which the player fills from the screen. The browser goes from there to whatever lies beneath. */
function goingBack(effect: Effect, target: Target): CompiledEffect {
  const { frames, duration } = effectBack(effect)
  return {
    ...placeOf(target),
    keyframes: [{ offset: 0, easing: frames[0].easing }],
    calm: changesWhenCalm(effect) ? [] : undefined,
    timing: { ...timingOf({ ...effect, delay: 0, duration, adds: false }, target), fill: undefined },
    takesOver: namesOf(effect),
  }
}

/** The way back of a held clip. What stands still in it stays until the rest is home. */
export function compileWayBack(parts: Part[]): CompiledEffect[] {
  return parts.flatMap((part) => {
    const moves = part.effects
      .filter(({ duration }) => duration)
      .map((effect) => goingBack(effect, part.target))
    const duration = Math.max(0, ...moves.map(({ timing }) => timing.duration as number))
    const stills = standing(stillOf(part)).map((still) => ({
      ...still,
      timing: { ...still.timing, duration, fill: undefined },
    }))
    return [...stills, ...moves]
  })
}

/** The first moment of `part`, without the properties in `taken`, to which the rest are added. */
export function firstMoment({ target, effects }: Part, taken: Set<string>): Need {
  const styles: Styles = {}
  for (const effect of effects.filter(({ adds }) => !adds)) {
    for (const property of propertiesOf(effect)) {
      const key = elementKey(target) + property
      const text = effect.frames[0].styles[property]
      if (!taken.has(key) && text !== OWN_VALUE) styles[property] = text
      taken.add(key)
    }
  }
  return { ...target, styles }
}
