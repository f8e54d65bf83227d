import { existsSync, readdirSync, readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { expect, test } from "vitest"
import { typeErrors } from "../scripts/testing/type-errors.ts"

const root = fileURLToPath(new URL("..", import.meta.url))
const pages = [
  "README.md",
  "engine/README.md",
  ...readdirSync(`${root}docs`, { recursive: true }).map((name) => `docs/${name}`),
].filter((page) => page.endsWith(".md") && existsSync(root + page))

/** The `ts` and `tsx` blocks of a page. One that opens with `// name.ts` is that file, for the others to import. */
function samplesOf(page) {
  const text = readFileSync(root + page, "utf8")
  return [...text.matchAll(/^ *```(tsx?)\n([^]*?)^ *```/gm)].map(({ 1: language, 2: code, index }) => {
    const line = text.slice(0, index).split("\n").length
    const name = /^\/\/ ([\w-]+\.tsx?)\n/.exec(code)?.[1] ?? `line-${line}.${language}`
    return [`${page}/${name}`, code]
  })
}

test("every TypeScript sample in the docs type-checks", () => {
  const samples = pages.flatMap(samplesOf)
  const savedDocuments = `declare module "*.player.json" {
    const document: import("keyspring/player").CompiledDocument
    export default document
  }
  declare module "*.json" {
    const document: import("keyspring").DocumentInput
    export default document
  }`
  const faulty = 'import { animate } from "keyspring"; animate("p", { x: 1 }, { duration: "long" })'
  const errors = typeErrors({
    ...Object.fromEntries(samples),
    "docs/json.d.ts": savedDocuments,
    "docs/faulty.ts": faulty,
  })
  expect(samples.length).toBeGreaterThan(30)
  expect(errors).toEqual([expect.stringContaining("docs/faulty.ts")])
})

test("every function and component of the runtime has a sample", async () => {
  const code = pages.flatMap(samplesOf).join("\n")
  const names = Object.keys({ ...(await import("keyspring")), ...(await import("keyspring/react")) })
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(code))).toEqual([])
})
