import { once } from "node:events"
import { existsSync, readFileSync, statSync } from "node:fs"
import { createServer } from "node:http"
import { extname } from "node:path"
import { fileURLToPath } from "node:url"
import { editorOf } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

const BASE = "/tools/keyspring/"
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
}

/** The plainest of static hosts: files by their exact names, and `index.html` for a folder. */
function serveBuild(missing) {
  return createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1")
    const path = fileURLToPath(new URL(`../../out/${pathname.slice(BASE.length)}`, import.meta.url))
    const isFolder = existsSync(path) && statSync(path).isDirectory()
    const file = isFolder ? `${path}/index.html` : path
    if (isFolder && !pathname.endsWith("/"))
      return response.writeHead(301, { Location: `${pathname}/` }).end()
    if (!pathname.startsWith(BASE) || !existsSync(file)) {
      missing.push(pathname)
      return response.writeHead(404).end()
    }
    response
      .writeHead(200, { "Content-Type": TYPES[extname(file)] ?? "application/octet-stream" })
      .end(readFileSync(file))
  }).listen(0, "127.0.0.1")
}

test("the built app works under a path of a plain static host", async ({ page }) => {
  const missing = []
  const server = serveBuild(missing)
  await once(server, "listening")
  try {
    const editor = editorOf(page)
    await page.goto(`http://127.0.0.1:${server.address().port}${BASE}`)
    // This code comes from a worker, and is shown by a chunk that loads on demand.
    await expect(page.locator(".view-lines")).toContainText("<div class=")
    await page.getByRole("radio", { name: "Compare export" }).click()
    await expect(page.getByRole("status", { name: "Comparison" })).toContainText("px")

    await page.getByRole("link", { name: "Presets" }).click()
    await expect(page.getByRole("article", { name: "Pop in" })).toBeVisible()
    await page.reload()
    await page
      .getByRole("article", { name: "Pop in" })
      .getByRole("button", { name: "Open in the editor" })
      .click()
    await expect(editor.button("Document: Pop in")).toBeVisible()
    await page.getByRole("link", { name: "Springs", exact: true }).click()
    await expect(page.getByRole("textbox", { name: "Paste a spring" })).toBeVisible()
    expect(missing).toEqual([])
  } finally {
    server.close()
    server.closeAllConnections()
  }
})
