// Remembers what the page plays by itself. A finished animation cannot be asked for, so they are noted as they start.
import type { Played } from "../messages.ts"

export interface Recording extends Omit<Played, "element"> {
  element: Element
}

const MOST_RECORDINGS = 200

/** By element, and then by what plays on it. */
const recordings = new Map<Element, Map<string, Recording>>()

function triggerOf(element: Element): Played["trigger"] {
  if (element.matches(":active")) return "press"
  return element.matches(":hover") ? "hover" : element.matches(":focus") ? "focus" : undefined
}

function record(animation: Animation): void {
  const { effect } = animation
  if (!(effect instanceof KeyframeEffect) || !effect.target) return
  const { target: element, pseudoElement } = effect
  const { animationName, transitionProperty } = animation as Partial<CSSAnimation & CSSTransition>
  const keyframes = effect
    .getKeyframes()
    .map(({ computedOffset, composite, ...values }) => ({ ...values, offset: computedOffset }))
  const properties = Object.keys(keyframes[0] ?? {}).filter((name) => name !== "offset" && name !== "easing")
  const label = animationName ?? transitionProperty ?? properties.join(", ")
  const own = recordings.get(element) ?? new Map<string, Recording>()
  // A transition plays again on its way back, and that is not the one to keep.
  if (own.has(label + pseudoElement) || recordings.size >= MOST_RECORDINGS) return
  const recording = {
    label,
    element,
    pseudo: pseudoElement ?? undefined,
    keyframes,
    timing: effect.getTiming(),
    trigger: triggerOf(element),
  }
  recordings.set(element, own.set(label + pseudoElement, recording))
}

export function startRecording(): void {
  const recordCss = ({ target }: Event): void => {
    const animations = target instanceof Element ? target.getAnimations({ subtree: true }) : []
    animations
      .filter((animation) => "animationName" in animation || "transitionProperty" in animation)
      .forEach(record)
  }
  for (const type of ["animationstart", "transitionrun"]) addEventListener(type, recordCss, true)
  const { animate } = Element.prototype
  Element.prototype.animate = function (...args) {
    const animation = animate.apply(this, args)
    record(animation)
    return animation
  }
}

/** What has played on the elements that are still in the page. */
export function listRecordings(): Recording[] {
  for (const element of recordings.keys()) if (!element.isConnected) recordings.delete(element)
  return [...recordings.values()].flatMap((own) => [...own.values()])
}

/** Plays what was recorded on `elements` again, standing still for the playhead to move. */
export function replayRecordings(elements: Element[]): Animation[] {
  return listRecordings()
    .filter(({ element }) => elements.includes(element))
    .map(({ element, keyframes, timing, pseudo }) => {
      const animation = new Animation(
        new KeyframeEffect(element, keyframes, { ...timing, fill: "both", pseudoElement: pseudo }),
      )
      animation.pause()
      return animation
    })
}
