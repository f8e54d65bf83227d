import type { AtRule, ChildNode, Container, Root } from "postcss"
import { InputError } from "../../document/input-error.ts"
import { LIMITS } from "../../document/limits.ts"
import {
  PLAY_CLASS_PREFIX,
  readClipHeading,
  readClassComment,
  RESTING_CLASS_SUFFIX,
  SLOT_PREFIX,
  type ClipHeading,
} from "../../export/conventions.ts"
import { matchesMedia, type Viewport } from "../../scene/media.ts"
import { readCssEasing } from "../easing.ts"
import { parseSelectors, type Selector } from "./selectors.ts"

export interface Declaration {
  /** In lower case, without a vendor prefix. */
  property: string
  value: string
  important: boolean
  prefixed: boolean
  line?: number
}

/** What surrounds a rule. */
interface Context {
  /** Rules of a higher rank win: those outside `@media` and `@layer` over those inside. */
  rank: number
  /** The heading of the Keyspring export that it stands under. */
  heading?: ClipHeading
  line?: number
}

export interface StyleRule extends Context {
  selector: Selector
  declarations: Declaration[]
  /** The place of its cascade layer. A later layer wins, and rules in none come last. */
  layer: number
}

export interface KeyframesRule extends Context {
  name: string
  frames: { offsets: string; declarations: Declaration[]; line?: number }[]
}

export interface Sheet {
  rules: StyleRule[]
  /** The rules under `@starting-style`: what an element's transitions start from as it appears. */
  starts: StyleRule[]
  keyframes: Map<string, KeyframesRule>
  /** Custom properties that hold everywhere. */
  variables: Map<string, string>
  /** Custom properties that `@property` gives a type, so that they animate smoothly. */
  registered: Set<string>
  /** What `@property` says of each custom property that it declares. */
  properties: Map<string, { inherits: boolean; initial?: string }>
}

/** Properties that have no spelling without their prefix. */
const WEBKIT_ONLY = /^-webkit-(text-(stroke|fill)|box-reflect|line-clamp)/

/** Versions for print and for reduced motion are not the animation itself. */
const OTHER_MEDIA = /^(only\s+)?print$|prefers-reduced-motion\s*(:\s*reduce\s*)?\)/i

/** Nested selector lists multiply, and no one writes more than this on purpose. */
const MOST_SELECTORS = 200

/** A name as it is meant: without its quotes or escapes. */
export function unescapeName(text: string): string {
  return text
    .replace(/^(["'])(.*)\1$/s, "$2")
    .replace(/\\([\da-f]{1,6})\s?|\\(.)/gis, (_, hex?: string, literal?: string) =>
      hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : (literal ?? ""),
    )
}

function readDeclaration(node: ChildNode): Declaration[] {
  if (node.type !== "decl") return []
  const name = node.prop.startsWith("--") ? node.prop : node.prop.toLowerCase()
  const property = WEBKIT_ONLY.test(name) ? name : name.replace(/^-(webkit|moz|ms|o)-/, "")
  const { value, important = false } = node
  return [
    { property, value: value.trim(), important, prefixed: property !== name, line: node.source?.start?.line },
  ]
}

/** A block's declarations, less the vendor-prefixed copies of those that it also has without a prefix. */
export function declarationsOf(container: Container): Declaration[] {
  const all = (container.nodes ?? []).flatMap(readDeclaration)
  const standard = new Set(all.filter(({ prefixed }) => !prefixed).map(({ property }) => property))
  return all.filter(({ property, prefixed }) => !prefixed || !standard.has(property))
}

function nest(parents: string[], children: string[]): string[] {
  if (!parents.length) return children
  const join = (parent: string, child: string): string =>
    child.includes("&") ? child.replaceAll("&", () => parent) : `${parent} ${child}`
  return parents.flatMap((parent) => children.map((child) => join(parent, child))).slice(0, MOST_SELECTORS)
}

/** The elements that the comments above a rule of our Tailwind export give its class to. */
function commentedSelectors(node: ChildNode): string[] {
  const selectors: string[] = []
  for (let comment = node.prev(); comment?.type === "comment"; comment = comment.prev())
    selectors.unshift(readClassComment(comment.text) ?? "")
  return selectors.filter(Boolean)
}

/** Where a Tailwind utility applies. One of our own that is not for rest is on while its clip plays. */
function utilitySelectors(node: AtRule): string[] {
  const [name, own] = [node.params.trim(), commentedSelectors(node)]
  if (!own.length) return [`.${name}`]
  return name.includes(RESTING_CLASS_SUFFIX) ? own : own.map((each) => `${each}.${PLAY_CLASS_PREFIX}${name}`)
}

/** In our own export, a clip that shares an element with others gives its animations in a variable. */
function slotAsAnimation(declaration: Declaration): Declaration {
  return declaration.property.startsWith(SLOT_PREFIX)
    ? { ...declaration, property: "animation" }
    : declaration
}

/** The place of rules that are in no cascade layer. */
export const UNLAYERED = Number.MAX_SAFE_INTEGER

/**
 * Flattens a style sheet into the rules that matter to its animations. With a `viewport`, media queries are
 * decided; without one, the rules under them are only ranked lower.
 */
export function readSheet(root: Root, viewport?: Viewport): Sheet {
  const sheet: Sheet = {
    rules: [],
    starts: [],
    keyframes: new Map(),
    variables: new Map(),
    registered: new Set(),
    properties: new Map(),
  }
  let heading: ClipHeading | undefined
  let rules = sheet.rules
  let layer = UNLAYERED
  const layerNames: string[] = []

  const addRules = (selectors: string[], declarations: Declaration[], rank: number, line?: number): void => {
    if (!declarations.length) return
    const meant = heading ? declarations.map(slotAsAnimation) : declarations
    for (const selector of selectors.flatMap(parseSelectors)) {
      rules.push({ selector, declarations: meant, rank, layer, heading, line })
    }
    const isRoot = selectors.some((selector) => /^(:root|:host|html|body|\*)$/i.test(selector))
    for (const { property, value } of declarations) {
      // Our own export declares its named easings on the component's root.
      if (!isRoot && !(heading && property.startsWith("--") && readCssEasing(value))) continue
      if (property.startsWith("--") && (rank > 1 || !sheet.variables.has(property)))
        sheet.variables.set(property, value)
    }
  }

  const addKeyframes = (node: AtRule, rank: number): void => {
    const name = unescapeName(node.params.trim())
    const frames = (node.nodes ?? []).flatMap((frame) =>
      frame.type === "rule"
        ? { offsets: frame.selector, declarations: declarationsOf(frame), line: frame.source?.start?.line }
        : [],
    )
    if (rank < (sheet.keyframes.get(name)?.rank ?? -Infinity)) return
    sheet.keyframes.set(name, { name, frames, rank, heading, line: node.source?.start?.line })
  }

  /** Tailwind makes a class of each `--animate-*` variable of its theme. */
  const addTheme = (node: AtRule, rank: number): void => {
    addRules([":root"], declarationsOf(node), rank)
    for (const child of node.nodes ?? []) {
      if (child.type === "comment") heading = readClipHeading(child.text) ?? heading
      if (child.type === "atrule") visitAtRule(child, [], rank, 1)
      if (child.type !== "decl" || !child.prop.startsWith("--animate-")) continue
      const commented = commentedSelectors(child)
      const selectors = commented.length ? commented : [`.${child.prop.slice(2)}`]
      const [declaration] = readDeclaration(child)
      addRules(selectors, [{ ...declaration, property: "animation" }], rank, declaration.line)
    }
  }

  const visitStarts = (node: AtRule, selectors: string[], rank: number, depth: number): void => {
    const outer = rules
    rules = sheet.starts
    visit(node, selectors, rank, depth)
    rules = outer
  }

  const visitLayer = (node: AtRule, selectors: string[], rank: number, depth: number): void => {
    const names = node.params.split(",").map((name) => name.trim() || `${layerNames.length}`)
    layerNames.push(...names.filter((name) => !layerNames.includes(name)))
    const outer = layer
    if (outer === UNLAYERED) layer = layerNames.indexOf(names[0])
    visit(node, selectors, rank & ~1, depth)
    layer = outer
  }

  const addProperty = (node: AtRule, name: string): void => {
    const descriptors = new Map(declarationsOf(node).map(({ property, value }) => [property, value]))
    const initial = descriptors.get("initial-value")
    if (!/^["']\*["']$/.test(descriptors.get("syntax") ?? "")) sheet.registered.add(name)
    sheet.properties.set(name, { inherits: descriptors.get("inherits") !== "false", initial })
    if (initial && !sheet.variables.has(name)) sheet.variables.set(name, initial)
  }

  const visitAtRule = (node: AtRule, selectors: string[], rank: number, depth: number): void => {
    const [name, params] = [node.name.toLowerCase(), node.params.trim()]
    if (name === "keyframes") addKeyframes(node, rank)
    else if (/^-\w+-keyframes$/.test(name)) addKeyframes(node, rank - (name.startsWith("-webkit") ? 4 : 8))
    else if (name === "starting-style") visitStarts(node, selectors, rank, depth)
    else if (name === "theme") addTheme(node, rank)
    else if (name === "utility") visit(node, utilitySelectors(node), rank, depth)
    else if (name === "layer") visitLayer(node, selectors, rank, depth)
    else if (name === "property") addProperty(node, params)
    else if (viewport && /^(media|supports)$/.test(name)) {
      const applies = name === "media" ? matchesMedia(params, viewport) : !/^not\b/i.test(params)
      if (applies) visit(node, selectors, rank, depth)
    } else if (/^(media|supports|container|scope)$/.test(name) && !OTHER_MEDIA.test(params)) {
      const isUsual =
        name === "supports"
          ? !/^not\b/i.test(params)
          : /^(all|screen)$|no-preference|hover:\s*hover/i.test(params)
      visit(node, selectors, isUsual ? rank : rank & ~2, depth)
    }
  }

  const visit = (container: Container, selectors: string[], rank: number, depth: number): void => {
    const line = container.source?.start?.line
    if (depth > LIMITS.nesting)
      throw new InputError(`The CSS is nested more than ${LIMITS.nesting} levels deep`, { line })
    // Declarations pasted without their rule still time an animation.
    addRules(selectors.length || viewport ? selectors : [".box"], declarationsOf(container), rank, line)
    for (const node of container.nodes ?? []) {
      if (node.type === "comment") heading = readClipHeading(node.text) ?? heading
      if (node.type === "atrule") visitAtRule(node, selectors, rank, depth + 1)
      if (node.type === "rule") visit(node, nest(selectors, node.selectors), rank, depth + 1)
    }
  }

  visit(root, [], 3, 0)
  return sheet
}
