// A layer's effects. Three have a counterpart in CSS or SVG, and the others are noted.
import { radians } from "../../figures/affine.ts"
import { group, type Figure } from "../../figures/figure.ts"
import { toHex } from "../../figures/hex.ts"
import { derive, greatestOf, type Varying } from "../../figures/varying.ts"
import { animate, listKind } from "./animate.ts"
import { listIn, textIn, type Fields } from "./fields.ts"
import { readColor } from "./paint.ts"
import { readNumber } from "./property.ts"
import { noteOn, type Scope } from "./scope.ts"

/** The type of the effects that draw nothing, and only hold values for expressions. Unknown effects have it too. */
const CONTROLS = 5
const CONTROL_NAME = /Control$|^Pseudo\/|^$/

const [FILL, DROP_SHADOW, BLUR] = [21, 25, 29]

/** The standard deviation of a blur, for each unit of the two effects' own settings. */
const [BLURRINESS, SOFTNESS] = [0.3, 0.25]

const effectsOf = ({ layer }: Scope): Fields[] => listIn(layer, "ef").filter(({ en }) => en !== 0)

/** An effect's settings are told apart only by their places. */
const settingOf = (effect: Fields, place: number): Fields => listIn(effect, "ef")[place] ?? {}

function numbersOf(effect: Fields, places: number[], scope: Scope): Varying<number>[] {
  return places.map((place) => readNumber(settingOf(effect, place), "v", scope))
}

/** The scope of a layer's content, whose colours a Fill effect replaces. */
export function withFillEffect(scope: Scope): Scope {
  const effect = effectsOf(scope).findLast(({ ty }) => ty === FILL)
  if (!effect || scope.overpaint) return scope
  return { ...scope, overpaint: { color: readColor(settingOf(effect, 2), "v", scope), scope } }
}

function addBlur(target: Figure, effect: Fields, scope: Scope): void {
  const [amount, axes] = numbersOf(effect, [0, 1], scope)
  if (greatestOf(axes) > 1) noteOn(scope, "its blur runs both ways, and not just one")
  const deviation = derive([amount], (given) => [Math.max(given, 0) * BLURRINESS])
  animate(
    target,
    "filter",
    deviation,
    listKind(scope.tolerance, ([size]) => `blur(${size}px)`),
    scope,
  )
}

function addShadow(target: Figure, effect: Fields, scope: Scope): void {
  const settings = derive(numbersOf(effect, [1, 2, 3, 4], scope), (strength, angle, reach, softness) => [
    reach * Math.sin(radians(angle)),
    -reach * Math.cos(radians(angle)),
    Math.max(softness, 0) * SOFTNESS,
    strength,
  ])
  // Levels count to 255 here, so that one tolerance suits them and the lengths.
  const numbers = derive([settings, readColor(settingOf(effect, 0), "v", scope)], (first, color) => [
    ...first,
    ...color.map((level) => level * 255),
  ])
  const write = ([x, y, blur, alpha, ...levels]: number[]): string => {
    const [color, opacity] = [levels, [alpha]].map((some) => toHex(some.map((level) => level / 255)))
    return `drop-shadow(${x}px ${y}px ${blur}px ${color}${opacity.slice(1, 3)})`
  }
  animate(target, "filter", numbers, listKind(scope.tolerance, write), scope)
}

const FILTERS = new Map<unknown, typeof addBlur>([
  [BLUR, addBlur],
  [DROP_SHADOW, addShadow],
])

/** `content` under the effects of the layer that is being read. Notes whatever else changes its look. */
export function withEffects(content: Figure[], scope: Scope): Figure[] {
  const { layer } = scope
  let shown = content
  for (const effect of effectsOf(scope)) {
    const name = textIn(effect, "nm")
    const addFilter = FILTERS.get(effect.ty)
    const isControl = effect.ty === CONTROLS && CONTROL_NAME.test(textIn(effect, "mn"))
    if (addFilter) {
      shown = [group(shown, { name: name || "Effect" })]
      addFilter(shown[0], effect, scope)
    } else if (!isControl && effect.ty !== FILL) noteOn(scope, `the effect “${name}” is left out`)
  }
  for (const style of listIn(layer, "sy"))
    noteOn(scope, `the layer style “${textIn(style, "nm")}” is left out`)
  if (layer.ddd) noteOn(scope, "it is a 3D layer, and is drawn flat")
  return shown
}
