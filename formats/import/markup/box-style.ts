import { substitute, type Style, type Variables } from "../css/cascade.ts"
import type { Declaration, Sheet, StyleRule } from "../css/sheet.ts"
import {
  attributeAsCss,
  browserDeclarations,
  initialValue,
  isInherited,
  isPresentationAttribute,
} from "./defaults.ts"
import { isSvg, type Box } from "./dom.ts"
import { isValid } from "./grammar.ts"
import { CSS_WIDE_KEYWORD, expand } from "./longhands.ts"
import { normalise } from "./mixing.ts"

/** Elements that show something of their own in place of their content, and so have no pseudo-elements. */
const REPLACED = /^(img|br|select|textarea|video|canvas)$/

/** Variables that refer to one another can grow without end. */
const LONGEST_VARIABLE = 20_000

/** The rules of the browser and the attributes of SVG, which any rule of the page overrides. */
function baseDeclarations({ element, pseudo }: Box): string[][] {
  if (pseudo) return []
  if (!isSvg(element)) return browserDeclarations(element)
  return Object.entries(element.attribs)
    .filter(([name, value]) => isPresentationAttribute(name) && value.trim())
    .map(([name, value]) => [name, attributeAsCss(name, value)])
}

/** Whether a browser takes `declaration` into the cascade at all. */
function isAccepted({ property, value }: Declaration): boolean {
  return property.startsWith("--") || (value !== "" && isValid(property, value))
}

/** The style of one box in one state of the page, worked out as far as it can be without layout. */
export class BoxStyle {
  readonly box: Box
  /** The rules that match, weakest first. The last may be the `style` attribute. */
  readonly rules: StyleRule[]
  readonly parent?: BoxStyle
  private readonly sheet: Sheet
  private readonly base: string[][]
  private readonly variables = new Map<string, string | undefined>()
  private ordered?: Style
  private longhands?: Map<string, string>

  constructor(box: Box, rules: StyleRule[], parent: BoxStyle | undefined, sheet: Sheet) {
    this.box = box
    this.rules = rules
    this.parent = parent
    this.sheet = sheet
    // Attributes are read now, since the next state changes them.
    this.base = baseDeclarations(box)
  }

  /** The valid declarations of its rules, weakest first. */
  get declarations(): Style {
    return (this.ordered ??= this.rules
      .flatMap((rule) => rule.declarations.filter(isAccepted))
      .sort((a, b) => Number(a.important) - Number(b.important)))
  }

  /** A custom property's value, worked out on the element that declares it. */
  readonly variable: Variables = (name) => {
    if (this.variables.has(name)) return this.variables.get(name)
    // A variable that leads back to itself finds nothing.
    this.variables.set(name, undefined)
    const { inherits = true, initial } = this.sheet.properties.get(name) ?? {}
    const declared = this.declarations.findLast(({ property }) => property === name)?.value
    const isInheriting = declared === "inherit" || (inherits && (declared ?? "unset") === "unset")
    const own = declared === undefined || CSS_WIDE_KEYWORD.test(declared) ? undefined : declared
    const value = isInheriting ? this.parent?.variable(name) : own && substitute(own, this.variable)
    const isUsable = value !== undefined && !/var\(/i.test(value) && value.length < LONGEST_VARIABLE
    this.variables.set(name, isUsable ? value : initial)
    return this.variables.get(name)
  }

  /** What the cascade gives each longhand, with its variables filled in. */
  get declared(): ReadonlyMap<string, string> {
    if (this.longhands) return this.longhands
    const longhands = new Map(this.base.flatMap(([property, value]) => expand(property, value)))
    for (const { property, value: given } of this.declarations) {
      if (property === "all") longhands.clear()
      if (/^(all$|--|animation|transition)/.test(property)) continue
      const value = substitute(given, this.variable).trim()
      const isUsable = value === given || (value !== "" && !/var\(/i.test(value) && isValid(property, value))
      for (const [name, text] of expand(property, isUsable ? value : "unset")) longhands.set(name, text)
    }
    return (this.longhands = longhands)
  }

  /** Whether the box takes the value of a longhand from its parent. */
  inherits(property: string): boolean {
    const declared = this.declared.get(property)?.toLowerCase() ?? "unset"
    if (declared === "inherit" || (property === "color" && declared === "currentcolor")) return true
    return isInherited(property) && /^(unset|revert)/.test(declared)
  }

  /** The value of a longhand or a variable, or `null` if only the page around the markup can tell. */
  value(property: string): string | null {
    if (property.startsWith("--")) return this.variable(property) ?? null
    if (this.inherits(property) && this.parent) return this.parent.inherited(property)
    const [, line] = /^(border-\w+|outline)-width$/.exec(property) ?? []
    if (line && /^(none|hidden)$/.test(this.value(`${line}-style`) ?? "")) return "0px"
    const declared = this.declared.get(property)
    const value =
      !declared || CSS_WIDE_KEYWORD.test(declared) ? initialValue(property, this.box.element) : declared
    return value === undefined ? null : normalise(property, value)
  }

  /** What its children inherit. A relative font size would count twice on them, so they get it as `1em`. */
  private inherited(property: string): string | null {
    const value = this.value(property)
    return property === "font-size" && !/^[\d.]+(px|rem|pt)$/.test(value ?? "") ? "1em" : value
  }

  /** A value of a longhand as a key can hold it, without the keywords that stand for another value. */
  resolve(property: string, given: string | null): string | null {
    if (given === null) return null
    const value = normalise(property, given)
    if (value === "inherit") return this.parent?.inherited(property) ?? null
    if (value === "currentcolor") return (property === "color" ? this.parent : this)?.value("color") ?? value
    if (!CSS_WIDE_KEYWORD.test(value)) return value
    return isInherited(property) && value !== "initial"
      ? this.resolve(property, "inherit")
      : this.resolve(property, initialValue(property, this.box.element) ?? null)
  }

  /** Whether the browser makes a box for it. Only then do its animations play. */
  get isRendered(): boolean {
    const { element, pseudo } = this.box
    if (this.value("display") === "none" || this.parent?.isRendered === false) return false
    if (!pseudo) return true
    const isField = element.name === "input" && !/^(checkbox|radio|range)$/i.test(element.attribs.type)
    return (
      !isField && !REPLACED.test(element.name) && !/^(none|normal)$/.test(this.value("content") ?? "none")
    )
  }
}
