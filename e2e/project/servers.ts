import { spawn } from "node:child_process"
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { editorOf } from "../support/editor.ts"
import { test as base, expect } from "../support/test.ts"

const root = fileURLToPath(new URL("../..", import.meta.url))

/** Inside the checkout, so that packages are found without being installed. Vite would not watch `test-results`. */
const PROJECTS = join(root, "e2e/project/dist")

const COMMANDS = {
  vite: ["node_modules/vite/bin/vite.js", "--host", "127.0.0.1", "--port", "0"],
  next: ["node_modules/next/dist/bin/next", "dev", "--hostname", "127.0.0.1", "--port", "0"],
  studio: ["cli/bin.js", "--port", "0"],
}

function addressPrintedBy(child) {
  let printed = ""
  return new Promise((resolve, reject) => {
    child.on("exit", () => reject(new Error(`The server ended:\n${printed}`)))
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        const [, address] = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec((printed += chunk)) ?? []
        if (address) resolve(address)
      })
    }
  })
}

/** A test with a folder of its own, in which it can start servers that end with it. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  project: async ({}, use) => {
    mkdirSync(PROJECTS, { recursive: true })
    const folder = mkdtempSync(join(PROJECTS, "project-"))
    const children = []
    const stop = (child) => child.exitCode ?? child.signalCode ?? process.kill(-child.pid, "SIGKILL")
    writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }')
    await use({
      path: (name) => join(folder, name),
      copy: (app) => cpSync(fileURLToPath(new URL(app, import.meta.url)), folder, { recursive: true }),
      async start(name, ...more) {
        const [script, ...args] = COMMANDS[name]
        const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1", FORCE_COLOR: undefined }
        const options = { cwd: folder, env, detached: true }
        const child = spawn(process.execPath, [join(root, script), ...args, ...more], options)
        children.push(child)
        return { address: await addressPrintedBy(child), stop: () => stop(child) }
      },
    })
    children.forEach(stop)
    rmSync(folder, { recursive: true, maxRetries: 10 })
  },
})

/** Starts the studio on the project's folder `dir`, and on `app` if there is one, and opens it. */
export async function openStudio(page, project, dir, app) {
  mkdirSync(project.path(dir), { recursive: true })
  const studio = await project.start("studio", "--dir", dir, ...(app ? ["--app", app] : []))
  await page.goto(studio.address)
  const editor = editorOf(page)
  await expect(editor.playhead).toHaveAttribute("aria-valuenow")
  return { editor, studio, app: page.frameLocator("iframe[title='Your app']") }
}

export { expect }
