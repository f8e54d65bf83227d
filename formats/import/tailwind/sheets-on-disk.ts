// Tailwind's own style sheets, for code that runs in Node from its source, as the tests do.
// Node's modules are asked for in a way that a bundler does not follow.
const { readFileSync } = process.getBuiltinModule("node:fs")
const { resolve: locate } = process.getBuiltinModule("node:module").createRequire(import.meta.url)

const read = (name: string): string => readFileSync(locate(name), "utf8")

export const SHEETS = { tailwind: read("tailwindcss/index.css"), animate: read("tw-animate-css") }
