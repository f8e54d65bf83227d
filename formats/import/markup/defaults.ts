// What a property is where no rule sets it. A move needs that to start from.
import { isSvg, type Element } from "./dom.ts"

const INHERITED =
  /^(color|font-.*|line-height|(letter|word)-spacing|text-(shadow|indent|underline-offset)|visibility|fill.*|stroke.*|(caret|accent)-color|-webkit-text-.*)$/

const INITIAL_VALUES: [property: RegExp, value: string][] = [
  [/^(.*opacity|flex-shrink)$/, "1"],
  [/^background-color$/, "transparent"],
  [/^(fill|stop-color|flood-color)$/, "black"],
  [/.-color$/, "currentcolor"],
  [/^(border-.*|outline)-width$/, "3px"],
  [/^stroke-width$/, "1px"],
  [
    /^(margin|padding)-|-(radius|gap|spacing)$|^(outline-offset|text-indent|-webkit-text-stroke-width)$/,
    "0px",
  ],
  [/^(stroke-dashoffset|c?[xy]|r|offset-distance)$/, "0px"],
  [/^flex-grow$/, "0"],
  [/^(background|mask)-position$/, "0% 0%"],
  [/^background-position-[xy]$/, "0%"],
  [/^(object-position|perspective-origin|transform-origin)$/, "50% 50%"],
  [/^font-size$/, "16px"],
  [/^font-weight$/, "400"],
  [/^visibility$/, "visible"],
  [
    /^(transform|translate|rotate|scale|perspective|(backdrop-)?filter|clip-path|max-.*|offset-path)$/,
    "none",
  ],
  [/-(shadow|image|style)$|^stroke(-dasharray)?$/, "none"],
  [/^(top|right|bottom|left|(min-)?(width|height)|z-index|flex-basis|(background|mask)-size|r[xy])$/, "auto"],
]

/** The browser's own rules, for the elements whose look they decide. */
const BROWSER_RULES: Record<string, string | undefined> = {
  button: `background-color: #efefef; color: black; border: 2px outset black; padding: 1px 6px; font-size: 13.333px;
    font-weight: 400; letter-spacing: normal; text-shadow: none`,
  input: `background-color: white; color: black; border: 2px inset #767676; padding: 1px 2px; font-size: 13.333px;
    font-weight: 400; letter-spacing: normal`,
  textarea: "background-color: white; color: black; border: 1px solid #767676; padding: 2px",
  p: "margin: 1em 0",
  ul: "margin: 1em 0; padding-left: 40px",
  h1: "margin: 0.67em 0; font-size: 2em; font-weight: 700",
  h2: "margin: 0.83em 0; font-size: 1.5em; font-weight: 700",
  h3: "margin: 1em 0; font-size: 1.17em; font-weight: 700",
  b: "font-weight: 700",
  strong: "font-weight: 700",
}

const PRESENTATION_ATTRIBUTE =
  /^(fill|stroke|stop|flood)(-[a-z]+)?$|^(opacity|color|display|visibility|font-size|filter|c[xy]|r[xy]?|[xy]|width|height|d|transform(-origin)?)$/

export function isInherited(property: string): boolean {
  return INHERITED.test(property)
}

export function initialValue(property: string, element: Element): string | undefined {
  if (property === "transform-origin" && isSvg(element) && element.name !== "svg") return "0px 0px"
  return INITIAL_VALUES.find(([pattern]) => pattern.test(property))?.[1]
}

/** The browser's own declarations for an element of HTML. */
export function browserDeclarations({ name, attribs }: Element): string[][] {
  const isTicked = name === "input" && /^(checkbox|radio)$/i.test(attribs.type)
  const rules = [
    isTicked || !Object.hasOwn(BROWSER_RULES, name) ? "" : BROWSER_RULES[name],
    name === "a" && "href" in attribs ? "color: #0000ee" : "",
    "hidden" in attribs || (name === "dialog" && !("open" in attribs)) ? "display: none" : "",
  ]
  return [...rules.join(";").matchAll(/([\w-]+): ([^;]+)/g)].map(([, property, value]) => [property, value])
}

/** Whether an attribute of SVG is also a property of CSS. */
export function isPresentationAttribute(name: string): boolean {
  return PRESENTATION_ATTRIBUTE.test(name)
}

/** One function of SVG's `transform` attribute, as CSS writes it. */
export function transformFunction(name: string, numbers: number[]): string {
  const [first = 0, second, third = 0] = numbers
  if (name === "translate") return `translate(${first}px, ${second ?? 0}px)`
  if (name === "scale") return `scale(${first}, ${second ?? first})`
  if (name === "matrix") return `matrix(${numbers.join(", ")})`
  const turn = `${name}(${first}deg)`
  if (second === undefined) return turn
  return `translate(${second}px, ${third}px) ${turn} translate(${-second}px, ${-third}px)`
}

export function numbersIn(text: string): number[] {
  return text.match(/[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/gi)?.map(Number) ?? []
}

/** The value of a presentation attribute, as CSS writes it. */
export function attributeAsCss(name: string, value: string): string {
  if (name === "d") return `path("${value.replace(/["\\\s]+/g, " ").trim()}")`
  if (name !== "transform") return value.trim()
  const functions = [...value.matchAll(/(\w+)\s*\(([^)]*)\)/g)]
  return functions.map(([, kind, inner]) => transformFunction(kind, numbersIn(inner))).join(" ") || "none"
}
