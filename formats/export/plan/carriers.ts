import {
  CHANNELS,
  cssPropertyOf,
  renderProperty,
  toCssValue,
  type SolvedTrack,
  type Value,
} from "keyspring/studio"
import { CHANNEL_VARIABLE_PREFIX } from "../conventions.ts"
import type { Plan, Styles, Target } from "./plan.ts"

const TRANSFORMS = /^(translate|rotate|scale|transform)$/

/** How a library animates one element's tracks. */
export interface Carrier {
  /** The library's name for a track's property, and the value as it takes it. */
  carry(property: string, value: Value): [name: string, value: Value]
  /** What the element's style must hold, if any of them go through variables. */
  template?: Styles
}

export interface Library {
  /** The CSS properties that it cannot set, so that the element's own values of them stay in effect. */
  leaves?: string[]
  /** The CSS properties that it sets at once where it should mix them, each with its initial value. */
  snaps?: Styles
  /** Whether its own transform, in its own order, shows these tracks as the engine does. */
  composes(tracks: SolvedTrack[]): boolean
  carry(property: string, value: Value, tracks: SolvedTrack[]): [name: string, value: Value]
}

export function usesOnly(tracks: SolvedTrack[], channels: string): boolean {
  return tracks.every(({ property }) => channels.split(" ").includes(property))
}

/** Chooses, for each element and across all clips, between the library's own transforms and CSS variables. */
export function createCarriers({ clips }: Plan, library: Library): (target: Target) => Carrier {
  const keyOf = ({ layer, suffix }: Target): string => JSON.stringify([layer.id, suffix])
  const byElement = new Map<string, SolvedTrack[]>()
  for (const target of clips.flatMap(({ targets }) => targets)) {
    byElement.set(keyOf(target), [...(byElement.get(keyOf(target)) ?? []), ...target.tracks])
  }

  return (target) => {
    const all = byElement.get(keyOf(target)) ?? []
    const tracks = all.filter(
      ({ property }) => CHANNELS[property] && TRANSFORMS.test(cssPropertyOf(property)),
    )
    const hasOwn = Object.keys(target.own).length > 0
    const native = (property: string, value: Value): [string, Value] => library.carry(property, value, all)
    const { snaps = {} } = library
    const indirect = [
      ...(!hasOwn && library.composes(tracks) ? [] : tracks),
      ...all.filter(({ property, segments }) => Object.hasOwn(snaps, property) && segments.length),
    ]
    if (!indirect.length) return { carry: native }

    const restOf = (property: string): Value =>
      CHANNELS[property]?.[1] ?? ((!target.suffix && target.layer.style?.[property]) || snaps[property])
    const variables = Object.fromEntries(
      indirect.map(({ property }) => [
        property,
        `var(${CHANNEL_VARIABLE_PREFIX}${property}, ${toCssValue(property, restOf(property)).replace("none", "")})`,
      ]),
    )
    const cssProperties = new Set(indirect.map(({ property }) => cssPropertyOf(property)))
    return {
      template: Object.fromEntries(
        [...cssProperties].map((name) => [
          name,
          renderProperty(name, variables, library.leaves?.includes(name) ? undefined : target.own[name]),
        ]),
      ),
      carry: (property, value) =>
        Object.hasOwn(variables, property)
          ? [
              CHANNEL_VARIABLE_PREFIX + property,
              value === "none"
                ? "scale(1)"
                : typeof value === "number" && property.startsWith("scale")
                  ? value
                  : toCssValue(property, value),
            ]
          : native(property, value),
    }
  }
}

/** Path data without the `path()` that CSS puts around it. */
export function barePath(value: Value): string {
  return `${value}`.replace(/^path\(["'](.*)["']\)$/s, "$1")
}
