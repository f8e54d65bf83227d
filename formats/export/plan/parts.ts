import { quote } from "../../document/input-error.ts"
import { groupBy } from "../../group-by.ts"
import { planChannelTemplates } from "./channel-variables.ts"
import { changesWhenCalm, planEffect, type Effect, type Registration } from "./effects.ts"
import { outletsOf, type Outlet } from "./outlets.ts"
import { elementKey, type ClipPlan, type Plan, type Styles, type Target } from "./plan.ts"

/** What one clip does to one target. */
export interface Part {
  target: Target
  clip: ClipPlan
  effects: Effect[]
  /** What stands still throughout. */
  still: Styles
  /** The properties that are made of channel variables. The element must have them whichever clip plays. */
  templates: Styles
  registrations: Registration[]
  /** A name for each easing that is one spring, or one of the document's named eases. */
  easingNames: Map<string, string>
}

function join(effects: Effect[]): Effect {
  const [first] = effects
  return {
    ...first,
    frames: first.frames.map((frame, index) => ({
      ...frame,
      styles: Object.assign({}, ...effects.map(({ frames }) => frames[index].styles)),
    })),
    calm: Object.assign({}, ...effects.map(({ calm }) => calm)),
    tracks: Object.assign({}, ...effects.map(({ tracks }) => tracks)),
  }
}

/** Joins effects that keep the same time. With `keepsFadesApart`, a fade never joins a movement. */
function merge(effects: Effect[], keepsFadesApart: boolean): Effect[] {
  if (effects.length < 2) return effects
  const groups = groupBy(effects, (effect) => {
    if (effect.adds) return effect
    const roles = [
      ...new Set(Object.values(effect.tracks).flatMap((tracks) => tracks.map(({ takesOver }) => takesOver))),
    ]
    const rhythm = effect.frames.map(({ offset, easing }) => [offset, easing])
    return JSON.stringify([
      effect.delay,
      effect.duration,
      rhythm,
      keepsFadesApart && changesWhenCalm(effect),
      roles,
    ])
  })
  return [...groups.values()].map(join)
}

function noteUnlikeLists({ tracks }: Outlet, { layer }: Target, { note }: Plan): void {
  const whole = tracks.length > 1 && tracks.find(({ property }) => property === "transform")
  if (whole && whole.segments.some(({ mixer }) => !mixer)) {
    note(
      `The transform track of ${quote(layer.id)} has unlike lists, which only the runtime can mix beside 3D or skew channels.`,
    )
  }
}

/** The native animations of every target in every clip. */
export function planParts(plan: Plan, keepsFadesApart = false): Part[] {
  const allTemplates = planChannelTemplates(plan)
  return plan.clips.flatMap((clip) =>
    clip.targets.map((target) => {
      const templates = allTemplates.get(elementKey(target)) ?? {}
      const part: Part = {
        target,
        clip,
        templates,
        effects: [],
        still: {},
        registrations: [],
        easingNames: new Map(),
      }
      const outlets = outletsOf(target, templates, Boolean(plan.additive))
      for (const outlet of outlets) noteUnlikeLists(outlet, target, plan)
      const effects = outlets.flatMap((outlet) => planEffect(outlet, part, plan) ?? [])
      return { ...part, effects: merge(effects, keepsFadesApart) }
    }),
  )
}
