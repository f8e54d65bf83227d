import { parseEasing, round } from "keyspring/studio"
import { curveToLinear } from "../../springs/curves.ts"
import { WAY_BACK } from "../conventions.ts"
import { createCarriers } from "../plan/carriers.ts"
import { headingOf } from "../plan/heading.ts"
import { movesOf, pointsOf, straighten } from "../plan/moves.ts"
import type { ClipPlan, Plan } from "../plan/plan.ts"
import { body, call, code, string, type Code } from "../script/syntax.ts"
import { addProps, type MotionProps } from "./declarative.ts"
import { movedElement, type Elements } from "./elements.ts"
import { joinTransitions, MOTION, planMotionValue, stopsOf } from "./values.ts"

/** What the component needs besides its elements. */
export interface Component {
  elements: Elements
  props: MotionProps
  statements: string[]
  /** The names that it imports from Motion and from React. */
  imports: Set<string>
  nameVariable(...words: string[]): string
}

function setProp({ props, elements }: Component, id: string, name: string, value: Code): void {
  const element = elements.ofLayer(id) ?? elements.root
  props.set(element, { ...props.get(element), [name]: value })
}

/** The `animate` calls that play `clip`, or that go back to its start. */
function animateCalls(
  clip: ClipPlan,
  plan: Plan,
  { elements, imports }: Component,
  isReturn = false,
): string[] {
  const carrierOf = createCarriers(plan, MOTION)
  return clip.targets.flatMap((target) => {
    const [element] = elements.ofTarget(target)
    const { stagger } = target
    // A delay for each item can only be given to a whole call.
    const groups =
      stagger || target.layer.type === "path" ? target.tracks.map((track) => [track]) : [target.tracks]
    return groups.flatMap((tracks) => {
      if (!element) return []
      const values = tracks.map((track) => planMotionValue(track, clip, carrierOf(target)))
      const selector =
        elements.selectorOf(target.layer.id) +
        target.suffix +
        (movedElement(element, target, tracks[0]) === element ? "" : " path")
      if (isReturn)
        return call(
          "animate",
          [selector, Object.fromEntries(values.map(({ name, keyframes }) => [name, keyframes[0]]))],
          90,
        )
      const transition = { ...joinTransitions(values) } as Record<string, unknown>
      if (stagger) {
        const options = { startDelay: transition.delay, from: stagger.from }
        transition.delay = code(
          call("stagger", options.startDelay || options.from ? [stagger.each, options] : [stagger.each]),
        )
        imports.add("stagger")
      }
      const keyframes = values.map(({ name, keyframes }) => [
        name,
        keyframes.length > 1 ? keyframes : keyframes[0],
      ])
      return call("animate", [selector, Object.fromEntries(keyframes), transition], 90)
    })
  })
}

/** A function for each clip that is played by a click or by the `clip` prop. */
export function addCalledClips(plan: Plan, component: Component): void {
  const { statements, imports, nameVariable, elements, props } = component
  const clips = plan.clips.filter(({ trigger }) => /^(click|manual)$/.test(trigger.type))
  if (!clips.length) return
  imports.add("useAnimate")
  statements.push("const [scope, animate] = useAnimate<HTMLDivElement>()")
  props.set(elements.root, { ...props.get(elements.root), ref: code("scope") })

  const handlers = new Map<string, string[]>()
  const onClick = ({ holder }: ClipPlan, handler: string): void => {
    const all = [...(handlers.get(holder.id) ?? []), handler]
    handlers.set(holder.id, all)
    setProp(
      component,
      holder.id,
      "onClick",
      code(
        all.length > 1
          ? body(
              "() =>",
              all.map((name) => `${name}()`),
            )
          : handler,
      ),
    )
  }

  for (const clip of clips) {
    const heading = `\n// ${headingOf(clip, plan)}`
    const calls = animateCalls(clip, plan, component)
    if (clip.trigger.type === "manual") {
      imports.add("useEffect")
      statements.push(
        heading,
        body(
          "useEffect(() =>",
          [`if (clip !== ${string(clip.name)}) return`, ...calls],
          ", [clip, animate])",
        ),
      )
      continue
    }
    const play = nameVariable("play", clip.name)
    statements.push(heading, body(`function ${play}()`, calls))
    if (clip.trigger.toggle) {
      const [isOn, undo, toggle] = [
        nameVariable("is", clip.name, "on"),
        nameVariable("undo", clip.name),
        nameVariable("toggle", clip.name),
      ]
      imports.add("useRef")
      statements.push(
        `const ${isOn} = useRef(false)`,
        `// ${WAY_BACK}`,
        body(`function ${undo}()`, animateCalls(clip, plan, component, true)),
        body(`function ${toggle}()`, [
          `${isOn}.current = !${isOn}.current`,
          `if (${isOn}.current) ${play}()`,
          `else ${undo}()`,
        ]),
      )
      onClick(clip, toggle)
    } else onClick(clip, play)
  }
}

/** A motion value for each track of the clips that follow the scroll. */
export function addScrolledClips(plan: Plan, component: Component): void {
  const { statements, imports, nameVariable, elements, props } = component
  const carrierOf = createCarriers(plan, MOTION)
  const refs = new Map<string, string>()
  for (const clip of plan.clips.filter(({ trigger }) => trigger.type === "scroll")) {
    const progress = nameVariable(clip.name, "progress")
    imports.add("useScroll").add("useTransform")
    statements.push(`\n// ${headingOf(clip, plan)}`)
    if (clip.plays > 1 && clip.plays < Infinity)
      plan.note("Motion maps the scroll to one play of a clip, without its repeats.")
    if (clip.trigger.source === "page")
      statements.push(`const { scrollYProgress: ${progress} } = useScroll()`)
    else {
      const { id } = clip.holder
      const ref = refs.get(id) ?? nameVariable(id, "ref")
      if (!refs.has(id)) statements.push(`const ${ref} = useRef(null)`)
      refs.set(id, ref)
      imports.add("useRef")
      setProp(component, id, "ref", code(ref))
      const options = { target: code(ref), offset: ["start end", "end start"] }
      statements.push(`const { scrollYProgress: ${progress} } = ${call("useScroll", [options], 60)}`)
    }
    for (const target of clip.targets) {
      for (const track of target.tracks) {
        const { carry } = carrierOf(target)
        const { initial, moves } = movesOf(track, clip)
        const straight = moves.flatMap((move) =>
          move.easing === "linear"
            ? move
            : straighten(
                move,
                pointsOf(move.easing) ?? pointsOf(curveToLinear(parseEasing(move.easing), 0.0003))!,
                track.property,
              ),
        )
        const stops = stopsOf(
          straight.length ? straight : [{ start: 0, end: 0, from: initial, to: initial, easing: "linear" }],
          0,
          clip.duration || 1,
        )
        const [[outer], [name]] = [elements.ofTarget(target), carry(track.property, initial)]
        const element = outer && movedElement(outer, target, track)
        const variable = nameVariable(target.name, track.property)
        const [inputs, outputs] = [
          stops.map(({ time }) => round(time / (clip.duration || 1), 6)),
          stops.map(({ value }) => carry(track.property, value)[1]),
        ]
        statements.push(`const ${variable} = ${call("useTransform", [code(progress), inputs, outputs], 80)}`)
        if (element) addProps(props, element, "style", { [name]: code(variable) })
      }
    }
  }
}
