// Makes figures short to write, and readable by tools that know SVG's attributes but little CSS.
import { toCssName, toCssValue } from "keyspring/studio"
import { isBareGroup, type Figure } from "../../figures/figure.ts"
import { isPathProperty } from "../drawing/blocks.ts"

const PRESENTATION =
  /^(fill|stroke|stop|flood)([A-Z][a-z]+)?$|^(opacity|color|display|visibility|clipRule|textAnchor|font(Family|Size|Weight|Style))$/

/** A transform that the attribute can say as well: flat, and in pixels and degrees. */
const PLAIN_TRANSFORM = /^((translate|scale|rotate|matrix|skew[XY])\(([-+\d.e\s,]|px|deg)+\)\s*)+$/

/** A track of one key only sets a style. */
function withoutStills(each: Figure): Figure {
  const stills = each.tracks.filter(
    ({ property, keyframes }) =>
      keyframes.length === 1 && keyframes[0].value !== null && PRESENTATION.test(property),
  )
  const style = Object.fromEntries(stills.map(({ property, keyframes }) => [property, keyframes[0].value!]))
  return {
    ...each,
    style: { ...each.style, ...style },
    tracks: each.tracks.filter((track) => !stills.includes(track)),
  }
}

function withAttributes(each: Figure): Figure {
  const [attributes, style] = [{ ...each.attributes }, { ...each.style }]
  const isNeeded = (name: string): boolean =>
    each.tracks.some(
      ({ property }) => property === name || (name === "strokeLinecap" && isPathProperty(property)),
    )
  for (const [name, value] of Object.entries(style)) {
    const text = toCssValue(name, value)
    if (!PRESENTATION.test(name) || isNeeded(name) || /\b(calc|var)\(/.test(text)) continue
    attributes[toCssName(name)] = text.replace(/^([\d.]+)px$/, "$1")
    delete style[name]
  }
  const isAlone = !each.tracks.length && !("transformOrigin" in style) && each.tag !== "svg"
  if (isAlone && PLAIN_TRANSFORM.test(`${style.transform}`) && !/Gradient$|^pattern$/.test(each.tag)) {
    attributes.transform = `${style.transform}`.replace(/px|deg|,/g, "")
    delete style.transform
  }
  return { ...each, attributes, style }
}

/** A group of one child gives way to it, if all that the group says can be said by the child. */
function merged(parent: Figure): Figure {
  const [child, ...others] = parent.children
  if (
    parent.tag !== "g" ||
    !child ||
    others.length ||
    parent.tracks.length ||
    Object.keys(parent.style).length
  )
    return parent
  const isFree =
    /^(g|rect|path|text|image)$/.test(child.tag) && !child.tracks.length && !Object.keys(child.style).length
  const clashes = Object.keys(parent.attributes).some(
    (name) => name in child.attributes || !/^(transform|fill.*)$/.test(name),
  )
  const isReferred = "id" in child.attributes
  return isFree && !clashes && !isReferred
    ? { ...child, attributes: { ...child.attributes, ...parent.attributes } }
    : parent
}

/** `figures` in their shortest form. Only those that move keep a name, which then starts with `prefix`. */
export function tidy(figures: Figure[], prefix: string): Figure[] {
  return figures.flatMap((given) => {
    const each = withAttributes(withoutStills(given))
    const name = each.tracks.length ? `${prefix} ${each.name ?? each.tag}`.slice(0, 48) : undefined
    const children = tidy(each.children, prefix)
    return isBareGroup(each) ? children : merged({ ...each, name, children })
  })
}
