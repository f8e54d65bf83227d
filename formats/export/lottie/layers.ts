// A tree as Lottie's layers. Whatever is only shapes stays in one layer, as nested groups, which inherit opacity. A
// matte, a blend mode or a picture needs a layer of its own, and the transforms around it are then repeated there.
import type { Json } from "./context.ts"
import { shapeGroup } from "./shapes.ts"
import { NEUTRAL } from "./transforms.ts"
import type { Branch } from "./tree.ts"

/** What the layers of one file share. */
export interface Stack {
  width: number
  height: number
  frames: number
  assets: Json[]
}

/** A layer, and the layers that go with it. Those get their numbers when all are known. */
interface Layer {
  fields: Json
  /** The transforms of its parents, from the outermost in. */
  parents?: Json[]
  matte?: { mode: number; layer: Layer }
}

const [PRECOMP, PICTURE, NULL, SHAPES] = [0, 2, 3, 4]

function countShapes({ shapes, children }: Branch): number {
  return children.reduce((count, child) => count + countShapes(child), shapes ? 1 : 0)
}

/** Some players fade each shape of a group by itself, so that they show through one another. All fade a precomp as one. */
const fadesAsOne = (branch: Branch): boolean => Boolean(branch.isTranslucent) && countShapes(branch) > 1

function isPlain(branch: Branch): boolean {
  const { mattes, picture, blendMode, children } = branch
  return !mattes.length && !picture && !blendMode && !fadesAsOne(branch) && children.every(isPlain)
}

/** `items` inside `transforms`, in as many groups as it takes. */
function wrapped(items: Json[], transforms: Json[], name?: string): Json[] {
  return transforms.reduceRight(
    (inner, transform, index) => [shapeGroup(inner, transform, index ? undefined : name)],
    items,
  )
}

function itemsOf({ shapes, children }: Branch): Json[] {
  return shapes ?? children.toReversed().flatMap(groupOf)
}

function groupOf(branch: Branch): Json[] {
  const { transforms, opacity, name, shapes } = branch
  if (!transforms.length && !opacity && !shapes && !name) return itemsOf(branch)
  const [outermost = NEUTRAL, ...inner] = transforms
  return wrapped(itemsOf(branch), [{ ...outermost, ...(opacity && { o: opacity }) }, ...inner], name)
}

/** A layer's own transform is the first of `transforms`. */
function shapeLayer(branch: Branch, around: Json[]): Layer {
  const [outermost = NEUTRAL, ...inner] = [...around, ...branch.transforms]
  const ks = { ...outermost, ...(branch.opacity && { o: branch.opacity }) }
  return { fields: { ty: SHAPES, nm: branch.name, ks, shapes: wrapped(itemsOf(branch), inner) } }
}

function pictureLayer(
  { address, size }: NonNullable<Branch["picture"]>,
  transforms: Json[],
  { assets }: Stack,
): Layer {
  if (!assets.some(({ p }) => p === address))
    assets.push({ id: `image_${assets.length}`, w: size[0], h: size[1], u: "", p: address, e: 1 })
  const refId = assets.find(({ p }) => p === address)!.id
  return {
    fields: { ty: PICTURE, nm: "Picture", refId, ks: transforms.at(-1) ?? NEUTRAL },
    parents: transforms.slice(0, -1),
  }
}

/** A precomp is as large as the file and is never moved, so it cuts nothing off. */
function precompose(layers: Layer[], stack: Stack, name?: string): Layer {
  const written = writeLayers(layers, stack)
  const id = `comp_${stack.assets.length}`
  stack.assets.push({ id, layers: written })
  return { fields: { ty: PRECOMP, nm: name, refId: id, w: stack.width, h: stack.height, ks: NEUTRAL } }
}

/** `layers` as one that can still be given a matte. */
function asOne(layers: Layer[], stack: Stack, name?: string): Layer {
  return layers.length === 1 && !layers[0].matte && !layers[0].fields.bm
    ? layers[0]
    : precompose(layers, stack, name)
}

/** Neighbours that are only shapes share a layer, so that the transforms around them are written once. */
function layersOfAll(branches: Branch[], around: Json[], stack: Stack): Layer[] {
  const runs: Branch[][] = []
  for (const branch of branches) {
    const last = runs.at(-1)
    if (last && isPlain(last[0]) && isPlain(branch)) last.push(branch)
    else runs.push([branch])
  }
  return runs.flatMap((run) =>
    layersOf(run.length > 1 ? { transforms: [], mattes: [], children: run } : run[0], around, stack),
  )
}

function layersOf(branch: Branch, around: Json[], stack: Stack): Layer[] {
  const { name, picture, opacity, blendMode, mattes } = branch
  const transforms = [...around, ...branch.transforms]
  const bare = { ...branch, mattes: [], blendMode: undefined }
  let layers = isPlain(bare)
    ? [shapeLayer(bare, around)]
    : picture
      ? [pictureLayer(picture, transforms, stack)]
      : layersOfAll(branch.children, transforms, stack)
  if (opacity && !isPlain(bare)) {
    const { fields } = precompose(layers, stack, name)
    layers = [{ fields: { ...fields, ks: { ...NEUTRAL, o: opacity } } }]
  }
  for (const { mode, content } of mattes) {
    const matte = asOne(layersOfAll(content, transforms, stack), stack, "Matte")
    layers = [{ ...asOne(layers, stack, name), matte: { mode, layer: matte } }]
  }
  if (!blendMode) return layers
  const blended = asOne(layers, stack, name)
  return [{ ...blended, fields: { ...blended.fields, bm: blendMode } }]
}

/** Numbers `layers` and lists them from the top down. A matte goes right above its layer, where old players look for it. */
function writeLayers(layers: Layer[], { frames }: Stack): Json[] {
  const written: Json[] = []
  const nulls: Json[] = []
  let count = 0
  const add = (list: Json[], fields: Json, parent?: number): number => {
    list.push({ ...fields, nm: fields.nm ?? "Layer", ind: ++count, parent, ip: 0, op: frames, st: 0 })
    return count
  }
  const write = ({ fields, parents = [] }: Layer, extras: Json): number => {
    const parent = parents.reduce<number | undefined>(
      (outer, ks) => add(nulls, { ty: NULL, nm: "Parent", ks }, outer),
      undefined,
    )
    return add(written, { ...fields, ...extras }, parent)
  }
  for (const layer of layers.toReversed()) {
    const { matte } = layer
    write(layer, matte ? { tt: matte.mode, tp: write(matte.layer, { td: 1 }) } : {})
  }
  return [...written, ...nulls]
}

/** The layers of a file. Each of `branches` has at least one of its own, under its name. */
export function stackLayers(branches: Branch[], stack: Stack): Json[] {
  return writeLayers(
    branches.flatMap((branch) => layersOf(branch, [], stack)),
    stack,
  )
}
