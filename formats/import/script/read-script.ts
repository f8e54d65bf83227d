import type { Node } from "@babel/types"
import type { Trigger } from "keyspring"
import { InputError } from "../../document/input-error.ts"
import type { Draft } from "../draft.ts"
import { delayed, endOf, type Tween } from "../tweens.ts"
import { guideTweens, isGuideList } from "./animation-wrap.ts"
import { evaluate } from "./evaluate.ts"
import { createGsapReader } from "./gsap.ts"
import { findHeadings } from "./headings.ts"
import { argumentsOf, isFields, lineOf, Opaque, type Fields, type Known } from "./known.ts"
import { animateTweens, isSequence, sequenceTweens } from "./motion-animate.ts"
import { createJsxCollector } from "./motion-elements.ts"
import { readMotionElements } from "./motion-jsx.ts"
import type { Starts } from "./motion-variants.ts"
import { parseScript } from "./parse.ts"
import { joinStyles, tailwindStyles, templateStyles, type Styles } from "./styles.ts"
import { describeGroup } from "./targets.ts"
import { waapiTweens } from "./waapi.ts"
import { walk, type Place } from "./walk.ts"

export type Library = "Motion" | "GSAP" | "Web Animations" | "AnimationWrap"

export interface ScriptFindings {
  libraries: Set<Library>
  /** The CSS that the script holds, on the lines where it stands. */
  sheet: string
  /** A Keyspring document that the code holds, as our own modules do, and the selectors that it gives its layers. */
  embedded?: { value: Fields; line?: number; targets?: Fields }
}

function scrollTrigger(options: Known): Trigger | undefined {
  const timeline = isFields(options) ? options.timeline : undefined
  if (argumentsOf(timeline, "ViewTimeline")) return { type: "scroll" }
  return argumentsOf(timeline, "ScrollTimeline") && { type: "scroll", source: "page" }
}

/** The trigger of an animation that is handed to Motion's `scroll`. */
function scrollAround({ ancestors, scope }: Place): Trigger | undefined {
  const parent = ancestors.at(-1)
  if (parent?.type !== "CallExpression") return
  const [, options] = argumentsOf(evaluate(parent, scope), "scroll") ?? [undefined, false]
  if (options === false) return
  return isFields(options) && options.target ? { type: "scroll" } : { type: "scroll", source: "page" }
}

/** Motion's variants, if `value` has their shape, as an element that goes from the first to each of the others. */
function elementFor(name: string, value: Known): string | undefined {
  const labels = isFields(value) && Object.values(value).every(isFields) ? Object.keys(value) : []
  if (labels.length < 2 || !/variant/i.test(name)) return
  return `\n;<motion.div variants={${name}} initial={${JSON.stringify(labels[0])}} animate={state} />`
}

/** Adds a clip for each animation in a script. */
export function readScript(text: string, draft: Draft): ScriptFindings {
  const findings: ScriptFindings = { libraries: new Set(), sheet: "" }
  const gsap = createGsapReader(draft)
  const jsx = createJsxCollector()
  const groups = new Map<Place["group"], { tweens: Tween[]; trigger?: Trigger; clock: number }>()
  const guides = new Map<Known, { name: string; line?: number }>()
  const starts: Starts = new Map()
  const styles: Styles[] = []
  const addStyles = (found: Styles[]): void => void styles.push(...found)
  const variants: string[] = []
  let targets: Fields | undefined

  const addToGroup = (
    library: Library,
    tweens: Tween[],
    { group, ancestors }: Place,
    trigger?: Trigger,
  ): void => {
    const { tweens: earlier = [], clock = 0 } = groups.get(group) ?? {}
    const timed = delayed(tweens, clock)
    // What follows an `await` starts when this has finished.
    const isAwaited =
      ancestors.slice(-2).some(({ type }) => type === "AwaitExpression") && endOf(timed) < Infinity
    groups.set(group, {
      tweens: [...earlier, ...timed],
      trigger: trigger ?? groups.get(group)?.trigger,
      clock: isAwaited ? Math.max(endOf(timed), clock) : clock,
    })
    findings.libraries.add(library)
  }

  const readCall = (node: Node, place: Place): void => {
    const call = evaluate(node, place.scope)
    // A function of the text's own gives the call that it returns, which is read where it stands.
    if (!(call instanceof Opaque) || !call.args || call.node !== node) return
    const { args, name, origin: callee } = call
    const line = lineOf(node)
    const isMotion =
      callee?.variable === "animate" || /^((motion|Motion|window\.Motion)\.)?animate(Mini)?$/.test(call.path)
    const scrolled = scrollAround(place)
    if (gsap.read(call, place)) findings.libraries.add("GSAP")
    else if (/^anime(\.(anime|animate|(createT|t)imeline))?$/.test(call.path))
      draft.note(line, "Keyspring does not read anime.js")
    else if (isMotion)
      addToGroup(
        "Motion",
        isSequence(args[0])
          ? sequenceTweens(args[0], args[1], line, draft)
          : animateTweens(args, line, draft),
        scrolled ? { ...place, group: { name: "scroll" } } : place,
        scrolled,
      )
    else if (name === "animate")
      addToGroup(
        "Web Animations",
        waapiTweens(callee?.origin, args[0], args[1], line, draft),
        place,
        scrollTrigger(args[1]),
      )
    else if (name === "start" && callee?.origin)
      starts.set(callee.origin, [...(starts.get(callee.origin) ?? []), args])
    else if (name === "KeyframeEffect")
      addToGroup("Web Animations", waapiTweens(args[0], args[1], args[2], line, draft), place)
    // Our own export sets a gradient's template this way.
    else if (call.path === "Object.assign" && place.group.heading && args[0] instanceof Opaque)
      addToGroup("Web Animations", waapiTweens(args[0].origin, [args[1], args[1]], 0, line, draft), place)
    else if (/^(attach|play|useClip)$/.test(name))
      targets ??= args
        .filter(isFields)
        .map((fields) => fields.targets)
        .find(isFields)
  }

  const visit = (node: Node, place: Place): void => {
    if (/^(Optional)?CallExpression$|^NewExpression$/.test(node.type)) readCall(node, place)
    else if (node.type === "AssignmentExpression") gsap.assign(node.left, evaluate(node.right, place.scope))
    else if (node.type === "ReturnStatement" && node.argument) {
      const maker = place.ancestors.findLast((ancestor) => "params" in ancestor)
      if (maker) gsap.noteResult(maker, evaluate(node.argument, place.scope))
    } else if (node.type === "TemplateLiteral") addStyles(templateStyles(node, place))
    else if (node.type === "JSXElement") {
      if (jsx.add(node, place).isMotion) findings.libraries.add("Motion")
    } else if (node.type === "ArrayExpression") {
      const parent = place.ancestors.at(-1)
      const key = parent?.type === "ObjectProperty" && "name" in parent.key ? `${parent.key.name}` : undefined
      const rows = evaluate(node, place.scope)
      if (isGuideList(rows)) guides.set(rows, { name: key ?? place.variable ?? "enter", line: lineOf(node) })
    } else if (node.type === "ObjectExpression") {
      const value = evaluate(node, place.scope)
      if (isFields(value) && "version" in value && Array.isArray(value.clips))
        findings.embedded ??= { value, line: lineOf(node) }
      addStyles(tailwindStyles(value))
      if (place.ancestors.at(-1)?.type === "VariableDeclarator")
        variants.push(elementFor(place.variable ?? "", value) ?? "")
    }
  }

  const file = parseScript(text)
  try {
    walk(file.program, visit)
  } catch (error) {
    throw error instanceof RangeError ? new InputError("The code is nested too deeply") : error
  }
  // Variants are often copied without their elements.
  if (!findings.libraries.size && variants.some(Boolean)) return readScript(text + variants.join(""), draft)
  readMotionElements(jsx.roots, starts, findHeadings(file), draft)
  gsap.finish()
  for (const [group, { tweens, trigger }] of groups) {
    if (!tweens.length) continue
    const described = describeGroup(group, draft)
    draft.addClip(
      described.name,
      tweens,
      trigger ? { layer: described.trigger?.layer, ...trigger } : described.trigger,
    )
  }
  for (const [rows, { name, line }] of guides) {
    const layer = draft.layerOf({ key: "wrap", name: "box" })
    draft.addClip(
      name,
      guideTweens(rows as Known[][], layer, line, draft),
      name === "out" ? { type: "manual" } : undefined,
    )
    findings.libraries.add("AnimationWrap")
  }
  return {
    ...findings,
    sheet: joinStyles(styles),
    embedded: findings.embedded && { ...findings.embedded, targets },
  }
}
