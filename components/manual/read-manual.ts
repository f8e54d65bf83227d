import { readFileSync } from "node:fs"
import { join } from "node:path"
import type { ManualPage } from "./pages.ts"
import { renderPage } from "./render-page.ts"

/** The pages of the `docs` folder, in the order and the groups in which its README lists them. */
export function readManual(): ManualPage[] {
  const read = (id: string): string => readFileSync(join(process.cwd(), "docs", `${id}.md`), "utf8")
  const [, ...groups] = read("README").split(/^## /m)
  return groups.flatMap((list) =>
    [...list.matchAll(/^- \[(.+?)\]\(([\w-]+)\.md\)/gm)].map(([, title, id]) => ({
      id,
      title,
      group: list.split("\n")[0],
      ...renderPage(id, read(id)),
    })),
  )
}
