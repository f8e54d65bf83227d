// Runs in the page. It stops every animation and moves them all by hand, so that a test sees each frame
// however slow the machine is.

const FRAME_MS = 1000 / 60

export const $ = (selector) => document.querySelector(selector)

/** Lets observers, promises and React's queued renders run, without letting any animation move. */
export async function settle() {
  for (let turn = 0; turn < 2; turn++) {
    for (let tick = 0; tick < 20; tick++) await null
    freeze()
    const { port1, port2 } = new MessageChannel()
    await new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)))
  }
  freeze()
}

const documents = () => [document, ...(globalThis.otherRoots ?? [])]
export const animations = () => documents().flatMap((root) => root.getAnimations())

function freeze() {
  for (const animation of animations()) {
    if (animation.playState !== "running") continue
    const time = animation.currentTime
    animation.pause()
    animation.currentTime = time
  }
}

export async function advance(milliseconds) {
  freeze()
  for (const animation of animations()) {
    if (animation.playState !== "paused") continue
    const time = animation.currentTime + milliseconds
    if (time + 0.01 < animation.effect.getComputedTiming().endTime) animation.currentTime = time
    else animation.finish()
  }
  await settle()
}

export function box(target) {
  const { x, y, width, height } = (typeof target === "string" ? $(target) : target).getBoundingClientRect()
  return [x, y, width, height]
}

const isLeaving = (element) => getComputedStyle(element).pointerEvents === "none"

/** The box of every element that has an id and is drawn. */
export function boxes(root = document) {
  const drawn = [...root.querySelectorAll("[id]")].filter((element) => element.getClientRects().length)
  // An id that came back as a new element counts for more than its old one, which is still leaving.
  drawn.sort((a, b) => isLeaving(b) - isLeaving(a))
  return Object.fromEntries(drawn.map((element) => [element.id, box(element)]))
}

export const distance = (a, b) => Math.max(...a.map((value, index) => Math.abs(value - b[index])))

/** The largest difference between two sets of boxes, among the ids in both or those given. */
export function gap(a, b, ids = Object.keys(a).filter((id) => id in b)) {
  return Math.max(0, ...ids.map((id) => distance(a[id], b[id])))
}

/** Makes a change, and gives the furthest that anything jumped. */
export async function jump(change, ids) {
  const before = boxes()
  change()
  await settle()
  return gap(before, boxes(), ids)
}

/** What `read` gives at every frame until all is at rest. */
export async function film(read = boxes) {
  const frames = [read()]
  while (animations().some((animation) => animation.playState === "paused")) {
    if (frames.length > 900) throw new Error("The animations do not end")
    await advance(FRAME_MS)
    frames.push(read())
  }
  return frames
}

/** Pixels a second along `axis`, over the next millisecond. */
export async function speed(target, axis) {
  const before = box(target)[axis]
  await advance(1)
  return (box(target)[axis] - before) * 1000
}

export const opacity = (target) => +getComputedStyle(typeof target === "string" ? $(target) : target).opacity
export const order = (parent = "#list") => [...$(parent).children].map(({ id }) => id).join(" ")

/** The CSS properties that are being animated. */
export function animatedProperties() {
  const names = animations().flatMap(({ effect }) => effect.getKeyframes().flatMap(Object.keys))
  return [...new Set(names)].filter((name) => !/^(offset|computedOffset|easing|composite)$/.test(name)).sort()
}

/** A seeded source of whole numbers below a limit. */
export function dice(seed) {
  return (limit) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit)
}

/** Makes rapid changes to a list of ids, showing each with `show`. Gives the last, and the worst jump. */
export async function storm(show, steps = 60) {
  const roll = dice(7)
  let ids = ["a", "b", "c"]
  let worst = 0
  await show(ids)
  await settle()
  await film()
  for (let step = 0; step < steps; step++) {
    const id = "abcdefghij"[roll(10)]
    const others = ids.filter((other) => other !== id)
    const next = ids.includes(id) && roll(2) ? others : others.toSpliced(roll(others.length + 1), 0, id)
    worst = Math.max(
      worst,
      await jump(
        () => show(next),
        ids.filter((id) => next.includes(id)),
      ),
    )
    ids = next
    await advance([0, 8, 40, 150][roll(4)])
  }
  await film()
  return { wanted: ids.join(" "), shown: order(), worst, animations: animations().length }
}
