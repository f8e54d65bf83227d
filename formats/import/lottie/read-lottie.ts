// A Lottie animation as a document: one markup layer of SVG, with a part for each layer, group and shape.
import type { Clip, KeyspringDocument, Marker } from "keyspring"
import { round } from "keyspring/studio"
import { InputError } from "../../document/input-error.ts"
import { LimitError, LIMITS } from "../../document/limits.ts"
import { readDocumentValue } from "../../document/read.ts"
import { assemble, figure, type Figure } from "../../figures/figure.ts"
import { claimName, slug } from "../../names.ts"
import { Damage, isFields, listIn, numberIn, textIn, type Fields } from "./fields.ts"
import { drawComposition } from "./layers.ts"
import { checkPrecomps } from "./precomps.ts"
import type { LottieFile } from "./scope.ts"

export interface LottieOptions {
  note(message: string): void
  /** What the document is called, if not by the animation's own name. */
  name?: string
  /** Players loop an animation unless its archive says otherwise. */
  loops?: boolean
  findPicture?: LottieFile["findPicture"]
}

/** A point may stray by this part of the drawing's size, which is a quarter of a pixel when it is shown at 500. */
const PRECISION = 1 / 2000

/** The most that one file may come to. `numbers` bounds the time that it takes, at some ten seconds. */
const ALLOWANCES = {
  layers: { most: LIMITS.layers, excess: `more than ${LIMITS.layers.toLocaleString("en")} layers` },
  keyframes: {
    most: LIMITS.keyframes,
    excess: `more than ${LIMITS.keyframes.toLocaleString("en")} keyframes`,
  },
  numbers: { most: 150_000_000, excess: "more points and repeats than a document can hold" },
}

function createAccount(): LottieFile["spend"] {
  const spent = { layers: 0, keyframes: 0, numbers: 0 }
  return (kind, amount) => {
    spent[kind] += amount
    if (spent[kind] > ALLOWANCES[kind].most)
      throw new LimitError(`The animation has ${ALLOWANCES[kind].excess}`)
  }
}

/** Collects definitions in `figures`. Those that stand still and are alike are kept once. */
function createDefiner(figures: Figure[], prefix: string): LottieFile["define"] {
  const ids = new Set<string>()
  const known = new Map<string, string>()
  return (definition) => {
    const key = JSON.stringify(definition)
    if (!known.has(key)) {
      const id = claimName(`${prefix}-${slug(definition.tag, "")}`, ids)
      figures.push({ ...definition, attributes: { id, ...definition.attributes } })
      known.set(key, `url(#${id})`)
    }
    return known.get(key)!
  }
}

function positiveIn(root: Fields, name: string, meaning: string): number {
  const value = numberIn(root, name)
  if (value > 0) return value
  throw new Damage(`Its ${meaning} ("${name}") must be above 0`)
}

/** Some tools keep a marker's settings as JSON in its comment. */
function markerName(marker: Fields): string {
  const comment = textIn(marker, "cm")
  return (/^\s*\{.*"name"\s*:\s*"([^"]*)"/s.exec(comment)?.[1] ?? comment).trim() || "Marker"
}

/** A marker that lasts also gets one at its end. */
function readMarkers({ root, frameRate, duration }: LottieFile): Marker[] {
  return listIn(root, "markers")
    .flatMap((marker) => {
      const start = {
        time: (numberIn(marker, "tm") - numberIn(root, "ip")) / frameRate,
        name: markerName(marker),
      }
      const length = numberIn(marker, "dr") / frameRate
      return length > 0 ? [start, { time: start.time + length, name: `${start.name} end` }] : [start]
    })
    .map(({ time, name }) => ({ time: round(time, 5), name }))
    .filter(({ time }) => time >= 0 && time <= duration + 1e-5)
}

function openFile(root: Fields, define: LottieFile["define"], options: LottieOptions): LottieFile {
  const frameRate = positiveIn(root, "fr", "frame rate")
  const duration = (numberIn(root, "op") - numberIn(root, "ip")) / frameRate
  if (duration <= 0) throw new Damage('Its last frame ("op") must come after its first ("ip")')
  if (duration > LIMITS.seconds) throw new LimitError(`The animation lasts more than ${LIMITS.seconds} s`)
  const assets = new Map(listIn(root, "assets").map((asset) => [textIn(asset, "id"), asset]))
  const main = { name: textIn(root, "nm"), layers: listIn(root, "layers") }
  checkPrecomps(main.layers, assets)
  const { note, findPicture = () => undefined } = options
  return { root, main, frameRate, duration, assets, findPicture, define, note, spend: createAccount() }
}

function convert(root: Fields, options: LottieOptions): KeyspringDocument {
  const [width, height] = [positiveIn(root, "w", "width"), positiveIn(root, "h", "height")]
  const name = options.name || textIn(root, "nm") || "Lottie"
  const definitions: Figure[] = []
  const file = openFile(root, createDefiner(definitions, slug(name, "lottie").slice(0, 24)), options)
  const content = drawComposition({
    file,
    composition: file.main,
    clock: [{ start: 0, end: file.duration, from: numberIn(root, "ip"), to: numberIn(root, "op") }],
    tolerance: Math.max(width, height) * PRECISION,
  })
  const drawing = figure("svg", {
    attributes: { viewBox: `0 0 ${width} ${height}`, width: "100%", height: "100%", fill: "none" },
    style: { display: "block", isolation: "isolate" },
    children: [...(definitions.length ? [figure("defs", { children: definitions })] : []), ...content],
  })

  const { nodes, parts, tracks } = assemble([drawing], new Set(["drawing"]))
  const markers = readMarkers(file)
  const clip: Clip = {
    name: "main",
    duration: round(file.duration, 5),
    ...(options.loops !== false && tracks.length > 0 && { repeat: "infinite" }),
    ...(markers.length > 0 && { markers }),
    tracks,
  }
  const style = { left: 0, top: 0, width, height }
  return {
    version: 1,
    name,
    stage: { width, height, background: "transparent" },
    layers: [{ id: "drawing", name, type: "markup", style, nodes, children: parts }],
    clips: [clip],
  }
}

/** The document of a parsed Lottie file. Throws an `InputError` if the file is damaged or too large. */
export function readLottie(root: unknown, options: LottieOptions): KeyspringDocument {
  try {
    if (!isFields(root) || !root.layers) throw new Damage("It has no layers")
    return readDocumentValue(convert(root, options))
  } catch (error) {
    throw error instanceof Damage ? new InputError(`The Lottie file is damaged. ${error.message}`) : error
  }
}
