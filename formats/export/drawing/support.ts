// Whether a block can be drawn as shapes. Whatever is not listed here is beyond that, so nothing is dropped in silence.
import { toCssName } from "keyspring/studio"
import { samplesOf } from "../../figures/varying.ts"
import { splitValue } from "../../import/values.ts"
import { readGradient } from "../../scene/gradients.ts"
import type { Block } from "./blocks.ts"
import { colorOf, pixelsOf, type Look } from "./look.ts"
import { shownText } from "./typeset.ts"

type Test = (value: string) => boolean

const matching =
  (pattern: RegExp): Test =>
  (value) =>
    pattern.test(value)

const anything: Test = (value) => !/\b(var|env)\(/.test(value)
const isLength: Test = (value) => pixelsOf(value, 100) !== undefined
const isColor: Test = (value) => Boolean(colorOf(value, "#000"))

function isGradient(value: string): boolean {
  const gradient = readGradient(value)
  return (
    gradient !== undefined && gradient.kind !== "conic" && gradient.stops.every(({ color }) => isColor(color))
  )
}

function isShadow(value: string): boolean {
  return splitValue(value, " ").every((word) => word === "inset" || isLength(word) || isColor(word))
}

const eachOf =
  (test: Test): Test =>
  (value) =>
    value === "none" || splitValue(value, ",").every(test)

const SUPPORTED: [property: RegExp, test: Test][] = [
  [
    /^(top|right|bottom|left|(min-|max-)?(width|height)|flex-basis)$/,
    (value) => isLength(value) || /^(auto|none|(max|fit)-content)$/.test(value),
  ],
  [/^(padding-\w+|(row|column)-gap|border-\w+-width|font-size|stroke-width)$/, isLength],
  [/^margin-\w+$/, (value) => isLength(value) || value === "auto"],
  [/^border-.*-radius$/, (value) => splitValue(value, " ").every(isLength)],
  [/^(color|background-color|border-\w+-color)$/, isColor],
  [/^border-\w+-style$/, matching(/^(solid|none|hidden)$/)],
  [/^background-image$/, eachOf(isGradient)],
  [/^background-(position|size)$/, eachOf(matching(/^(0% 0%|auto)$/))],
  [/^(fill|stroke)$/, (value) => value === "none" || isColor(value) || isGradient(value)],
  [/^box-shadow$/, eachOf(isShadow)],
  [/^clip-path$/, matching(/^(none|(inset|circle|ellipse|polygon|path)\([^()]*\))$/)],
  [/^position$/, matching(/^(absolute|relative)$/)],
  [/^display$/, matching(/^(block|(inline-)?flex|none)$/)],
  [/^flex-direction$/, matching(/^(row|column)$/)],
  [/^flex-wrap$/, matching(/^nowrap$/)],
  [/^align-(items|self)$/, matching(/^(stretch|normal|center|(flex-)?(start|end))$/)],
  [/^overflow$/, matching(/^(visible|hidden|clip)$/)],
  [/^text-align$/, matching(/^(left|right|center|start|end)$/)],
  [/^white-space$/, matching(/^(normal|nowrap|pre|pre-wrap)$/)],
  [/^object-fit$/, matching(/^(cover|contain|fill)$/)],
  [/^(font-(family|weight|style)|line-height|letter-spacing|text-transform)$/, anything],
  [/^(box-sizing|flex-(grow|shrink)|justify-content|z-index|(fill|stroke)-[a-z]+|paint-order)$/, anything],
  [
    /^(translate|rotate|scale|transform(-origin)?|opacity|filter|visibility|mix-blend-mode|isolation)$/,
    anything,
  ],
  // These change nothing in a picture.
  [/^(cursor|pointer-events|user-select|will-change|touch-action|vertical-align)$/, () => true],
]

function isSupported(property: string, value: string): boolean {
  return SUPPORTED.find(([pattern]) => pattern.test(property))?.[1](value) ?? false
}

const DEPTH = /^(perspective|z|translateZ|rotate[XY])$/
const DEEP_FUNCTION = /perspective|3d\(|rotate[XY]|translateZ/

/** Whether the block itself turns or moves in depth. */
export function movesInDepth({ groupTracks, look }: Block): boolean {
  const values = groupTracks.flatMap(({ keyframes }) => keyframes.map(({ value }) => value))
  const texts = [look.at(0).transform, ...values].filter((value) => typeof value === "string")
  return (
    groupTracks.some(({ property }) => DEPTH.test(property)) || texts.some((text) => DEEP_FUNCTION.test(text))
  )
}

/** Whether the block's children in the flow stand in a line of text, or have margins that could merge. */
function hasUnusualFlow({ layer, children }: Block, look: Look): boolean {
  const flowing = children.filter((child) => child.look.at(0).position !== "absolute" && !child.drawing)
  const hasMargin = (child: Block, test: Test): boolean =>
    Object.entries(child.look.at(0)).some(([name, value]) => name.startsWith("margin") && test(value ?? "0"))
  if (layer.type === "text") return flowing.length > 0
  if (/flex$/.test(look.display ?? "")) return flowing.some((child) => hasMargin(child, matching(/auto/)))
  const isInline = (child: Block): boolean =>
    /^(path|image)$/.test(child.layer.type) && !child.look.at(0).display
  return flowing.some((child) => isInline(child) || hasMargin(child, (value) => parseFloat(value) !== 0))
}

/** What `block` has that shapes cannot show, each as a phrase. */
export function limitsOf(block: Block): string[] {
  const { layer, children, textTracks } = block
  if (layer.type === "markup" && !children.length) return ["HTML"]
  const looks = samplesOf(block.look)
  const unsupported = looks.flatMap((look) =>
    Object.entries(look).flatMap(([property, value]) =>
      value && !isSupported(property, value) ? property : [],
    ),
  )
  const splitsOthers = textTracks.length > 0 && children.length > 0
  const changesText = looks.some((look) => shownText(block, look) !== shownText(block, looks[0]))
  const onPieces = textTracks.filter(({ property }) => !PIECE_PROPERTY.test(property))
  return [
    ...new Set([
      ...unsupported,
      ...onPieces.map(({ property }) => `${toCssName(property)} on each word or letter`),
    ]),
    ...(hasUnusualFlow(block, looks[0]) ? ["a layout in the flow of text"] : []),
    ...(splitsOthers ? ["a stagger over the text of other layers"] : []),
    ...(changesText ? ["a change of its text"] : []),
  ]
}

/** What a word or a letter can have moved without moving the others. */
export const PIECE_PROPERTY =
  /^(x|y|scale[XY]?|rotate|skew[XY]?|opacity|filter|visibility|color|along|transform)$/
