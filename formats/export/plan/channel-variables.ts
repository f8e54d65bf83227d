// `x` and `y` are one CSS property, so a clip that moves one would undo a clip that moves the other. Where that can
// happen, each channel is animated as a variable of its own, and the property is made of the variables.
import { CHANNELS, toCssValue, unitOf } from "keyspring/studio"
import { groupBy } from "../../group-by.ts"
import { CHANNEL_VARIABLE_PREFIX } from "../conventions.ts"
import type { Registration } from "./effects.ts"
import { placeOf, renderOnTarget } from "./own-transform.ts"
import { elementKey, type ClipPlan, type Plan, type Styles, type Target, type TargetTrack } from "./plan.ts"

/** What one clip does with the channels of one CSS property. */
interface Use {
  channels: string[]
  /** Set for a clip that plays once on load: the channels that it does not leave at rest. */
  leaves?: string[]
  /** It is a state whose channels do not make one move together, so each must be taken over by itself. */
  isUneven?: boolean
}

const SHARED_PROPERTIES = ["translate", "scale", "transform"]

const SYNTAXES: Record<string, string> = { px: "<length-percentage>", deg: "<angle>", "": "<number>" }

const rhythmOf = ({ segments, takesOver }: TargetTrack): string =>
  JSON.stringify([takesOver, segments.map(({ start, gap, ease }) => [start, gap, ease])])

function useOf(cssProperty: string, target: Target, clip: ClipPlan): Use {
  const tracks = target.tracks.filter(({ property }) => placeOf(property, target) === cssProperty)
  const away = tracks.filter(({ property, keyframes }) => keyframes.at(-1)?.value !== CHANNELS[property]?.[1])
  const isEntrance = clip.trigger.type === "load" && !clip.spansWhole
  return {
    channels: tracks.map(({ property }) => property).sort(),
    isUneven: clip.state?.pose === clip && new Set(tracks.map(rhythmOf)).size > 1,
    leaves: isEntrance ? away.map(({ property }) => property) : undefined,
  }
}

function interfere(one: Use, other: Use): boolean {
  if (one.isUneven) return true
  const [entrance, later] = one.leaves ? [one, other] : [other, one]
  if (entrance.leaves && !later.leaves) return entrance.leaves.some((name) => !later.channels.includes(name))
  return `${one.channels}` !== `${other.channels}`
}

/** The value of a CSS property that is made of a variable for each of `channels`. */
function templateOf(cssProperty: string, channels: string[], target: Target): string {
  const variables = channels.map((name) => {
    const rest = name === "perspective" ? "none" : toCssValue(name, CHANNELS[name]![1])
    return [name, `var(${CHANNEL_VARIABLE_PREFIX}${name}, ${rest})`]
  })
  return renderOnTarget(cssProperty, Object.fromEntries(variables), target)
}

/** By `elementKey`: the CSS properties whose channels go through variables, each with its value. */
export function planChannelTemplates({ clips, additive }: Plan): Map<string, Styles> {
  const templates = new Map<string, Styles>()
  const moves = additive ? [] : clips.flatMap((clip) => clip.targets.map((target) => ({ clip, target })))
  for (const [key, own] of groupBy(moves, ({ target }) => elementKey(target))) {
    for (const cssProperty of own.length > 1 ? SHARED_PROPERTIES : []) {
      const all = own.map(({ target, clip }) => useOf(cssProperty, target, clip))
      const distinct = new Map(all.map((use) => [JSON.stringify(use), use]))
      const uses = [...distinct.values()].filter(({ channels }) => channels.length)
      const channels = [...new Set(uses.flatMap((use) => use.channels))]
      if (channels.includes("transform") || !uses.some((one) => uses.some((other) => interfere(one, other))))
        continue
      templates.set(key, {
        ...templates.get(key),
        [cssProperty]: templateOf(cssProperty, channels, own[0].target),
      })
    }
  }
  return templates
}

export function channelRegistration(channel: string): Registration {
  return {
    name: CHANNEL_VARIABLE_PREFIX + channel,
    syntax: SYNTAXES[unitOf(channel)],
    // No length stands for no perspective, but a very long one looks the same.
    initialValue: channel === "perspective" ? "1e6px" : toCssValue(channel, CHANNELS[channel]![1]),
    inherits: false,
  }
}
