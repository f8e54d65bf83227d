// The layers of a composition as figures.
import { InputError } from "../../document/input-error.ts"
import { onClock } from "../../figures/clock.ts"
import { figure, group, isBareGroup, type Figure } from "../../figures/figure.ts"
import { derive, samplesOf } from "../../figures/varying.ts"
import { animate, COLOR, OPACITY } from "./animate.ts"
import { addBlendMode } from "./blend-modes.ts"
import { withEffects, withFillEffect } from "./effects.ts"
import { Damage, fieldsIn, listIn, numberIn, textIn, type Fields } from "./fields.ts"
import { defineMatte, withMasks } from "./masks.ts"
import { layerName, noteOn, type Scope } from "./scope.ts"
import { drawShapeList } from "./shapes.ts"
import { drawTextLayer } from "./text.ts"
import { clockInside, presenceOf } from "./timing.ts"
import { readTransform, scopeInside, transformed, type Transform } from "./transform.ts"

/** The scope of a composition, before any of its layers is chosen. */
export type CompositionScope = Omit<Scope, "layer">

function sizeOf(fields: Fields, width: string, height: string): Record<string, string> {
  return {
    width: `${Math.max(numberIn(fields, width), 0)}`,
    height: `${Math.max(numberIn(fields, height), 0)}`,
  }
}

function drawPrecomp(scope: Scope): Figure[] {
  const { file, layer } = scope
  const asset = file.assets.get(textIn(layer, "refId"))
  if (!asset) noteOn(scope, "its precomp is missing from the file")
  const composition = { name: textIn(asset ?? {}, "nm"), layers: listIn(asset ?? {}, "layers") }
  const content = drawComposition({ ...scope, composition, clock: clockInside(scope) })
  if (!content.length || !layer.w || !layer.h) return content
  const frame = figure("clipPath", { children: [figure("rect", { attributes: sizeOf(layer, "w", "h") })] })
  return [group(content, { attributes: { "clip-path": file.define(frame) } })]
}

function drawSolid({ layer, overpaint }: Scope): Figure[] {
  const [fill = "#000"] = /^#([\da-f]{6}|[\da-f]{3})/i.exec(textIn(layer, "sc")) ?? []
  const solid = figure("rect", { name: "Solid", attributes: sizeOf(layer, "sw", "sh"), style: { fill } })
  if (overpaint) animate(solid, "fill", overpaint.color, COLOR, overpaint.scope)
  return [solid]
}

function drawImage(scope: Scope): Figure[] {
  const given = scope.file.assets.get(textIn(scope.layer, "refId")) ?? {}
  const slot = fieldsIn(fieldsIn(scope.file.root, "slots"), textIn(given, "sid"))
  const asset = { ...given, ...fieldsIn(slot, "p") }
  const address = textIn(asset, "p")
  const href = /^data:image\//i.test(address) ? address : scope.file.findPicture(address)
  if (!href) {
    noteOn(scope, `its picture “${address.slice(0, 60)}” is not in the file. Export with the images embedded`)
    return []
  }
  if (scope.overpaint) noteOn(scope, "its picture keeps its own colours under a Fill effect")
  const size = asset.w && asset.h ? sizeOf(asset, "w", "h") : {}
  return [figure("image", { attributes: { ...size, preserveAspectRatio: "xMidYMid slice", href } })]
}

/** What each type of layer draws, by its number. A null layer is only a parent. */
const CONTENTS = new Map<unknown, (scope: Scope) => Figure[]>([
  [0, drawPrecomp],
  [1, drawSolid],
  [2, drawImage],
  [3, () => []],
  [4, (scope) => drawShapeList(scope.layer, scope)],
  [5, drawTextLayer],
])

const OTHER_TYPES = new Map<unknown, string>([
  [6, "sound"],
  [13, "a camera"],
  [15, "data"],
])

/** Runs `read`, and adds the layer's name to any fault that it finds in the file. */
function inLayer<Result>(layer: Fields, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof Damage)) throw error
    throw new InputError(`The layer “${layerName(layer).slice(0, 60)}” cannot be read. ${error.message}`)
  }
}

/** The parents of a layer, from the outermost in. */
function ancestorsOf({ layer, composition }: Scope): Fields[] {
  const ancestors: Fields[] = []
  for (let child = layer; child.parent !== undefined && child.parent !== null; child = ancestors[0]) {
    const parent = composition.layers.find(({ ind }) => ind === child.parent)
    if (!parent) break
    if (parent === layer || ancestors.includes(parent)) throw new Damage("It is its own parent")
    ancestors.unshift(parent)
  }
  return ancestors
}

function transformOf(scope: Scope): Transform {
  const { layer } = scope
  return inLayer(layer, () => readTransform(fieldsIn(layer, "ks"), scope, numberIn(layer, "ao") === 1))
}

/** A layer's figure, and the layers whose transforms still have to go around it, from the outermost in. */
interface Drawn {
  figure: Figure
  ancestors: Fields[]
}

function drawLayer(outer: Scope): Drawn | undefined {
  const { layer, file, clock } = outer
  const draw = CONTENTS.get(layer.ty)
  if (!draw) noteOn(outer, `${OTHER_TYPES.get(layer.ty) ?? "a layer of an unknown type"} is left out`)
  const presence = presenceOf(outer)
  if (!draw || !samplesOf(onClock(presence, clock)).includes(1)) return

  const ancestors = ancestorsOf(outer)
  const scope = ancestors.reduce(
    (around, parent) => scopeInside(transformOf({ ...around, layer: parent }), around),
    outer,
  )
  const transform = transformOf(scope)
  const inner = scopeInside(transform, scope)
  const content = draw(withFillEffect(inner))
  if (!content.length) return
  file.spend("layers", 1)
  const drawn = {
    ...transformed(withEffects(withMasks(content, inner), inner), transform, scope),
    name: layerName(layer),
  }
  const opacity = derive([transform.opacity, presence], (own, shown) => own * shown)
  animate(drawn, "opacity", opacity, OPACITY, scope)
  return { figure: drawn, ancestors }
}

/**
 * Puts each figure inside the transforms of its parents, without their opacity. Nesting it in the parent's own
 * figure would change what lies on top, so only neighbours share a parent's group.
 */
function withParents(layers: Drawn[], scope: CompositionScope): Figure[] {
  const figures: Figure[] = []
  for (let start = 0, end = 1; start < layers.length; start = end++) {
    const [parent] = layers[start].ancestors
    if (!parent) {
      figures.push(layers[start].figure)
      continue
    }
    while (layers[end]?.ancestors[0] === parent) end++
    const own = { ...scope, layer: parent }
    const transform = transformOf(own)
    const family = layers
      .slice(start, end)
      .map((child) => ({ ...child, ancestors: child.ancestors.slice(1) }))
    const moved = transformed(withParents(family, scopeInside(transform, own)), transform, own)
    scope.file.spend("layers", 1)
    figures.push(...(isBareGroup(moved) ? moved.children : [{ ...moved, name: layerName(parent) }]))
  }
  return figures
}

/** The layer that is the matte of the one at `index`: the one that it names, or else the one above it. */
function matteOf(layers: Fields[], index: number): Fields | undefined {
  const { tt, tp } = layers[index]
  if (!tt) return
  return tp === undefined ? layers[index - 1] : layers.find(({ ind }) => ind === tp)
}

/** A layer with its matte. The matte is in the composition's space, so it goes around the layer's parents. */
function drawMatted(scope: Scope, matted: Fields[] = []): Drawn | undefined {
  const { layer, composition } = scope
  if (matted.includes(layer)) throw new Damage("It is its own matte")
  const drawn = inLayer(layer, () => drawLayer(scope))
  const source = matteOf(composition.layers, composition.layers.indexOf(layer))
  if (!drawn || !source) return drawn
  const matte = drawMatted({ ...scope, layer: source, overpaint: undefined }, [...matted, layer])
  const mask = defineMatte(withParents(matte ? [matte] : [], scope), numberIn(layer, "tt"), scope)
  return { figure: group(withParents([drawn], scope), { attributes: { mask } }), ancestors: [] }
}

/** The figures of a composition, from the bottom up. */
export function drawComposition(scope: CompositionScope): Figure[] {
  const { layers } = scope.composition
  const unnamedMattes = new Set(layers.map(({ tp }, index) => tp === undefined && matteOf(layers, index)))
  const shown = layers.filter((layer) => !layer.hd && !layer.td && !unnamedMattes.has(layer))
  const drawn = shown.flatMap((layer) =>
    inLayer(layer, () => {
      const own = drawMatted({ ...scope, layer })
      if (own) addBlendMode(own.figure, layer, { ...scope, layer })
      return own ?? []
    }),
  )
  return withParents(drawn.reverse(), scope)
}
