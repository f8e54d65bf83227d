import { createContext, useContext, useInsertionEffect, useState, type ReactNode } from "react"
import { attributeSelector } from "../../dom/page.ts"
import type { EasingFunction } from "../../easing/curve.ts"
import { fly } from "../../layout/fly.ts"
import { byId, flipIdOf } from "../../layout/identify.ts"
import { planJourneys } from "../../layout/journeys.ts"
import { takeSnapshot, type Place } from "../../layout/snapshot.ts"
import { playKeyframes } from "../../native/effect.ts"
import { useLayoutEffect } from "../../react/use-layout-effect.ts"
import { functionPace, paceIfMoving } from "../../timing/pace.ts"
import { leavingElements } from "../keyed-list.tsx"
import { easeOutCubic } from "./easings.ts"

/** The options of `useFlip`. */
export interface FlipOptions {
  /** Milliseconds. Defaults to 400. */
  duration?: number
  /** Defaults to `easeOutCubic`. */
  easing?: EasingFunction
  /** Milliseconds. */
  delay?: number
  /** Also animate a change of background colour. */
  animateColor?: boolean
}

/** Where each id was before a commit, and its background colour. */
type Sightings = Map<string, [place: Place, color: string]>

const SightingsContext = /* @__PURE__ */ createContext<Sightings | undefined>(undefined)

/** Lets an element fly from the root of one `useFlip` inside it to that of another. */
export function FlipProvider({ children }: { children?: ReactNode }): ReactNode {
  const [sightings] = useState<Sightings>(() => new Map())
  return <SightingsContext.Provider value={sightings}>{children}</SightingsContext.Provider>
}

function find(rootIds: string[]): Map<string, Element> {
  const selector = rootIds.map((id) => `${attributeSelector("data-flip-root-id", id)} [data-flip-id]`).join()
  const elements = [...document.querySelectorAll(selector)].filter((element) => !leavingElements.has(element))
  return byId(elements, flipIdOf)
}

function sight(rootIds: string[]): Sightings {
  const elements = find(rootIds)
  const snapshot = takeSnapshot(elements.values())
  return new Map(
    [...elements].flatMap(([id, element]) =>
      snapshot.has(element)
        ? [[id, [snapshot.get(element)!, getComputedStyle(element).backgroundColor]]]
        : [],
    ),
  )
}

/** Offers `sightings` to the other roots, for the rest of this commit. */
function share(shared: Sightings | undefined, sightings: Sightings): void {
  sightings.forEach((sighting, id) => shared?.has(id) || shared?.set(id, sighting))
  queueMicrotask(() => shared?.clear())
}

/** After each render, or when `deps` change, animates every `data-flip-id` under the `data-flip-root-id`. */
export function useFlip(rootId: string | string[], options: FlipOptions = {}, deps?: unknown): void {
  const { duration = 400, easing = easeOutCubic, delay = 0, animateColor } = options
  const rootIds = [rootId].flat()
  const shared = useContext(SightingsContext)
  // A hook is not told just before the page changes, so it looks while rendering.
  const before: Sightings = typeof document === "undefined" ? new Map() : sight(rootIds)

  // Both run before any layout effect of the commit: the first as the page changes, the second on unmounting.
  useInsertionEffect(() => share(shared, before))
  // eslint-disable-next-line react-hooks/exhaustive-deps -- only the ids matter, and not the array
  useLayoutEffect(() => () => share(shared, sight(rootIds)), [shared, rootIds.join()])

  useLayoutEffect(
    () => {
      const pace = functionPace(duration / 1000, easing)
      const travellers = [...find(rootIds)].map(([id, element]) => {
        const [from, color] = before.get(id) ?? shared?.get(id) ?? []
        return { element, from, color, pace: paceIfMoving(pace), delay: delay / 1000 }
      })
      fly(planJourneys(travellers))
      if (!animateColor) return
      for (const { element, color } of travellers) {
        if (!color || color === getComputedStyle(element).backgroundColor) continue
        playKeyframes(element, [{ backgroundColor: color, offset: 0 }], {
          duration,
          delay,
          easing: pace(0).native.easing,
          fill: "backwards",
        })
      }
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller says when to animate
    deps === undefined || Array.isArray(deps) ? deps : [deps],
  )
}
