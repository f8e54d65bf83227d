// Draws, in every frame, the tracks that an engine leaves out of a native animation. WebKit has no CSS `d`, and
// only Chromium animates `display`.
import { canAnimate } from "../dom/support.ts"
import { commitValues } from "../element/write.ts"
import { frame } from "../frame/loop.ts"
import type { Value } from "../values/value.ts"
import type { Binding } from "./binding.ts"
import { barePath } from "./derived/morph.ts"
import { shownAt } from "./track-values.ts"

const answers: Record<string, boolean | undefined> = {}

function animatesDisplay(): boolean {
  const probe = document.documentElement.appendChild(document.createElement("i"))
  probe.animate({ display: ["none", "none"] }, { duration: 1, fill: "both" })
  const isHidden = getComputedStyle(probe).display === "none"
  probe.remove()
  return isHidden
}

function lacksNative(property: string): boolean {
  if ((property !== "d" && property !== "display") || !canAnimate()) return false
  return (answers[property] ??= property === "d" ? !CSS.supports("d", 'path("M0 0")') : !animatesDisplay())
}

/** The paths that take their shape from `element`: itself, or those inside it that inherit `d`. */
function pathsOf(element: Element): Element[] {
  return element.localName === "path" ? [element] : [...element.querySelectorAll('path[style*="d: inherit"]')]
}

/** The element's own value of a property that is not among its styles in this engine. */
export function valueOutsideStyles(element: Element, property: string): Value | undefined {
  return (property === "d" && lacksNative(property) && pathsOf(element)[0]?.getAttribute("d")) || undefined
}

/** Shows `value`, and returns the undoing. */
function write({ state }: Binding, property: string, value: Value): () => void {
  if (property !== "d") return commitValues(state, { [property]: value })
  const paths = pathsOf(state.element)
  const before = paths.map((path) => path.getAttribute("d") ?? "")
  for (const path of paths) path.setAttribute("d", barePath(value))
  return () => paths.forEach((path, index) => path.setAttribute("d", before[index]))
}

/** What draws the binding's present moment, if it has any such track. */
export function createFallback(binding: Binding): (() => void) | undefined {
  if (!binding.source.some(({ property }) => lacksNative(property))) return
  const erasers = new Map<string, () => void>()
  const eraseAll = (): void => {
    for (const erase of erasers.values()) erase()
    erasers.clear()
  }
  return function draw() {
    const [time] = binding.schedule.present()
    const tracks = binding.tracks.filter(({ property }) => lacksNative(property))
    if (!tracks.length || !binding.animations.size) return
    if (!erasers.size) binding.undo.push(eraseAll)
    for (const track of tracks) {
      erasers.get(track.property)?.()
      erasers.set(track.property, write(binding, track.property, shownAt(track, time - binding.delay)))
    }
    if (binding.schedule.isMoving) frame.render(draw)
  }
}
