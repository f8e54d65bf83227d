// A document may come from anyone. Whatever of it becomes HTML or CSS passes through here, so that it can
// run no script and fetch nothing.
import { safeCss } from "./safe-css.ts"

const HTML_TAGS = `a abbr address article aside b blockquote br button caption cite code dd del details div dl dt em
  fieldset figcaption figure footer h1 h2 h3 h4 h5 h6 header hr i img input ins kbd label legend li main mark meter
  nav ol p pre progress q s section small span strong sub summary sup table tbody td tfoot th thead time tr u ul
  bdi bdo big canvas center col colgroup data datalist dfn dialog font form hgroup menu optgroup option output picture
  rp rt ruby samp search select template textarea tt var video wbr`

const SVG_TAGS = `svg g defs symbol use path rect circle ellipse line polyline polygon text tspan textPath image
  clipPath mask marker pattern linearGradient radialGradient stop filter feBlend feColorMatrix feComponentTransfer
  feComposite feDisplacementMap feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feMerge
  feMergeNode feMorphology feOffset feTurbulence feConvolveMatrix feDiffuseLighting feDistantLight feImage
  fePointLight feSpecularLighting feSpotLight feTile desc foreignObject switch`

const ATTRIBUTES = `id class style title lang dir role alt width height type value placeholder checked disabled open
  colspan rowspan min max viewBox preserveAspectRatio d x y x1 x2 y1 y2 cx cy r rx ry fx fy dx dy points pathLength
  transform fill stroke color opacity offset clip-path clip-rule mask filter display visibility overflow
  gradientUnits gradientTransform spreadMethod patternUnits patternContentUnits patternTransform clipPathUnits
  maskUnits maskContentUnits filterUnits markerWidth markerHeight markerUnits refX refY orient text-anchor
  dominant-baseline letter-spacing startOffset textLength paint-order vector-effect color-interpolation-filters
  in in2 result mode values operator k1 k2 k3 k4 stdDeviation radius scale baseFrequency numOctaves seed slope
  intercept tableValues xChannelSelector yChannelSelector for name hidden required readonly selected multiple
  rows cols size step minlength maxlength pattern label start reversed span align popover tabindex fr rotate
  transform-origin mask-type shape-rendering text-rendering image-rendering text-decoration word-spacing writing-mode
  alignment-baseline baseline-shift direction lengthAdjust systemLanguage requiredExtensions xml:space primitiveUnits
  color-interpolation lighting-color amplitude exponent stitchTiles edgeMode order kernelMatrix divisor bias targetX
  targetY preserveAlpha surfaceScale diffuseConstant specularConstant specularExponent azimuth elevation z pointsAtX
  pointsAtY pointsAtZ limitingConeAngle`

const words = (list: string): Set<string> => new Set(list.toLowerCase().split(/\s+/))
const tags = words(`${HTML_TAGS} ${SVG_TAGS}`)
const attributes = words(ATTRIBUTES)

/** With no script to define it, a custom element is a plain one. The names left out belong to SVG and MathML. */
const CUSTOM_TAG = /^(?!font-face|annotation-xml|color-profile|missing-glyph)[a-z][a-z\d]*(-[a-z\d]+)+$/

export function isSafeTag(tag: string): boolean {
  return tags.has(tag.toLowerCase()) || CUSTOM_TAG.test(tag)
}

function isEmbeddedImage(url: string): boolean {
  return /^data:image\/[a-z+.-]+[;,]/i.test(url)
}

/** The attribute's value as it may be written, or `undefined` if it may not. */
export function safeAttribute(tag: string, name: string, value: string): string | undefined {
  const key = name.toLowerCase()
  if (key === "src" || key === "href") {
    const isReference =
      key === "href" && value.startsWith("#") && /^(a|use|feImage|textPath|pattern|\w+Gradient)$/i.test(tag)
    return isReference || (/^(img|image|feImage)$/i.test(tag) && isEmbeddedImage(value)) ? value : undefined
  }
  if (/^data-(layer|word|letter)$/.test(key)) return
  // A browser never reads these as CSS.
  if (/^(id|class|alt|title|placeholder|value|(aria|data)-[a-z-]+)$/.test(key)) return value
  const isKnown = attributes.has(key) || /^(fill|stroke|stop|flood|font|marker)-[a-z-]+$/.test(key)
  return isKnown ? safeCss(value) : undefined
}

export function escapeHtml(text: string): string {
  return text.replace(
    /[&<>"]/g,
    (character) => `&${{ "&": "amp", "<": "lt", ">": "gt", '"': "quot" }[character]};`,
  )
}
