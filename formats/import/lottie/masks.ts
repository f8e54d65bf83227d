// The masks of a layer, and the matte that another layer gives it.
import { figure, group, type Figure } from "../../figures/figure.ts"
import { blackening } from "../../figures/inverted-matte.ts"
import { derive, greatestOf, isConstant, samplesOf } from "../../figures/varying.ts"
import { animate, numberKind, OPACITY, outlineKind } from "./animate.ts"
import { listIn, textIn, type Fields } from "./fields.ts"
import { readPath } from "./primitives.ts"
import { readNumber, readPart, readVector } from "./property.ts"
import { noteOn, type Scope } from "./scope.ts"

/** Stands for the whole plane. A browser draws only what can be seen of it. */
const EVERYWHERE = { x: "-10000", y: "-10000", width: "30000", height: "30000" }

const plane = (fill: string): Figure => figure("rect", { attributes: { ...EVERYWHERE, fill } })

function defineMask(children: Figure[], { file }: Scope, attributes: Record<string, string> = {}): string {
  return file.define(
    figure("mask", { attributes: { maskUnits: "userSpaceOnUse", ...EVERYWHERE, ...attributes }, children }),
  )
}

function maskPath(mask: Fields, scope: Scope): Figure {
  const path = figure("path", { name: textIn(mask, "nm") || "Mask" })
  const outline = derive([readPath(mask, "pt", scope)], (contour) => [contour])
  animate(path, "d", outline, outlineKind(scope), scope)
  return path
}

/** A mask as white on nothing. Its expansion is a stroke, which is black where it takes away. */
function whiteShape(mask: Fields, scope: Scope): Figure {
  const path = maskPath(mask, scope)
  path.attributes.fill = "#fff"
  const expansion = readNumber(mask, "x", scope)
  const amounts = samplesOf(expansion)
  if (amounts.every((amount) => !amount)) return path
  const grows = greatestOf(expansion) > 0
  const width = derive([expansion], (amount) => Math.max(grows ? 2 * amount : -2 * amount, 0))
  Object.assign(path.style, { stroke: grows ? "#fff" : "#000", strokeLinejoin: "round" })
  animate(path, "strokeWidth", width, numberKind(scope.tolerance), scope)
  return path
}

/** Paints `fill` wherever one mask covers, as strongly as it covers. */
function coverage(mask: Fields, fill: "#fff" | "#000", isInverted: boolean, scope: Scope): Figure {
  const shape = whiteShape(mask, scope)
  const isPlain = !isInverted && shape.style.stroke !== "#000"
  const paint = (target: Figure, color: string): Figure => {
    target.attributes.fill = color
    if (target.style.stroke) target.style.stroke = target.style.stroke === "#fff" ? color : "#fff"
    return target
  }
  const covering = isPlain ? paint(shape, fill) : plane(fill)
  if (!isPlain)
    covering.attributes.mask = defineMask(isInverted ? [plane("#fff"), paint(shape, "#000")] : [shape], scope)
  animate(covering, "opacity", readPart(mask, "o", scope, 1), OPACITY, scope)
  return covering
}

/** Each mask adds to, takes from or intersects what those before it have left. */
function combineMasks(masks: Fields[], scope: Scope): Figure[] {
  const startsEmpty = !/^[sid]$/.test(textIn(masks[0], "mode"))
  let shown = startsEmpty ? [] : [plane("#fff")]
  for (const mask of masks) {
    const mode = textIn(mask, "mode")
    const cover = (fill: "#fff" | "#000"): Figure => coverage(mask, fill, Boolean(mask.inv), scope)
    if (mode === "i" || mode === "d") {
      shown = [group(shown, { attributes: { mask: defineMask([cover("#fff")], scope) } })]
    } else if (mode === "f" && shown.length) {
      shown.push({ ...cover("#fff"), style: { mixBlendMode: "difference" } })
    } else shown.push(cover(mode === "s" ? "#000" : "#fff"))
  }
  return shown
}

function onlyClips(mask: Fields, scope: Scope): boolean {
  const isStill = derive(
    [readPart(mask, "o", scope, 1), readNumber(mask, "x", scope)],
    (opacity, expansion) => opacity >= 1 && !expansion,
  )
  return textIn(mask, "mode") === "a" && !mask.inv && isConstant(isStill) && isStill.at(0)
}

/** `content` inside the masks of the layer that is being read. */
export function withMasks(content: Figure[], scope: Scope): Figure[] {
  const masks = listIn(scope.layer, "masksProperties")
    .filter(({ mode }) => mode !== "n")
    .map((mask) => (mask.mode ? mask : { ...mask, mode: "i" }))
  if (!masks.length) return content
  scope.file.spend("layers", masks.length)
  if (
    masks.some((mask) =>
      samplesOf(readVector(mask, "f", scope))
        .flat()
        .some(Boolean),
    )
  )
    noteOn(scope, "the feather of a mask is left out")
  if (!masks.every((mask) => onlyClips(mask, scope)))
    return [group(content, { attributes: { mask: defineMask(combineMasks(masks, scope), scope) } })]
  const clip = figure("clipPath", { children: masks.map((mask) => maskPath(mask, scope)) })
  return [group(content, { attributes: { "clip-path": scope.file.define(clip) } })]
}

const [ALPHA, INVERTED_ALPHA, LUMA] = [1, 2, 3]

/** Defines the mask that `matte` makes in one of Lottie's four modes, and returns the reference to it. */
export function defineMatte(matte: Figure[], mode: number, scope: Scope): string {
  if (mode === ALPHA) return defineMask(matte, scope, { "mask-type": "alpha" })
  if (mode === LUMA) return defineMask(matte, scope)
  const filter = scope.file.define(blackening(mode === INVERTED_ALPHA ? "alpha" : "luma"))
  return defineMask([plane("#fff"), group(matte, { attributes: { filter } })], scope)
}
