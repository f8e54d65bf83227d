import type { Trigger } from "keyspring"
import type { Place } from "./place.ts"
import { isAwaited, lineOfCall, type Call, type Reader, type ReaderContext } from "./reader.ts"
import { argumentsOf, isFields, Opaque, type Known } from "./values/known.ts"
import { waapiTweens } from "./waapi.ts"
import { waysOf } from "./ways.ts"

function scrollTrigger(options: Known): Trigger | undefined {
  const timeline = isFields(options) ? options.timeline : undefined
  if (argumentsOf(timeline, "ViewTimeline")) return { type: "scroll" }
  return argumentsOf(timeline, "ScrollTimeline") && { type: "scroll", source: "page" }
}

/** The element, the keyframes and the timing, if `call` starts a Web Animation. */
function partsOf({ name, path, args, origin }: Call, { group }: Place): Known[] | undefined {
  if (name === "animate") return [origin?.origin, ...args]
  if (name === "KeyframeEffect") return args
  // Our own export sets a gradient's template this way.
  const [style, values] = args
  return path === "Object.assign" && group.heading && style instanceof Opaque
    ? [style.origin, [values, values], 0]
    : undefined
}

export function createWaapiReader({ draft, clips }: ReaderContext): Reader {
  return {
    read(call, outer) {
      const parts = partsOf(call, outer)
      const line = lineOfCall(call)
      for (const [[element, keyframes, timing], place] of parts ? waysOf(parts, outer, line) : []) {
        const tweens = waapiTweens(element, keyframes, timing, line, draft)
        clips.add({ tweens, place, trigger: scrollTrigger(timing), isAwaited: isAwaited(place) })
      }
      return parts !== undefined
    },
  }
}
