import type { MarkupElement, MarkupNode } from "keyspring/studio"
import { headingOf } from "../plan/heading.ts"
import type { Plan } from "../plan/plan.ts"
import { body, code, componentName, createNamer, literal, string } from "../script/syntax.ts"
import { indent } from "../text.ts"
import { declareClips } from "./declarative.ts"
import { isElement, sceneElements } from "./elements.ts"
import { addCalledClips, addScrolledClips, type Component } from "./imperative.ts"
import { jsxElement, jsxText, type Props } from "./jsx.ts"

const EXACTLY = `// Motion samples transforms coarsely for the compositor. With a template it computes each frame instead.
const exactly = (_: unknown, transform: string) => transform`

/** The text layers whose words or letters all play alike, so that one `map` can render them. */
function findMapped({ clips }: Plan): Set<string> {
  const targets = clips.flatMap((clip) => clip.targets).filter(({ suffix }) => suffix)
  const playsAlike = ({ layer, stagger }: (typeof targets)[number]): boolean =>
    layer.type === "text" &&
    !layer.children?.length &&
    Boolean(stagger?.by) &&
    targets.every((other) => other.layer !== layer || other.stagger?.by === stagger?.by)
  return new Set(targets.filter(playsAlike).map(({ layer }) => layer.id))
}

const textOf = (node: MarkupNode): string =>
  isElement(node) ? (node.children ?? []).map(textOf).join("") : node

/** Motion keeps `rotate`, `scale` and `transform` for itself, so a transform in another order is a template. */
function withTemplate({ template, ...props }: Props): Props {
  if (!template) return props
  const { translate, rotate, scale, transform } = template as Record<string, string | undefined>
  const functions = [
    rotate && `rotate(${rotate})`,
    scale && `scale(${scale.replace(/(?<=[)\d]) (?=calc|\d)/, ", ")})`,
    transform,
  ]
  return {
    ...props,
    style: {
      ...(props.style as Props),
      translate,
      transform: functions.filter(Boolean).join(" ") || undefined,
    },
  }
}

export function writeMotion(plan: Plan): string {
  const elements = sceneElements(plan)
  const mapped = findMapped(plan)
  const component: Component = {
    elements,
    props: declareClips(plan, elements, mapped),
    statements: [],
    imports: new Set(["motion", "MotionConfig"]),
    nameVariable: createNamer("scope", "animate", "clip", "motion", "stagger", "part", "exactly"),
  }
  addCalledClips(plan, component)
  addScrolledClips(plan, component)
  const { props, statements, imports } = component

  const open = (element: MarkupElement, children: string[]): string => {
    const own = elements.propsOf(element)
    const { transformTemplate, ...moving } = withTemplate(props.get(element) ?? {})
    const style = (own.style ?? moving.style) && { ...(own.style as Props), ...(moving.style as Props) }
    const isMotion =
      props.has(element) && (element !== elements.root || Object.keys(moving).some((name) => name !== "ref"))
    return jsxElement(
      isMotion ? `motion.${element.tag}` : element.tag,
      { ...own, ...moving, style, transformTemplate },
      children,
    )
  }

  /** Words or letters as a list, each with the space that follows it. */
  const renderMapped = ({ children = [] }: MarkupElement): string => {
    const items = children.flatMap((word, place) => {
      const letters = isElement(word) ? (word.children?.filter(isElement) ?? []) : []
      const own = letters.length ? letters : [word].filter(isElement)
      return own.map((item, index) => ({
        item,
        text: textOf(item) + (index === own.length - 1 && children[place + 1] ? " " : ""),
      }))
    })
    if (!items.length) return ""
    imports.add("Fragment")
    const span = jsxElement("Fragment", { key: code("index") }, [
      open(items[0].item, ["{part.trim()}"]),
      '{part.endsWith(" ") && " "}',
    ])
    return `{${literal(
      items.map(({ text }) => text),
      70,
    )}.map((part, index) => (\n${indent(span)}\n))}`
  }

  const render = (node: MarkupNode): string => {
    if (!isElement(node)) return jsxText(node)
    const isMapped = node.layer !== undefined && mapped.has(node.layer)
    return open(node, (isMapped ? [renderMapped(node)] : (node.children ?? []).map(render)).filter(Boolean))
  }

  const layers = elements.root.children ?? []
  const tree = props.has(elements.root) ? [render(elements.root)] : layers.map(render)
  const manual = plan.clips.filter(({ trigger }) => trigger.type === "manual").map(({ name }) => string(name))
  const parameters = manual.length ? `{ clip }: { clip?: ${manual.join(" | ")} }` : ""
  const [load, another] = plan.clips.filter(({ trigger }) => trigger.type === "load")
  const heading = load && !another ? `// ${headingOf(load, plan)}\n` : ""
  const returned = `${heading}return (\n${indent(jsxElement("MotionConfig", { reducedMotion: "user" }, tree))}\n)`
  const importLine = (names: string[], source: string): string[] =>
    names.length ? [`import { ${names.join(", ")} } from "${source}"`] : []
  const isReact = (name: string): boolean => /^(Fragment|useEffect|useRef)$/.test(name)

  if (plan.clips.some(({ plays }) => plays % 1)) plan.note("Motion repeats only whole plays.")
  if (plan.clips.some(({ plays }) => plays === Infinity))
    plan.note("With reduced motion, Motion stops endless movement but not an endless fade.")
  if (
    plan.clips.some(({ targets }) =>
      targets.some(({ tracks }) =>
        tracks.some(({ segments }) =>
          segments.some(({ mixer }) => /rgba?\(/.test(`${mixer?.format(mixer.rows[0])}`)),
        ),
      ),
    )
  ) {
    plan.note("Motion mixes colours in its own way, so they differ a little between keyframes.")
  }
  return [
    '"use client"',
    [
      ...importLine(
        [...imports].filter((name) => !isReact(name)),
        "motion/react",
      ),
      ...importLine([...imports].filter(isReact), "react"),
    ].join("\n"),
    ...([...props.values()].some(({ transformTemplate }) => transformTemplate) ? [EXACTLY] : []),
    body(
      `export default function ${componentName(plan.document.name)}(${parameters})`,
      [statements.join("\n").trim(), returned].filter(Boolean).join("\n\n").split("\n"),
    ),
  ].join("\n\n")
}
