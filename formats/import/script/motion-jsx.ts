import type { Stagger, Trigger } from "keyspring"
import { staggerDelay } from "keyspring/studio"
import type { Draft } from "../draft.ts"
import { staggeredLayer } from "../subjects.ts"
import { delayed, endOf, stillTween, type Tween } from "../tweens.ts"
import type { NameFinder } from "./headings.ts"
import { isFields, isValue, lineOf, type Known } from "./known.ts"
import { subjectOf, type JsxElement } from "./motion-elements.ts"
import { scrolledTracks } from "./motion-scroll.ts"
import { stillsOf } from "./motion-stills.ts"
import { motionTweens, propertiesOf, readDelay } from "./motion-tweens.ts"
import {
  definitionOf,
  followersOf,
  goalsOf,
  isLabel,
  nearest,
  resolve,
  STATES,
  valuesAfter,
  type Starts,
  type State,
} from "./motion-variants.ts"
import { readOptions, type Options } from "./options.ts"

const LEFT_OUT = /^(drag|whileDrag|layout|layoutId)$/

export function readMotionElements(
  roots: JsxElement[],
  starts: Starts,
  nameAt: NameFinder,
  draft: Draft,
): void {
  const { note } = draft
  const clips = new Map<string, { name: string; trigger: Trigger; tweens: Tween[] }>()
  const add = (usual: string, trigger: Trigger, tweens: Tween[], line: number | undefined): void => {
    const given = trigger.type === "manual" ? undefined : nameAt(trigger.type, line)
    const name = given ?? usual
    const key = JSON.stringify([given ?? (trigger.type === "load" || name), trigger])
    if (tweens.length)
      clips.set(key, {
        name: clips.get(key)?.name ?? name,
        trigger,
        tweens: [...(clips.get(key)?.tweens ?? []), ...tweens],
      })
  }
  const moves = new Map<JsxElement, Tween[]>()
  const remember = (element: JsxElement, tweens: Tween[]): void =>
    void moves.set(element, [...(moves.get(element) ?? []), ...tweens])
  const propsOf = (element: JsxElement): Options => readOptions(element.props, lineOf(element.node), note)

  const layerFor = (element: JsxElement, stagger?: Stagger): Pick<Tween, "layer" | "stagger"> => {
    const by = element.props["data-letter"] ? "letters" : element.props["data-word"] ? "words" : undefined
    const list =
      element.isRepeated && (stagger || by)
        ? element.parent
          ? subjectOf(element.parent)
          : { key: "list", name: "list" }
        : undefined
    if (!list) return { layer: draft.layerOf(subjectOf(element)) }
    return { layer: staggeredLayer(draft, list, by), stagger: { each: 0, ...stagger, ...(by && { by }) } }
  }

  /** The tweens of `element` and of those that follow it, `delay` seconds late. */
  const tweensOf = (
    element: JsxElement,
    state: State,
    definition: Known,
    before: (element: JsxElement) => Known[],
    delay: number,
    stagger?: Stagger,
  ): Tween[] => {
    const target = resolve(element, definition)
    const props = propsOf(element)
    const shared = nearest(element, ({ tag, props }) => tag === "MotionConfig" && isFields(props.transition))
      ?.props.transition
    const transition = target?.transition ?? props.fields.transition ?? shared
    const style = isFields(props.fields.style) ? props.fields.style : undefined
    const current = valuesAfter([style, ...before(element).map((earlier) => resolve(element, earlier))])
    const own = motionTweens(
      readOptions(target, props.lineOf(state), note),
      target && transition,
      current,
      note,
    ).map((tween): Tween => ({
      ...tween,
      ...layerFor(element, tween.stagger ?? stagger),
      start: tween.start + delay,
    }))
    remember(element, own)
    if (!isLabel(definition)) return own

    const orchestra = readOptions(
      isFields(transition) ? transition : undefined,
      props.lineOf("transition"),
      note,
    )
    const { delay: wait, stagger: called } = readDelay(orchestra, "delayChildren")
    const each = orchestra.number("staggerChildren")
    const turns =
      called ??
      (each
        ? { each, ...(orchestra.fields.staggerDirection === -1 && { from: "last" as const }) }
        : undefined)
    const start =
      (orchestra.fields.when === "beforeChildren" ? Math.max(Math.min(endOf(own), 1e4), delay) : delay) + wait
    const followers = followersOf(element).flatMap((child, index, { length }) => {
      const turn = turns && !child.isRepeated ? staggerDelay(turns, index, length) : 0
      return tweensOf(child, state, definition, before, start + turn, child.isRepeated ? turns : undefined)
    })
    const late =
      orchestra.fields.when === "afterChildren" ? Math.max(Math.min(endOf(followers), 1e4) - delay, 0) : 0
    return [...delayed(own, late), ...followers]
  }

  const readState = (element: JsxElement, state: keyof typeof STATES): void => {
    const props = propsOf(element)
    const [defaultName, type] = STATES[state]
    const { viewport } = props.fields
    const view = readOptions(type === "inView" ? viewport : undefined, props.lineOf("viewport"), note)
    view.allowOnly(/^(once|amount)$/)
    const { once, amount } = view.fields
    const part =
      amount === "all" ? 1 : typeof amount === "number" && amount > 0 && amount <= 1 ? amount : undefined

    goalsOf(element, state, starts).forEach(({ definition, former }, index) => {
      if (definition == null || definition === false) return
      if (!isLabel(definition) && !resolve(element, definition)) return props.skip(state)
      const before = (member: JsxElement): Known[] => [
        definitionOf(member, "initial"),
        state === "animate" ? former : definitionOf(member, "animate"),
        state === "animate" || former,
      ]
      const tweens = tweensOf(element, state, definition, before, 0)
      const isManual = type === "manual" || (type === "load" && (index > 0 || props.fields.initial === false))
      // The items of a staggered list have no layer but the list's.
      const holder = (): string =>
        element.isRepeated && tweens[0].stagger ? tweens[0].layer : draft.layerOf(subjectOf(element))
      const layer = isManual || type === "load" || !tweens.length ? undefined : holder()
      const trigger = {
        type: isManual ? "manual" : type,
        layer,
        ...(once === true && { once }),
        ...(part && { amount: part }),
      } as const
      add(
        typeof definition === "string" ? definition : index ? `${defaultName}-${index + 1}` : defaultName,
        trigger,
        tweens,
        props.lineOf(state),
      )
    })
  }

  const readScrolled = (element: JsxElement): void => {
    for (const { trigger, line, ...track } of scrolledTracks(element, note)) {
      const tween = { ...layerFor(element), ...track, start: 0, duration: 1 }
      remember(element, [tween])
      add("scroll", trigger, [tween], line)
    }
  }

  const noteComputedStarts = (element: JsxElement): void => {
    const target = resolve(element, definitionOf(element, "initial"))
    const initial = readOptions(target, propsOf(element).lineOf("initial"), note)
    for (const [, name] of propertiesOf(initial.fields)) {
      if (![initial.fields[name]].flat().every(isValue)) initial.skip(name)
    }
  }

  /** Gives each clip that moves `element` those of its values that no clip changes. */
  const addStills = (element: JsxElement): void => {
    const own = moves.get(element) ?? []
    const stills = [...stillsOf(element)].filter(
      ([property]) => !own.some((tween) => tween.property === property),
    )
    const isOwn = (tween: Tween): boolean =>
      own.some(({ layer, stagger }) => layer === tween.layer && !stagger === !tween.stagger)
    for (const { tweens } of stills.length ? clips.values() : []) {
      const moving = tweens.find(isOwn)
      if (moving) tweens.push(...stills.map(([property, value]) => stillTween(moving, property, value)))
    }
  }

  const visit = (element: JsxElement): void => {
    if (element.isMotion) {
      for (const state of Object.keys(STATES)) readState(element, state as keyof typeof STATES)
      readScrolled(element)
      noteComputedStarts(element)
      addStills(element)
      for (const name of Object.keys(element.props).filter((prop) => LEFT_OUT.test(prop))) {
        note(propsOf(element).lineOf(name), `The prop "${name}" is left out`)
      }
    }
    element.children.forEach(visit)
  }
  roots.forEach(visit)
  // The editor opens on the first clip.
  const ordered = [...clips.values()].sort(
    (a, b) => +(b.trigger.type === "load") - +(a.trigger.type === "load"),
  )
  for (const { name, trigger, tweens } of ordered) draft.addClip(name, tweens, trigger)
}
