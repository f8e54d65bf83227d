import { groupBy } from "../../group-by.ts"
import type { Effect, TargetEffects } from "../plan/effects.ts"
import { isHeld, OWN_VALUE, type ClipPlan, type Target } from "../plan/plan.ts"

/** One target in one clip. */
export interface Part extends TargetEffects {
  target: Target
  clip: ClipPlan
  /** Its selector when the clip is not playing. */
  resting: string
}

const propertiesOf = ({ frames }: Effect): string[] => Object.keys(frames[0].styles)

/** A transition goes back by itself, as a held clip should. It serves for one move from where the element rests. */
function suitsTransition({ clip, effects, target, registrations }: Part, neighbours: Part[]): boolean {
  if (!isHeld(clip.trigger) || clip.spansWhole || registrations.length) return false
  const mixes = target.tracks.every(({ property, segments }) =>
    segments.every(({ mixer, from }) => mixer || from === OWN_VALUE || property === "transform"),
  )
  const underlying = neighbours.filter((other) => /^(load|scroll)$/.test(other.clip.trigger.type))
  const startsAtRest = (effect: Effect): boolean =>
    underlying.every((other) =>
      other.effects.every(({ frames }) =>
        propertiesOf(effect).every((property) => {
          const [left, start] = [frames[frames.length - 1], effect.frames[0]].map(
            ({ styles }) => styles[property],
          )
          return left === undefined || (!other.clip.spansWhole && (start === left || start === OWN_VALUE))
        }),
      ),
    )
  return (
    mixes &&
    effects.every((effect) => effect.frames.length === 2 && effect.duration > 0 && startsAtRest(effect))
  )
}

/** The parts that are written as transitions. All that one clip does to one element is written one way. */
export function findTransitions(parts: Part[]): Set<Part> {
  const suited = [...groupBy(parts, ({ resting }) => resting).values()].flatMap((neighbours) =>
    [...groupBy(neighbours, ({ clip }) => clip).values()].filter((group) =>
      group.every((part) => suitsTransition(part, neighbours)),
    ),
  )
  return new Set(suited.flat())
}

export function isFollowedByTransition(effect: Effect, { resting }: Part, transitions: Set<Part>): boolean {
  return [...transitions].some(
    (other) =>
      other.resting === resting &&
      other.effects.flatMap(propertiesOf).some((property) => property in effect.frames[0].styles),
  )
}
