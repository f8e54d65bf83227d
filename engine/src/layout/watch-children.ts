import { rememberScroll } from "../dom/scroll-positions.ts"
import { whenOver } from "../native/effect.ts"
import type { Pace } from "../timing/pace.ts"
import { boxOf, crossesView } from "./box.ts"
import { flightOf, land, launch, paint, plotCourse, progressOf, type Course } from "./flight.ts"
import { pinAll, putBack } from "./pin.ts"
import { resize } from "./resize.ts"
import { offsetStyler } from "./transform.ts"
import { add, positionOf, reachOf, sizeOf, subtract, type Vector } from "./vector.ts"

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
  return subtract(layoutBox(element as HTMLElement), layoutBox(parent as HTMLElement).slice(0, 2))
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
    const before = boxes
    boxes = new Map(children.map((child) => [child, boxIn(child, parent)]))
    for (const child of before.keys()) {
      if (boxes.has(child)) continue
      resizes.unobserve(child)
      land(child)
    }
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

  /** Reads what a child's change needs, and returns the function that plays it. */
  function prepare(child: Element, box: Vector, from?: Vector, course?: Course): (() => unknown) | undefined {
    if (from && watcher.move) return () => watcher.move!(child, from, box)
    const start = course?.offsetAt(0)
    if ((from && !start) || !crossesView(child, boxOf(child), start)) return
    if (!start) return () => watcher.enter(child, box)
    // What sticks was remembered wherever scrolling had then left it.
    if (getComputedStyle(child).position === "sticky") return
    const toStyle = offsetStyler(child, sizeOf(box), reachOf(sizeOf(start)) > ROUNDING)
    return () => launch(child, { ...course!, animations: [paint(child, course!, toStyle)] })
  }

  /** Every flight is ended, then every style read, then every flight begun: mixing them restyles for each child. */
  function flyChildren(before: Map<Element, Vector>, shift: Vector, pace: Pace): void {
    const courses = [...boxes].map(([child, box]) => {
      const change = before.has(child) ? subtract(add(before.get(child)!, shift), box) : []
      if (!reachOf(change)) return
      const [offset, velocity] = progressOf(flightOf(child))
      land(child)
      return plotCourse(add(change, offset), velocity, pace)
    })
    const starts = [...boxes].map(([child, box], index) =>
      prepare(child, box, before.get(child), courses[index]),
    )
    for (const start of starts) start?.()
  }

  /** Puts the children that were removed back where they were, and gives the box at which each was last seen. */
  function recall(records: MutationRecord[]): Map<Element, Vector> {
    const leaving = new Map<Element, Vector>()
    for (const { removedNodes, nextSibling } of records.reverse()) {
      for (const child of removedNodes as NodeListOf<Element>) {
        if (child.parentNode || !boxes.has(child)) continue
        leaving.set(child, add(boxes.get(child)!, progressOf(flightOf(child))[0]))
        ghosts.set(child, [])
        parent.insertBefore(child, nextSibling?.parentNode === parent ? nextSibling : null)
      }
    }
    return leaving
  }

  function update(records: MutationRecord[]): void {
    // A ghost that somebody else has moved is theirs again.
    for (const record of records) record.removedNodes.forEach(release)
    const pace = watcher.pace()
    if (!pace) {
      land(resizes)
      return measure()
    }
    // With the leavers back, the page is still as long as it was, and the parent where their margins had it.
    const leaving = recall(records)
    const restoreScroll = rememberScroll([parent])
    const corner = positionOf(layoutBox(parent as HTMLElement))
    const [before, ownBoxBefore] = [boxes, ownBox]
    for (const ghost of leaving.keys()) putBack(ghost, parent)
    mutations.takeRecords()

    let shift: Vector = []
    const pinned = pinAll(leaving, boxIn, () => {
      const [growth, velocity] = progressOf(flightOf(resizes))
      land(resizes)
      measure()
      const change = add(sizeOf(subtract(ownBoxBefore, ownBox)), growth)
      if (!watcher.move) resize(parent, resizes, sizeOf(ownBox), change, velocity, pace)
      // Among newcomers, the leavers that were put back showed no layout that had ever been seen.
      if (leaving.size && boxes.size + leaving.size === before.size)
        shift = subtract(corner, layoutBox(parent as HTMLElement))
      for (const [ghost, box] of leaving) leaving.set(ghost, add(box, shift))
    })
    if (leaving.size) restoreScroll()
    flyChildren(before, shift, pace)
    watcher.move?.(parent, ownBoxBefore, ownBox)
    for (const [ghost, holds] of pinned) {
      const exit = watcher.leave(ghost, leaving.get(ghost)!)
      ghosts.set(ghost, [exit, ...holds])
      whenOver(exit, () => ghosts.get(ghost)?.[0] === exit && dismiss(ghost))
    }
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
