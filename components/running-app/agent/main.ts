// The script that the command's proxy adds to each page of the user's app. It does what the studio around it asks.
import type { AgentReport, AgentRequest, Picked, Showing } from "../messages.ts"
import { createOverlay } from "./overlay.ts"
import { findTargets, perform, silence, type Performance } from "./perform.ts"
import { listRecordings, startRecording } from "./recorder.ts"
import { nameElement } from "./selectors.ts"
import { ownTransformsOf, stillCopyOf } from "./still-copy.ts"

/** The proxy writes these in front of the script. */
declare const STUDIO_ORIGINS: string[]

/** A framework that has not yet hydrated would complain of anything that it did not render. */
const HYDRATION_MS = 300

const studio = STUDIO_ORIGINS.find((origin) => new URL(origin).hostname === location.hostname)!

let showing: Showing | undefined
let found = new Map<string, Element[]>()
let performance: Performance | undefined
let time = 0
let path = ""

const report = (message: AgentReport): void => parent.postMessage(message, studio)

/** The element as it is at rest, whatever the page is playing on it. */
function describe(element: Element): Picked {
  const restore = silence([element])
  const [layer] = [...found].find(([, [first, other]]) => first === element && !other) ?? []
  const picked = { ...nameElement(element), layer, own: ownTransformsOf(element), copy: stillCopyOf(element) }
  restore()
  return picked
}

const overlay = createOverlay((element) =>
  report(element ? { type: "picked", element: describe(element) } : { type: "cancelled" }),
)

function seek(): void {
  performance?.seek(time)
  const selected =
    showing?.mode === "design" ? showing.selected.flatMap((layer) => found.get(layer) ?? []) : []
  overlay.update(selected, Boolean(showing?.isPicking))
}

function show(): void {
  performance?.end()
  performance = undefined
  if (!showing) return
  found = findTargets(showing)
  // An element is copied as the page has it, so nothing of ours is on it while one is being picked.
  if (!showing.isPicking) performance = perform(showing, found)
  seek()
  report({
    type: "missing",
    layers: [...found].flatMap(([layer, elements]) => (elements.length ? [] : layer)),
  })
}

function greet(): void {
  path = location.pathname + location.search
  report({ type: "hello", path })
}

/** A hot reload replaces elements, and a router replaces the page, without loading anything. */
function followPage(): void {
  if (location.pathname + location.search !== path) greet()
  const now = showing ? findTargets(showing) : found
  const isSame = ([layer, elements]: [string, Element[]]): boolean =>
    elements.length === found.get(layer)?.length &&
    elements.every((element, index) => element === found.get(layer)?.[index])
  if (![...now].every(isSame)) show()
}

function obey(request: AgentRequest): void {
  if (request.type === "show") {
    showing = request.showing
    show()
  } else if (request.type === "seek") {
    time = request.time
    seek()
  } else {
    performance?.end()
    performance = undefined
    report({
      type: "played",
      animations: listRecordings().map((recording) => ({
        ...recording,
        element: describe(recording.element),
      })),
    })
    show()
  }
}

function start(): void {
  startRecording()
  addEventListener("message", (event: MessageEvent<AgentRequest>) => {
    if (event.source !== parent || event.origin !== studio) return
    event.stopImmediatePropagation()
    try {
      obey(event.data)
    } catch (error) {
      report({ type: "failed", message: (error as Error).message })
    }
  })
  addEventListener(
    "keydown",
    ({ key }) => key === "Escape" && showing?.isPicking && report({ type: "cancelled" }),
  )
  addEventListener("load", () =>
    setTimeout(() => {
      new MutationObserver(followPage).observe(document, { childList: true, subtree: true })
      greet()
    }, HYDRATION_MS),
  )
}

document.currentScript?.remove()
if (parent !== window) start()
