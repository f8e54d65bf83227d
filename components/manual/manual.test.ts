import { existsSync, readdirSync, readFileSync } from "node:fs"
import { expect, test } from "vitest"
import { placeOf } from "./pages.ts"
import { readManual } from "./read-manual.ts"
import { renderPage } from "./render-page.ts"
import { searchManual } from "./search.ts"

const pages = readManual()

function exists([id, anchor = ""]) {
  return pages.some((page) => page.id === id && page.sections.some((section) => section.anchor === anchor))
}

test("the contents list every page", () => {
  const files = readdirSync("docs").filter((name) => name.endsWith(".md") && name !== "README.md")
  expect(pages.map(({ id }) => `${id}.md`).sort()).toEqual(files.sort())
})

test("every link and picture of the manual and the README leads somewhere", () => {
  const readme = readFileSync("README.md", "utf8")
    .replace(/\((docs\/README|CONTRIBUTING)\.md\)/g, "()")
    .replaceAll("(docs/", "(")
  const all = [...pages, { id: "README", ...renderPage("", readme) }]
  const broken = all.flatMap(({ id, html }) =>
    [
      ...[...html.matchAll(/<a href="(#\w.*?)"/g)].filter(([, hash]) => !exists(placeOf(hash))),
      ...[...html.matchAll(/<img src="(.*?)"/g)].filter(([, file]) => !existsSync(`docs/${file}`)),
    ].map(([, address]) => `${id}: ${address}`),
  )
  expect(broken).toEqual([])
})

test("every link from a panel leads to a heading", () => {
  const sources = readdirSync("components", { recursive: true }).filter((name) => name.endsWith(".tsx"))
  const places = sources.flatMap((name) =>
    [...readFileSync(`components/${name}`, "utf8").matchAll(/<ManualLink\s+to="(.*?)"/g)].map(([, to]) => to),
  )
  expect(places.length).toBeGreaterThan(0)
  expect(places.filter((to) => !exists(placeOf(`#${to}`)))).toEqual([])
})

test("a search wants every word, and puts a heading before a mention", () => {
  const page = (id, markdown) => ({ id, title: id, ...renderPage(id, markdown) })
  const few = [
    page("a", "# A\n\nA soft spring, a spring.\n\n## Other\n\nSoft."),
    page("b", "# B\n\n## `Spring` types\n\nSoft ones."),
  ]
  const hits = searchManual(few, "soft SPRING")
  expect(hits.map(({ page, section }) => `${page.id}#${section.anchor}`)).toEqual(["b#spring-types", "a#"])
})
