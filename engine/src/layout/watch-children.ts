import { whenOver } from "../native/effect.ts"
import type { Pace } from "../timing/pace.ts"
import { boxOf, crossesView } from "./box.ts"
import { add, flightOf, land, launch, paint, plotCourse, progressOf, reachOf, type Vector } from "./flight.ts"
import { pinAll, putBack } from "./pin.ts"
import { resize } from "./resize.ts"
import { offsetStyler } from "./transform.ts"

export interface ChildWatcher {
  /** Asked at each change. Without a pace the change just shows. */
  pace(): Pace | false
  /** Boxes are in the parent's own pixels. */
  enter(element: Element, box: Vector): unknown
  leave(element: Element, box: Vector): Animation
  /** Plays in place of the engine's own flight, for each child that stayed and for the parent. */
  move?(element: Element, from: Vector, to: Vector): unknown
}

/** Rounding alone can make the width and the height each differ by a pixel. */
const ROUNDING = 1.5

/** Where layout put `element` on the page, to the nearest pixel. No scrolling or transform changes this. */
function layoutBox(element: HTMLElement): Vector {
  const outer = element.offsetParent as HTMLElement | null
  const box = [element.offsetLeft, element.offsetTop, element.offsetWidth, element.offsetHeight]
  return outer ? add(box, add([outer.clientLeft, outer.clientTop], layoutBox(outer))) : box
}

function boxIn(element: Element, parent: Element): Vector {
  return add(layoutBox(element as HTMLElement), layoutBox(parent as HTMLElement).slice(0, 2), -1)
}

/**
 * Animates every change to the children of `parent`, after the fact. So it remembers their boxes, in a form
 * that only a resize can outdate, and measures again when one is reported. Returns the function that ends it.
 */
export function watchChildren(parent: Element, watcher: ChildWatcher): () => void {
  let boxes = new Map<Element, Vector>()
  let ownBox: Vector
  /** Removed children that have been put back to fade out, with the animations that hold them there. */
  const ghosts = new Map<Node, Animation[]>()

  function measure(): void {
    const children = [...parent.children].filter((child) => !ghosts.has(child))
    for (const child of children) if (!boxes.has(child)) resizes.observe(child)
    boxes = new Map(children.map((child) => [child, boxIn(child, parent)]))
    ownBox = boxIn(parent, parent)
  }

  function release(ghost: Node): void {
    ghosts.get(ghost)?.forEach((animation) => animation.cancel())
    ghosts.delete(ghost)
  }

  function dismiss(ghost: Node): void {
    const records = mutations.takeRecords()
    if (records[0]) update(records)
    if (ghosts.has(ghost)) parent.removeChild(ghost)
    release(ghost)
    mutations.takeRecords()
  }

  function update(records: MutationRecord[]): void {
    // A ghost that somebody else has moved is theirs again.
    for (const record of records) record.removedNodes.forEach(release)
    const [before, ownBoxBefore] = [boxes, ownBox]
    const [growth, velocity] = progressOf(flightOf(resizes))
    const pace = watcher.pace()
    land(resizes)
    measure()

    const leaving = new Map<Element, Vector>()
    for (const [child, box] of before) {
      if (boxes.has(child)) continue
      resizes.unobserve(child)
      if (!child.parentNode) leaving.set(child, add(box, progressOf(flightOf(child))[0]))
      land(child)
    }
    if (!pace) return
    // Every flight is ended, then every style read, then every flight begun: mixing them restyles for each child.
    const changes = [...boxes].map(([child, box]) => {
      const from = before.get(child)
      const change = add(from ?? box, box, -1)
      if (!reachOf(change)) return [child, box, from] as const
      const [offset, velocity] = progressOf(flightOf(child))
      land(child)
      return [child, box, from, plotCourse(add(change, offset), velocity, pace)] as const
    })
    const starts = changes.map(([child, box, from, course]) => {
      if (from && watcher.move) return () => watcher.move!(child, from, box)
      const start = course?.offsetAt(0)
      if ((from && !start) || !crossesView(child, boxOf(child), start)) return
      if (!start) return () => watcher.enter(child, box)
      // What sticks was remembered wherever scrolling had then left it.
      if (getComputedStyle(child).position === "sticky") return
      const toStyle = offsetStyler(child, box.slice(2), reachOf(start.slice(2)) > ROUNDING)
      return () => launch(child, { ...course!, animations: [paint(child, course!, toStyle)] })
    })

    for (const ghost of leaving.keys()) putBack(ghost, parent)
    mutations.takeRecords()
    for (const [ghost, holds] of pinAll(leaving, boxIn)) {
      const exit = watcher.leave(ghost, leaving.get(ghost)!)
      ghosts.set(ghost, [exit, ...holds])
      whenOver(exit, () => ghosts.get(ghost)?.[0] === exit && dismiss(ghost))
    }
    if (watcher.move) watcher.move(parent, ownBoxBefore, ownBox)
    else
      resize(
        parent,
        resizes,
        ownBox.slice(2),
        add(add(ownBoxBefore, ownBox, -1).slice(2), growth),
        velocity,
        pace,
      )
    for (const start of starts) start?.()
  }

  const mutations = new MutationObserver(update)
  // The flight of the parent's size resizes it at every frame, and changes nothing that is remembered.
  const resizes = new ResizeObserver(() => flightOf(resizes) || measure())
  measure()
  mutations.observe(parent, { childList: true })
  resizes.observe(parent)

  return () => {
    ghosts.forEach((_, ghost) => dismiss(ghost))
    mutations.disconnect()
    resizes.disconnect()
    for (const owner of [...boxes.keys(), resizes]) land(owner)
  }
}
