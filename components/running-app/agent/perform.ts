// Shows the document on the page's own elements, in a way that can be taken back whole.
import { attach, play } from "keyspring"
import type { Showing } from "../messages.ts"
import { replayRecordings } from "./recorder.ts"

export interface Performance {
  seek(time: number): void
  /** Leaves the page as it was found. */
  end(): void
}

/** The elements of each layer. A pseudo-element is found by the element that has it. */
export function findTargets({ targets }: Showing): Map<string, Element[]> {
  const find = (selector: string): Element[] => {
    try {
      return [...document.querySelectorAll(selector.replace(/::\w+$/, ""))]
    } catch {
      // The user is still typing the selector.
      return []
    }
  }
  return new Map(Object.entries(targets).map(([layer, selector]) => [layer, find(selector)]))
}

/** Lifts the page's own animations off `elements`, so that they do not add to ours. Returns the undoing. */
export function silence(elements: Element[]): () => void {
  const effects = elements.flatMap((element) =>
    element.getAnimations().map(({ effect }) => [effect as KeyframeEffect, element] as const),
  )
  const texts = elements.map((element) => element.getAttribute("style"))
  for (const [effect] of effects) effect.target = null
  return () => {
    for (const [effect, element] of effects) effect.target = element
    // The runtime takes back its styles, and leaves an empty attribute where there was none.
    elements.forEach(
      (element, index) =>
        texts[index] === null && !element.getAttribute("style") && element.removeAttribute("style"),
    )
  }
}

function begin(showing: Showing, elements: Element[]): Performance {
  const { mode, clip, targets } = showing
  const options = { targets, reducedMotion: showing.reducedMotion ? ("always" as const) : ("never" as const) }
  if (mode === "interact") return { seek() {}, end: attach(showing.document, document, options).detach }
  if (mode === "original") {
    const animations = replayRecordings(elements)
    return {
      seek: (time) => animations.forEach((animation) => (animation.currentTime = time * 1000)),
      end: () => animations.forEach((animation) => animation.cancel()),
    }
  }
  const controls = play(showing.document, document, { ...options, clip, autoplay: false })
  return { seek: (time) => (controls.time = time), end: () => controls.cancel() }
}

export function perform(showing: Showing, found: Map<string, Element[]>): Performance {
  const clips = showing.document.clips.filter(
    ({ name }) => showing.mode === "interact" || name === showing.clip,
  )
  const elements = [
    ...new Set(clips.flatMap(({ tracks }) => tracks.flatMap(({ layer }) => found.get(layer) ?? []))),
  ]
  const restore = silence(elements)
  const { seek, end } = begin(showing, elements)
  return {
    seek,
    end() {
      end()
      restore()
    },
  }
}
