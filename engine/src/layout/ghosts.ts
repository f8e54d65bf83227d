// A ghost is an element that a change removed, and that `flip` has put back to fade out.
import { whenOver } from "../native/effect.ts"
import { reveal } from "./crossfade.ts"
import { putBack } from "./pin.ts"

interface Ghost {
  parent: Element
  animations: Animation[]
}

/** Ghosts that have been taken off the page for the length of a change. */
export type HiddenGhosts = [Element, Ghost][]

const ghosts = /* @__PURE__ */ new Map<Element, Ghost>()

function release(element: Element): void {
  for (const animation of ghosts.get(element)?.animations ?? []) animation.cancel()
  ghosts.delete(element)
  reveal(element)
}

/** Keeps `element` as a ghost, which `holds` keep in place, until its `exit` is over. Returns that. */
export function haunt(element: Element, exit: Animation, holds: Animation[]): Animation {
  const ghost = { parent: element.parentElement!, animations: [exit, ...holds] }
  ghosts.set(element, ghost)
  whenOver(exit, () => {
    if (ghosts.get(element) !== ghost) return
    if (element.parentNode === ghost.parent) element.remove()
    release(element)
  })
  return exit
}

export function hideGhosts(root: Element): HiddenGhosts {
  const hidden = [...ghosts].filter(([, { parent }]) => root.contains(parent))
  for (const [element] of hidden) element.remove()
  return hidden
}

/** A ghost that the change has put on the page again is an ordinary element once more. */
export function releaseReclaimed(hidden: HiddenGhosts): void {
  for (const [element] of hidden) if (element.parentNode) release(element)
}

export function showGhosts(hidden: HiddenGhosts): void {
  for (const [element, { parent }] of hidden) if (ghosts.has(element)) putBack(element, parent)
}
