import { listen, stopAll, type Stop } from "../dom/listen.ts"
import { fail } from "../errors.ts"

/** A clip that is held while its element matches a selector. */
export interface Condition {
  element: Element
  when: string
  /** For a clip that also needs a hover, a press or the focus: whether that is under way. */
  isEngaged?: boolean
  /** Plays the clip and keeps its values, or goes straight to them. Returns what lets it go. */
  hold(atOnce: boolean): () => void
}

export interface Conditions {
  add(condition: Condition): void
  /** Holds and releases clips to match the page. */
  update(atOnce?: boolean): void
  stop: Stop
}

/** A control's state is in no attribute, so only these tell that it may have changed. */
const EVENTS = [
  "input",
  "change",
  "toggle",
  "focusin",
  "focusout",
  "pointerover",
  "pointerout",
  "pointerdown",
  "pointerup",
] as const

/** A passing state is held after a lasting one, so that it shows on top: a hover over a checked box. */
const lastingFirst = (a: Condition, b: Condition): number =>
  Number(a.isEngaged !== undefined) - Number(b.isEngaged !== undefined)

/** Calls `onChange` whenever something in the tree of `element` may have changed what selectors match. */
function watchTree(tree: Node, onChange: () => void): Stop {
  const observer = new MutationObserver((records) => {
    if (records.some(({ attributeName }) => attributeName !== "style")) onChange()
  })
  observer.observe(tree, { attributes: true, childList: true, subtree: true })
  return stopAll([
    ...EVENTS.map((type) => listen(tree, type, onChange, true)),
    // A form is reset only after its event.
    listen(tree, "reset", () => setTimeout(onChange), true),
    () => observer.disconnect(),
  ])
}

export function createConditions(): Conditions {
  const conditions: Condition[] = []
  const releases = new Map<Condition, () => void>()
  const watched = new Map<Node, Stop>()

  function update(atOnce = false): void {
    const wanted = conditions.filter(
      ({ element, when, isEngaged = true }) => isEngaged && element.matches(when),
    )
    // Clips let go first, so that the ones that follow take over from them.
    for (const [condition, release] of [...releases].reverse()) {
      if (wanted.includes(condition)) continue
      releases.delete(condition)
      release()
    }
    for (const condition of wanted.sort(lastingFirst)) {
      if (!releases.has(condition)) releases.set(condition, condition.hold(atOnce))
    }
  }

  return {
    add(condition) {
      const { element, when } = condition
      try {
        element.matches(when)
      } catch {
        fail(`the condition "${when}" is not a selector`)
      }
      conditions.push(condition)
      // An element that is not in a page yet will be in its document.
      const tree = element.isConnected ? element.getRootNode() : element.ownerDocument
      if (!watched.has(tree))
        watched.set(
          tree,
          watchTree(tree, () => update()),
        )
    },
    update,
    stop() {
      conditions.length = 0
      releases.clear()
      stopAll([...watched.values()])()
    },
  }
}
