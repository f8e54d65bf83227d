// The contents of a shape layer. A paint draws, and a modifier changes, every shape above it in its group, nested
// ones too. A modifier also reaches the paints above it, so all are read before any is drawn.
import { LIMITS } from "../../document/limits.ts"
import { isBareGroup, type Figure } from "../../figures/figure.ts"
import { derive } from "../../figures/varying.ts"
import { animate, OPACITY } from "./animate.ts"
import { addBlendMode } from "./blend-modes.ts"
import { Damage, listIn, numberIn, textIn, type Fields } from "./fields.ts"
import { MODIFIERS } from "./modifiers.ts"
import { PAINTS, paintShapes, type PlacedShape } from "./paint.ts"
import { PRIMITIVES, readPrimitive } from "./primitives.ts"
import { countCopies, readRepeater } from "./repeater.ts"
import { noteOn, type Scope } from "./scope.ts"
import { readTransform, scopeInside, transformed, type Transform } from "./transform.ts"
import { applyTrim } from "./trim.ts"

/** What a list of items has given so far. */
interface Contents {
  shapes: PlacedShape[]
  /** From the top down. Each draws one paint or group, once all modifiers have been applied. */
  drawings: (() => Figure | undefined)[]
}

const MERGE_MODES = [undefined, undefined, "add", "subtract", "intersect", "exclude"]

/** Items that draw nothing by themselves: a group's transform, and the style that paints nothing. */
const SILENT = new Set<unknown>(["tr", "no"])

const shownItems = (holder: Fields, name: string): Fields[] => listIn(holder, name).filter(({ hd }) => !hd)

function drawAll({ drawings }: Contents): Figure[] {
  return drawings.toReversed().flatMap((draw) => draw() ?? [])
}

function addGroup(
  contents: Contents,
  item: Fields,
  items: Fields[],
  transform: Transform,
  scope: Scope,
): void {
  const inner = readItems(items, scopeInside(transform, scope))
  for (const { shape, transforms } of inner.shapes)
    contents.shapes.push({ shape, transforms: [...transforms, transform] })
  contents.drawings.push(() => {
    const children = drawAll(inner)
    if (!children.length) return
    const drawn = transformed(children, transform, scope)
    animate(drawn, "opacity", transform.opacity, OPACITY, scope)
    addBlendMode(drawn, item, scope)
    const name = textIn(item, "nm")
    if (isBareGroup(drawn) && children.length === 1) return { ...children[0], name: name || children[0].name }
    scope.file.spend("layers", 1)
    return { ...drawn, name: name || "Group" }
  })
}

function applyModifier(item: Fields, { shapes }: Contents, scope: Scope): void {
  const reshape = MODIFIERS.get(item.ty)!(item, scope)
  for (const { shape } of shapes) {
    shape.outline = derive([shape.outline, reshape], (outline, change) => {
      const changed = outline.map(change)
      for (const { vertices } of changed) scope.file.spend("numbers", vertices.length * 50)
      return changed
    })
    shape.whole = undefined
  }
}

function noteUnread(item: Fields, { shapes }: Contents, scope: Scope): void {
  if (SILENT.has(item.ty)) return
  if (item.ty === "tw") return noteOn(scope, "a twist is left out")
  if (item.ty !== "mm")
    return noteOn(scope, `a shape of the unknown type “${textIn(item, "ty")}” is left out`)
  const mode = MERGE_MODES[numberIn(item, "mm", 1)]
  if (mode && shapes.length > 1) noteOn(scope, `paths are not merged (${mode}), as in the web players`)
}

function addItem(contents: Contents, item: Fields, scope: Scope): void {
  const { ty } = item
  if (ty === "gr") {
    const items = shownItems(item, "it")
    const transform = readTransform(items.findLast((inner) => inner.ty === "tr") ?? {}, scope)
    addGroup(contents, item, items, transform, scope)
  } else if (PRIMITIVES.has(ty)) {
    const shape = { name: textIn(item, "nm") || "Path", outline: readPrimitive(item, scope) }
    contents.shapes.push({ shape, transforms: [] })
  } else if (PAINTS.has(ty)) {
    const above = [...contents.shapes]
    contents.drawings.push(() => paintShapes(item, above, scope))
  } else if (ty === "tm") {
    const shapes = contents.shapes.map(({ shape }) => shape)
    applyTrim(item, shapes, scope)
  } else if (MODIFIERS.has(ty)) applyModifier(item, contents, scope)
  else noteUnread(item, contents, scope)
}

function readItems(items: Fields[], scope: Scope): Contents {
  const contents: Contents = { shapes: [], drawings: [] }
  const place = items.findLastIndex(({ ty }) => ty === "rp")
  const copies = place < 0 ? [] : readRepeater(items[place], scope)
  for (const [index, transform] of copies.entries())
    addGroup(contents, { nm: `Copy ${index + 1}` }, items.slice(0, place), transform, scope)
  for (const item of items.slice(place + 1)) addItem(contents, item, scope)
  return contents
}

/** How many shapes and groups `items` come to, with every copy that their repeaters make. */
function countShapes(items: Fields[], scope: Scope, depth: number): number {
  if (depth + items.filter(({ ty }) => ty === "rp").length > LIMITS.nesting)
    throw new Damage(`Its groups are nested more than ${LIMITS.nesting} levels deep`)
  return items.reduce((count, item) => {
    if (item.ty === "rp") return (count + 1) * countCopies(item, scope)
    if (item.ty === "gr") return count + 1 + countShapes(shownItems(item, "it"), scope, depth + 1)
    return count + Number(PRIMITIVES.has(item.ty))
  }, 0)
}

/** What the `shapes` of a layer or a glyph draw. */
export function drawShapeList(holder: Fields, scope: Scope): Figure[] {
  const items = shownItems(holder, "shapes")
  const count = countShapes(items, scope, 0)
  if (count > LIMITS.layers)
    throw new Damage(`With its repeaters it has more than ${LIMITS.layers.toLocaleString("en")} shapes`)
  scope.file.spend("numbers", count * 200)
  return drawAll(readItems(items, scope))
}
