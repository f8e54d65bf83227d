import { isElement } from "../dom/elements.ts"
import { stateOf } from "../element/state.ts"
import { fail } from "../errors.ts"
import { boundValue } from "../motion-value/bind.ts"
import { isMotionValue } from "../motion-value/motion-value.ts"
import { isNative, readProperty } from "../motion-value/properties.ts"
import { contentKey } from "../timeline/solve-cached.ts"
import { movingValueOf } from "../timeline/take-over.ts"
import { PLAIN_VALUE } from "../timing/keyframes.ts"
import { pickTransition, type Transition } from "../timing/transition.ts"
import { propertyName } from "../values/names.ts"
import type { Value } from "../values/value.ts"
import { fillKeyframes, timeDraft, type Draft, type TimedDraft } from "./draft.ts"
import { measureKeyframes, needsMeasuring } from "./measure.ts"
import type { Keyframes } from "./target.ts"

/** What one element, motion value or object is asked to do. */
export interface Job {
  subject: object
  values: Record<string, Keyframes | undefined>
  transition: Transition
  /** Seconds to wait, unless the transition has a delay of its own. */
  delay?: number
  /** The subject's index and how many there are, for a delay that is a function. */
  place?: [index: number, total: number]
  onUpdate?(name: string, latest: Value): void
}

/** One value's part of a job, laid out in time. */
export interface Move
  extends Pick<TimedDraft, "keyframes" | "transition" | "final">, Pick<Draft, "name" | "property"> {
  job: Job
  delay: number
  /** Script shows the value in each frame, and not a native animation. */
  isScripted: boolean
  /** It takes over from something that was moving. */
  takesOver: boolean
}

/** Where each subject's values have got to, for jobs that follow one another. */
export type Progress = Map<object, Record<string, Value>>

/** The present value, and its velocity. */
function readPresent(subject: object, name: string): [value: Value, velocity: number] {
  const value = isMotionValue(subject) ? subject : boundValue(subject, name)
  value?.driver?.catchUp?.()
  if (value) return [value.get(), value.getVelocity()]
  const moving = movingValueOf(subject as Element, name)
  return moving
    ? [moving.value, moving.velocity.length === 1 ? moving.velocity[0] : 0]
    : [readProperty(subject, name), 0]
}

/** Works out every move of `jobs`. It only reads the page, so a wrong argument leaves everything as it was. */
export function planMoves(jobs: Job[], progress?: Progress): Move[] {
  const planned: [Job, Draft][] = []
  /** For each distinct request, its drafts by where they start. */
  const requests = new Map<string, Map<string, Draft>>()
  let drafts: Map<string, Draft>
  let measures = false

  jobs.forEach((job, index) => {
    const { subject, values: targets, transition: whole } = job
    if (targets !== jobs[index - 1]?.values || whole !== jobs[index - 1].transition) {
      const request = contentKey([targets, whole])
      requests.set(request, (drafts = requests.get(request) ?? new Map()))
    }
    const isOnPage = isElement(subject)
    for (const key in targets) {
      const keyframes = targets[key]
      if (keyframes == null) continue
      const name = isOnPage ? propertyName(key, stateOf(subject).model.aliases) : key
      const reached = progress?.get(subject)?.[name]
      const startsHere = typeof keyframes !== "object" || keyframes.length < 2 || keyframes[0] === null
      const [present, velocity] =
        reached !== undefined || !startsHere ? [reached ?? 0, 0] : readPresent(subject, name)
      const start = `${key} ${present} ${velocity}`
      let draft = drafts.get(start)
      if (!draft) {
        const transition = pickTransition(whole, key)
        const values = fillKeyframes(name, keyframes, present, transition.from)
        // A property that was never set, such as `top: auto`, starts from nothing.
        const isUnset =
          reached === undefined && values[0] === present && /^(|auto|none|normal)$/.test(`${present}`)
        if (isUnset && /^-?[\d.]+[a-z%]*$/.test(`${values[1]}`)) values[0] = 0
        draft = {
          name,
          property: isOnPage ? name : PLAIN_VALUE,
          values,
          target: values.at(-1)!,
          velocity,
          transition,
        }
        // What is measured is each element's own.
        if (isOnPage && values.some((value) => needsMeasuring(name, value))) measures = true
        else drafts.set(start, draft)
      }
      progress?.set(subject, { ...progress.get(subject), [name]: draft.target })
      planned.push([job, draft])
    }
  })
  if (measures) {
    const onPage = planned.filter(([{ subject }]) => isElement(subject))
    measureKeyframes(onPage.map(([{ subject }, draft]) => ({ ...draft, element: subject as Element })))
  }

  return planned.map(([job, draft]) => {
    const { name, property } = draft
    const { keyframes, transition, final } = (draft.timed ??= timeDraft(draft, !!progress))
    const own = transition.delay ?? job.delay ?? 0
    const delay = typeof own === "function" ? own(...(job.place ?? [0, 1])) : +own
    if (!Number.isFinite(delay)) fail(`a delay cannot be ${delay}`)
    return {
      job,
      name,
      property,
      keyframes,
      transition,
      final,
      // What does not move has nothing to wait for.
      delay: keyframes[1] ? delay : 0,
      // Browsers switch gradients and variables, where script mixes them.
      isScripted:
        name.startsWith("--") ||
        `${draft.target}`.includes("gradient(") ||
        !isNative(job.subject, name) ||
        !!boundValue(job.subject, name),
      takesOver: !!draft.velocity,
    }
  })
}
