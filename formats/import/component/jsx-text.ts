// Vue's and Svelte's templates are rewritten as JSX, so that one reader works out the markup of all three.

/** A single-file component as a script whose last statement is its markup, with its style sheets. */
export interface Rewritten {
  script: string
  /** Each on the lines where it stands. */
  styles: { text: string; language?: string }[]
}

/** `text` with as many line breaks before it as `source` has before `offset`. */
export function onItsLine(text: string, source: string, offset: number): string {
  return source.slice(0, offset).replace(/[^\n]+/g, "") + text
}

/** Scripts, each on the lines where it stands, and then the markup. */
export function joinScripts(
  scripts: { start: number; end: number }[],
  source: string,
  markup: string,
): string {
  let reached = 0
  const parts = scripts
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end }) => {
      const gap = source.slice(reached, start).replace(/[^\n]+/g, "")
      reached = end
      return gap + source.slice(start, end)
    })
  return `${parts.join(";")}\n;<>${markup.replace(/\n\s*/g, " ")}</>`
}

export function jsxText(text: string): string {
  return `{${JSON.stringify(text)}}`
}

/** An element. Its props are written as one object, since a template's names need not be valid in JSX. */
export function jsxElement(
  tag: string,
  props: [name: string, expression: string][],
  children: string,
): string {
  const valuesOf = (name: string): string[] =>
    props.filter(([other]) => other === name).map(([, expression]) => `(${expression})`)
  const fields = [...new Set(props.map(([name]) => name))].map((name) => {
    if (name === "…")
      return valuesOf(name)
        .map((value) => `...${value}`)
        .join(", ")
    // A template may give classes and styles several times over, and they add up.
    return `${JSON.stringify(name)}: ${name === "class" || name === "style" ? `[${valuesOf(name).join(", ")}]` : valuesOf(name).at(-1)}`
  })
  const name = tag.includes("-") || /^[\w.]+$/.test(tag) ? tag : "div"
  return `<${name} {...{ ${fields.join(", ")} }}>${children}</${name}>`
}

/** `content` for each item of `list`. */
export function jsxList(list: string, parameters: string, content: string): string {
  return `{(${list}).map((${parameters}) => <>${content}</>)}`
}

export function jsxChoice(test: string, yes: string, no: string): string {
  return `{(${test}) ? <>${yes}</> : ${no ? `<>${no}</>` : "null"}}`
}
