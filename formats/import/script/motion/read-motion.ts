import type { Trigger } from "keyspring"
import { readOptions } from "../options.ts"
import type { Place } from "../place.ts"
import { isAwaited, lineOfCall, type Call, type Reader, type ReaderContext } from "../reader.ts"
import { argumentsOf, lineOf } from "../values/known.ts"
import { valueOf } from "../values/scope.ts"
import { waysOf } from "../ways.ts"
import { animateTweens, isSequence, sequenceTweens } from "./animate.ts"
import type { Starts } from "./goals.ts"
import { readMotionElements } from "./read-elements.ts"
import { scrollTriggerOf } from "./scroll.ts"

const PACKAGE = /^(framer-)?motion(\/|$)/

/** Functions of Motion that are read where their result is used, or that move nothing. */
const READ_ELSEWHERE =
  /^(use(Animat(e|ion|ionControls)|Scroll|Transform|Spring|MotionValue|MotionTemplate|InView|Presence|IsPresent)|hover|press|inView|scroll|stagger|cubicBezier|steps|motion|create|stop|get|then|cancel)$/

function isAnimate({ origin, path }: Call): boolean {
  return origin?.variable === "animate" || /^((motion|Motion|window\.Motion)\.)?animate(Mini)?$/.test(path)
}

/** The trigger of an animation that is handed to Motion's `scroll`. */
function scrollAround({ ancestors, scope, group }: Place, { draft }: ReaderContext): Trigger | undefined {
  const parent = ancestors.at(-1)
  const args = parent?.type === "CallExpression" ? argumentsOf(valueOf(parent, scope), "scroll") : undefined
  return args && scrollTriggerOf(readOptions(args[1], lineOf(parent!), draft.note), !!group.heading)
}

function readAnimate(call: Call, outer: Place, context: ReaderContext): void {
  const { draft, clips } = context
  const line = lineOfCall(call)
  const trigger = scrollAround(outer, context)
  for (const [args, place] of waysOf(call.args, outer, line)) {
    const tweens = isSequence(args[0])
      ? sequenceTweens(args[0], args[1], line, draft)
      : animateTweens(args, line, draft)
    clips.add({ tweens, place, trigger, apart: trigger && { name: "scroll" }, isAwaited: isAwaited(place) })
  }
}

export function createMotionReader(context: ReaderContext): Reader {
  const starts: Starts = new Map()
  return {
    finish: () => readMotionElements(context, starts),
    read(call, place) {
      const controls = call.origin?.origin
      if (isAnimate(call)) {
        readAnimate(call, place, context)
      } else if (
        call.name === "start" &&
        controls &&
        argumentsOf(controls, "useAnimation", "useAnimationControls")
      ) {
        const [definition, transition] = call.args
        starts.set(controls.node, [
          ...(starts.get(controls.node) ?? []),
          { definition, transition, group: place.group.otherWayOf ?? place.group },
        ])
      } else if (!PACKAGE.test(call.module ?? "")) {
        return false
      } else if (!READ_ELSEWHERE.test(call.name) && !context.isOwnExport) {
        context.draft.note(lineOfCall(call), `${call.name}() is left out`)
      }
      return true
    },
  }
}
