import { readLinearStops, round, splitEasing, type LinearPoint } from "keyspring/studio"

/** A spring or a curve as one platform writes it. */
export interface Snippet {
  platform: string
  code: string
  /** What the code needs beside it, or what the platform cannot do. */
  note?: string
}

/** `{ a: 1, b: 2 }`, without the entries that are `false`. */
export function objectCode(entries: Record<string, string | number | false>): string {
  const written = Object.entries(entries).filter(([, value]) => value !== false)
  return `{ ${written.map(([name, value]) => `${name}: ${value}`).join(", ")} }`
}

export function stopsOf(linear: string): LinearPoint[] {
  return readLinearStops(splitEasing(linear)[1]).map(([input, output]) => [round(input, 8), output])
}

/** CSS and Tailwind, which both take any CSS easing. `name` becomes the Tailwind utilities'. */
export function cssSnippets(easing: string, duration: number, name: string, note?: string): Snippet[] {
  return [
    { platform: "CSS", code: `transition: translate ${duration}s ${easing};`, note },
    {
      platform: "Tailwind",
      code: `@theme {\n  --transition-duration-${name}: ${duration}s;\n  --ease-${name}: ${easing};\n}`,
      note: `Use it with the classes transition duration-${name} ease-${name}.`,
    },
  ]
}

export function gsapSnippet(path: string, duration: number, name: string): Snippet {
  return {
    platform: "GSAP",
    code: objectCode({ duration, ease: `CustomEase.create("${name}", "${path}")` }),
    note: "Needs gsap.registerPlugin(CustomEase).",
  }
}

/** The SVG path through `stops`, as GSAP's `CustomEase` reads it. */
export function polylinePath([first, ...rest]: LinearPoint[]): string {
  return `M${first} L${rest.join(" ")}`
}
