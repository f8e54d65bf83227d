// A document compiled for `keyspring/player`, from the same plan as the CSS and Web Animations exports.
import type { Layer } from "keyspring"
import { COMPILED_VERSION, round, type CompiledClip, type Program } from "keyspring/studio"
import { cssString } from "../../css-text.ts"
import { groupBy } from "../../group-by.ts"
import { layersOf, dataLayerSelector, splitPseudoElement } from "../plan/layers.ts"
import { planNeeds, type Need } from "../plan/needs.ts"
import { planParts, type Part } from "../plan/parts.ts"
import { elementKey, type ClipPlan, type Plan } from "../plan/plan.ts"
import { clipsOf, type StatePlan } from "../plan/states.ts"
import { isHeld, waitsAtStart } from "../plan/triggers.ts"
import { splitStill } from "../plan/web-animations.ts"
import { compileGroup, cueOf } from "./cues.ts"
import { compileEffects, compileWayBack, firstMoment, placeOf, standing } from "./effects.ts"

interface Compiler {
  plan: Plan
  parts: Part[]
  partsOf(clip: ClipPlan): Part[]
  /** What the elements must be given, whichever clip plays. */
  needs: Need[]
}

function createCompiler(plan: Plan): Compiler {
  const parts = planParts(plan, true)
  const byClip = groupBy(parts, ({ clip }) => clip)
  const templates = new Map(
    parts.map((part): [string, Need] => [
      elementKey(part.target),
      { ...part.target, styles: { ...part.templates, ...splitStill(part).templates } },
    ]),
  )
  const needs = [...planNeeds(plan).values(), ...templates.values()]
  return {
    plan,
    parts,
    partsOf: (clip) => byClip.get(clip) ?? [],
    needs: needs.filter(({ styles }) => Object.keys(styles).length),
  }
}

/** The effects of `clips`. A pseudo-element has no inline style, so what it needs goes with each clip that moves it. */
function effectsOf(clips: ClipPlan[], { partsOf, needs }: Compiler): CompiledClip["effects"] {
  const moved = new Set(clips.flatMap(({ targets }) => targets.map(({ layer }) => layer.id)))
  return [
    ...needs.filter(({ layer }) => layer.pseudo && moved.has(layer.id)).flatMap(standing),
    ...clips.flatMap((clip) => compileEffects(partsOf(clip), clip)),
  ]
}

/** What the markers of the clip called `name` go by. */
function markersOf(name: string, { document }: Plan): Pick<CompiledClip, "markers" | "repeat" | "alternate"> {
  const { markers, repeat, alternate } = document.clips.find((clip) => clip.name === name)!
  return markers?.length ? { markers, repeat, alternate } : {}
}

function overlapsAnother(clip: ClipPlan, { parts, partsOf }: Compiler): boolean {
  const keysOf = ({ target, effects }: Part): string[] =>
    effects.flatMap(({ tracks }) => Object.keys(tracks).map((property) => elementKey(target) + property))
  const own = new Set(partsOf(clip).flatMap(keysOf))
  return parts.some((part) => part.clip !== clip && keysOf(part).some((key) => own.has(key)))
}

function compileClip(clip: ClipPlan, compiler: Compiler): CompiledClip {
  const { name, trigger, duration } = clip
  const held = isHeld(trigger)
  return {
    name,
    duration: round(duration, 6),
    ...markersOf(name, compiler.plan),
    load: trigger.type === "load" || undefined,
    cue: cueOf(clip),
    overlaps: (held && overlapsAnother(clip, compiler)) || undefined,
    effects: effectsOf([clip], compiler),
    back: held ? compileWayBack(compiler.partsOf(clip)) : undefined,
  }
}

function compileState(state: StatePlan, compiler: Compiler): CompiledClip {
  const { name, loop, pose } = state
  return {
    name,
    duration: round((loop ?? pose)?.duration ?? 0, 6),
    ...markersOf(name, compiler.plan),
    effects: effectsOf(clipsOf(state), compiler),
  }
}

/** In the document's order, so that its first clip stays the first. */
function compileClips(compiler: Compiler): CompiledClip[] {
  const { clips, groups, document } = compiler.plan
  const states = groups.flatMap((group) => group.states)
  return document.clips.map(({ name }) => {
    const state = states.find((each) => each.name === name)
    if (state) return compileState(state, compiler)
    const clip = clips.find((each) => !each.state && each.name === name)
    return clip ? compileClip(clip, compiler) : { name, duration: 0, effects: [] }
  })
}

function restingOf({ parts }: Compiler): Program["resting"] {
  const taken = new Set<string>()
  return parts
    .filter(({ clip }) => !clip.state && waitsAtStart(clip.trigger))
    .flatMap((part) =>
      standing(firstMoment(part, taken)).map((effect) => ({ ...effect, clip: part.clip.name })),
    )
}

/** The mark that the runtime looks for comes first, and then what the other exports select. */
function selectorsOf(layer: Layer, plan: Plan, isOnlyLayer: boolean): string[] {
  const marked = layer.pseudo
    ? `[data-layer-${layer.pseudo}=${cssString(layer.id)}]`
    : dataLayerSelector(layer)
  const [own] = splitPseudoElement(plan.selectorOf(layer))
  return [...new Set([marked, own]), ...(isOnlyLayer ? [":scope"] : [])]
}

export function compileProgram(plan: Plan): Program {
  const compiler = createCompiler(plan)
  const clips = compileClips(compiler)
  const states = plan.groups.map(compileGroup)
  const needs = compiler.needs
    .filter(({ layer }) => !layer.pseudo)
    .map((need) => ({ ...placeOf(need), styles: need.styles }))
  const places = [
    ...clips.flatMap(({ effects, cue }) => [...effects, ...(cue ? [cue] : [])]),
    ...states.flatMap(({ cues }) => cues),
  ]
  const ids = new Set([...places, ...needs].map(({ layer }) => layer))
  const isOnlyLayer = new Set(places.map(({ layer }) => layer)).size === 1
  const entries = layersOf(plan.document)
  const layers = [...ids].map((id) => [
    id,
    selectorsOf(entries.get(id)!.layer, plan, isOnlyLayer && id === places[0].layer),
  ])
  const variables = compiler.parts.flatMap(({ registrations }) => registrations)
  return {
    compiled: COMPILED_VERSION,
    name: plan.document.name,
    layers: Object.fromEntries(layers),
    variables: [...new Map(variables.map((variable) => [variable.name, variable])).values()],
    needs,
    resting: restingOf(compiler),
    clips,
    states,
  }
}
