// Channels as Motion has them: they replace the element's `transform`, in Motion's order, and rest inline.
import { canAnimate } from "../../dom/support.ts"
import { BESIDE_OWN, hasChannel, type ChannelModel } from "../../element/model.ts"
import { stateOf, type ElementState } from "../../element/state.ts"
import { wrap } from "../../math.ts"
import { inFlight } from "../../native/overlay.ts"
import type { Arrangement } from "../../values/channels.ts"
import { toCssValue } from "../../values/properties.ts"
import type { Values } from "../../values/value.ts"

const TURNS = ["rotate", "rotateX", "rotateY", "rotateZ", "skew", "skewX", "skewY", "transform"]

const WHOLE: Arrangement = /* @__PURE__ */ [
  ["perspective", "x", "y", "z", "translateX", "translateY", "translateZ", "scale", "scaleX", "scaleY"],
  TURNS,
].flat()

/** CSS applies `translate`, then `scale`, then `transform`. That is Motion's order, with three clocks on the compositor. */
const SPREAD: Arrangement = /* @__PURE__ */ [["z", "translateZ"], TURNS].flat()

/** A perspective or a template comes before the movement, as do the page's own `rotate` and `scale`. */
function canSpread(state: ElementState): boolean {
  const { own, template, player, element } = state
  if (
    !player?.channels.length ||
    template ||
    hasChannel(state, "perspective") ||
    hasChannel(state, "transform")
  )
    return false
  return own?.values.rotate === "none" && own.values.scale === "none" && !inFlight.has(element)
}

function withUnits(values: Values): Record<string, string> {
  const given = WHOLE.filter((name) => values[name] !== undefined)
  const nameOf = (name: string): string => (name === "perspective" ? "transformPerspective" : name)
  return Object.fromEntries(given.map((name) => [nameOf(name), toCssValue(name, values[name]!)]))
}

/** The channels that a flat matrix comes to. */
function decompose({ a, b, c, d, e, f }: DOMMatrix): Values {
  const [scaleX, scaleY] = [Math.hypot(a, b), Math.hypot(c, d)]
  const rotate = wrap(0, 360, (Math.atan2(b, a) * 180) / Math.PI)
  return {
    x: e,
    y: f,
    translateX: e,
    translateY: f,
    scale: (scaleX + scaleY) / 2,
    scaleX,
    scaleY,
    rotate,
    rotateZ: rotate,
  }
}

export const MOTION_MODEL: ChannelModel = {
  aliases: { transformPerspective: "perspective" },
  replacesOwn: true,
  order: WHOLE,
  arrange: (state) => (canSpread(state) ? SPREAD : WHOLE),
  replace(values, arrangement, template) {
    // A plain `transform` stands for all of the channels.
    if (values.transform !== undefined) return `${values.transform}`
    const generated = BESIDE_OWN.replace(values, arrangement)
    return template?.(withUnits(values), generated === "none" ? "" : generated) ?? generated
  },
  // The page's own `transform` is about to be replaced, so it is where the first animation starts.
  startOf(element, channel) {
    const { overwritten, player } = stateOf(element)
    if (!canAnimate() || overwritten.transform || player?.channels.length || inFlight.has(element)) return
    const { transform } = getComputedStyle(element)
    return transform === "none" ? undefined : decompose(new DOMMatrix(transform))[channel]
  },
}
