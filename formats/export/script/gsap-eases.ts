import { physicsOf, round } from "keyspring/studio"
import { bezierOf, easingNameOf } from "../../springs/curves.ts"
import { significant } from "../../springs/spring.ts"
import { pointsOf, straighten, type Move } from "../plan/moves.ts"
import { easeNameOf } from "../plan/named-eases.ts"
import { call, code, SPREAD, string } from "./syntax.ts"

const POWERS: Record<string, string | undefined> = {
  quadIn: "power1.in",
  quadOut: "power1.out",
  cubicIn: "power2.in",
  cubicOut: "power2.out",
}

const SPRING = `// The exact motion of a spring of mass 1, played for as long as it takes to rest.
function spring(stiffness, damping, duration, velocity = 0) {
  const decay = damping / 2
  const rate = Math.sqrt(Math.abs(stiffness - decay ** 2)) || 1e-6
  const [even, odd] = stiffness > decay ** 2 ? [Math.cos, Math.sin] : [Math.cosh, Math.sinh]
  const left = (time) =>
    Math.exp(-decay * time) * (even(rate * time) + ((decay - velocity) / rate) * odd(rate * time))
  return { duration, ease: (progress) => (progress < 1 ? 1 - left(progress * duration) : 1) }
}`

/** The arguments of `spring` for a move that is one spring coming to rest. */
function springArguments({ segment, start, end }: Move): number[] | undefined {
  if (typeof segment?.ease !== "object" || segment.fade <= segment.end) return
  const { stiffness, damping, mass, velocity } = physicsOf(segment.ease, segment.gap)
  // Beyond this the hyperbolic functions overflow.
  if ((damping / mass) * (end - start) > 1000) return
  return [
    significant(stiffness / mass, 6),
    significant(damping / mass, 6),
    round(end - start, 6),
    ...(velocity ? [velocity] : []),
  ]
}

/** CustomEase takes any line from (0, 0) to (1, 1) that has no jump. Other easings become moves of their own. */
export function playableMoves(moves: Move[], property: string): Move[] {
  return moves.flatMap((move) => {
    const points = springArguments(move) ? undefined : pointsOf(move.easing)
    const isSmooth = points?.every(([input], index) => !index || input - points[index - 1][0] > 1e-4)
    return !points || (isSmooth && !points[0][1] && Math.abs(points[points.length - 1][1] - 1) < 1e-6)
      ? move
      : straighten(move, points, property)
  })
}

export interface Eases {
  /** The options that time a move. */
  timingOf(move: Move): Record<string, unknown>
  usesPlugin(): boolean
  /** The code that those options refer to. */
  definitions(): string[]
}

export function createEases(nameVariable: (text: string) => string): Eases {
  const names = new Map<string, string>()
  const constants = new Map<string, string>()
  let usesSpring = false
  /** The constant that holds the `expression` of a named ease. Any other is written in place. */
  const constantFor = (expression: string, name: string | undefined): string => {
    if (name && !constants.has(expression)) constants.set(expression, nameVariable(name))
    return name ? constants.get(expression)! : expression
  }
  return {
    timingOf(move) {
      const { easing, start, end } = move
      const duration = round(end - start, 6)
      const spring = springArguments(move)
      usesSpring ||= Boolean(spring)
      const shared = easeNameOf(move.segment)
      if (spring) return { [SPREAD]: code(constantFor(`spring(${spring.join(", ")})`, shared)) }
      const named =
        easing === "linear" ? "none" : easing.startsWith("cubic") && POWERS[easingNameOf(easing) ?? ""]
      if (named) return { duration, ease: code(constantFor(string(named), shared)) }
      const path =
        bezierOf(easing)?.join(",") ??
        `M${pointsOf(easing)!
          .map((point) => point.map((number) => round(number, 7)).join(","))
          .join(" L")}`
      if (!names.has(path)) names.set(path, nameVariable(shared ?? (easing.includes("(") ? "curve" : easing)))
      return { duration, ease: code(names.get(path)!) }
    },
    usesPlugin: () => names.size > 0,
    definitions: () => [
      [...names]
        .map(([path, name]) => `const ${name} = ${call("CustomEase.create", [name, path], 80)}`)
        .join("\n"),
      usesSpring ? SPRING : "",
      [...constants].map(([expression, name]) => `const ${name} = ${expression}`).join("\n"),
    ],
  }
}
