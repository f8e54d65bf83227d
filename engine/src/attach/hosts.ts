import { parentOf } from "../dom/elements.ts"
import { hostOf } from "../dom/pseudo-element.ts"
import type { ElementTrack } from "../timeline/prepare.ts"

/** Those of `hosts` that are around `element`, or else those inside its nearest ancestor that has any. */
function nearestHosts(element: Element, hosts: Element[]): Element[] {
  const around = hosts.filter((host) => host.contains(element))
  if (around.length) return around
  for (let ancestor = parentOf(element); ancestor; ancestor = parentOf(ancestor)) {
    const near = hosts.filter(ancestor.contains, ancestor)
    if (near.length) return near
  }
  return hosts
}

/**
 * The tracks that belong to one of several elements that carry a trigger, such as one card of many. Where a
 * trigger moves what is beside it, as a checkbox does its knob, each copy of the component moves its own.
 */
export function tracksAround(host: Element, hosts: Element[], tracks: ElementTrack[]): ElementTrack[] {
  return tracks.filter(
    ({ element }) => hosts.length === 1 || nearestHosts(hostOf(element), hosts).includes(host),
  )
}
