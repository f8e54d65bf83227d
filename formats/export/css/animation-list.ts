// An element has one `animation` list, and a rule that sets it drops what other rules had put there. So where
// several clips can play on an element at once, each sets a variable, and one rule makes the list of these.
import { SLOT_PREFIX } from "../conventions.ts"
import { companionLists, type Entry } from "./animation.ts"
import type { Group, SheetElement } from "./elements.ts"
import { listDeclaration } from "./syntax.ts"

/** The declarations of one rule, and those that take their place when motion is reduced. */
export interface Lines {
  lines: string[]
  calm: string[]
}

export interface AnimationList {
  /** What the element has at all times. */
  resting: string[]
  /** What it has while the clip of a group plays. */
  playing: Map<Group, Lines>
}

function declare(property: string, entries: Entry[], companions: string[]): Lines {
  const write = (texts: string[]): string[] => [listDeclaration(property, texts), ...companions]
  const isSame = entries.every(({ text, calmText }) => text === calmText)
  return {
    lines: write(entries.map(({ text }) => text)),
    calm: isSame ? [] : write(entries.map(({ calmText }) => calmText)),
  }
}

/** A clip repeats the entries of the one that plays on load, which would start again if it left the list. */
function plainList(groups: Group[], entriesOf: (group: Group) => Entry[]): AnimationList {
  const playing = groups.map((group, index): [Group, Lines] => {
    const entries = groups.slice(0, index + 1).flatMap(entriesOf)
    return [group, declare("animation", entries, companionLists(entries))]
  })
  return { resting: [], playing: new Map(playing) }
}

/** `nameOf` gives a name that no other group has. */
export function planAnimationList(
  element: SheetElement,
  entriesOf: (group: Group) => Entry[],
  nameOf: (group: Group) => string,
): AnimationList {
  const groups = element.groups.filter((group) => entriesOf(group).length)
  const loads = groups.filter(({ clip }) => clip.trigger.type === "load")
  if (loads.length <= 1 && groups.length - loads.length <= 1) return plainList(groups, entriesOf)

  const companions = companionLists(groups.flatMap(entriesOf))
  const playing = new Map<Group, Lines>()
  const slots = groups.map((group) => {
    const [variable, entries] = [SLOT_PREFIX + nameOf(group), entriesOf(group)]
    playing.set(group, declare(variable, entries, []))
    // The companion lists count on every entry keeping its place.
    const idle = companions.length ? entries.map(() => "none") : ["none"]
    return `var(${variable}, ${idle.join(", ")})`
  })
  return { resting: [listDeclaration("animation", slots), ...companions], playing }
}
