import {
  cssPropertyOf,
  renderProperty,
  round,
  toCssValue,
  type SolvedTrack,
  type Values,
} from "keyspring/studio"
import { groupBy } from "../../group-by.ts"
import { CHANNEL_VARIABLE_PREFIX } from "../conventions.ts"
import { channelRegistration } from "./channel-variables.ts"
import type { Registration } from "./effects.ts"
import { asFunction, placeOf, renderOnTarget, TRANSFORM_PROPERTIES } from "./own-transform.ts"
import type { Styles, Target } from "./plan.ts"

/** A CSS property, and the tracks that are shown through it. */
export interface Outlet {
  property: string
  tracks: SolvedTrack[]
  render(values: Values): string
  /** Its values add to what the element has, instead of replacing it. */
  adds?: boolean
  /** Set if it is the variable of one channel. */
  registration?: Registration
}

/** Four decimals are a tenth of a pixel even as a scale. Lengths need fewer. */
function tidy(css: string, cssProperty: string): string {
  if (/url\(|["']/.test(css)) return css
  const rounded = css.replace(
    /(?<![\w#.-])(-?\d+\.\d+)(px|deg)?/g,
    (_, number, unit = "") => round(+number, unit === "px" ? 2 : unit ? 3 : 4) + unit,
  )
  return cssProperty === "translate" && !css.includes("(") ? rounded.replace(/(?<![\d.])0px/g, "0") : rounded
}

function variableOutlet(track: SolvedTrack): Outlet {
  const { property: channel } = track
  return {
    property: CHANNEL_VARIABLE_PREFIX + channel,
    tracks: [track],
    render: (values) => tidy(toCssValue(channel, values[channel]!), channel),
    registration: channelRegistration(channel),
  }
}

/** A turn or a scale is added after the element's own `transform`, so that one which is centred by it stays so. */
function additiveOutlet(cssProperty: string, tracks: SolvedTrack[]): Outlet {
  const plain = (values: Values): string => tidy(renderProperty(cssProperty, values), cssProperty)
  if (cssProperty === "translate" || cssProperty === "transform")
    return { property: cssProperty, tracks, render: plain, adds: true }
  const render = (values: Values): string => asFunction(cssProperty, plain(values))
  return { property: "transform", tracks, render, adds: true }
}

/** The CSS properties that a target's tracks are written to. Those in `templates` are made of channel variables. */
export function outletsOf(target: Target, templates: Styles, isAdditive: boolean): Outlet[] {
  const groups = [
    ...groupBy(target.tracks, ({ property }) =>
      isAdditive ? cssPropertyOf(property) : placeOf(property, target),
    ),
  ]
  // Transforms that add to one property apply in the order of their animations.
  if (isAdditive) groups.sort(([a], [b]) => TRANSFORM_PROPERTIES.indexOf(a) - TRANSFORM_PROPERTIES.indexOf(b))
  return groups.flatMap(([property, group]): Outlet | Outlet[] => {
    if (Object.hasOwn(templates, property)) return group.map(variableOutlet)
    const isTransform = TRANSFORM_PROPERTIES.includes(property)
    const isWhole = group.some((track) => track.property === "transform")
    if (isAdditive && isTransform && !isWhole) return additiveOutlet(property, group)
    return {
      property,
      tracks: group,
      render: (values) => tidy(renderOnTarget(property, values, target), property),
    }
  })
}
