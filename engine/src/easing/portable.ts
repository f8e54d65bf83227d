const INNERMOST = /\(([^()]*)\)/

/** The value of a sum of products without brackets. CSS puts spaces around `+` and `-`. */
function sumOf(text: string): number {
  const terms = text.replace(/\s-\s/g, " + -1 * ").split(/\s\+\s/)
  const productOf = (term: string): number =>
    term.split("*").reduce(
      (product, factor) =>
        product *
        factor
          .split("/")
          .map(Number)
          .reduce((a, b) => a / b),
      1,
    )
  return terms.reduce((sum, term) => sum + productOf(term), 0)
}

/** The arguments of an easing function, with each `calc()` worked out. One that cannot be comes to `NaN`. */
function resolveCalc(args: string): string {
  let text = args.replaceAll("calc(", "(")
  while (INNERMOST.test(text)) {
    text = text.replace(
      INNERMOST,
      (_, sum: string) => `${sumOf(sum.replaceAll("%", ""))}${sum.includes("%") ? "%" : ""}`,
    )
  }
  return text
}

/** `easing` as every engine reads it: with no comment or `calc()`, and each stop's percentages after its value. */
export function portableEasing(easing: string): string {
  if (!/calc|\/\*|%\s+[-+.\d]+\s*[,)]/i.test(easing)) return easing
  const plain = easing
    .replace(/\/\*.*?\*\//gs, " ")
    .trim()
    .toLowerCase()
  return plain.replace(/(?<=\().*(?=\))/s, (args) =>
    resolveCalc(args)
      .split(",")
      .map((stop) => stop.trim().replace(/^(.*%)\s+([^%\s]+)$/, "$2 $1"))
      .join(", "),
  )
}

/** A keyframe whose ease every engine reads. */
export function withPortableEase<Key extends { ease?: unknown }>(keyframe: Key): Key {
  const { ease } = keyframe
  return typeof ease === "string" && portableEasing(ease) !== ease
    ? { ...keyframe, ease: portableEasing(ease) }
    : keyframe
}
