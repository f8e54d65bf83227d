import { installBrowser } from "./browsers.js"
import { installPackages } from "./install.js"
import { run } from "./run.js"

installPackages()
await installBrowser("chromium")
await installBrowser("firefox")

/** @type {[title: string, command: string, ...args: string[]][]} */
const steps = [
  ["Format", "prettier", "--check", "."],
  ["Lint", "eslint", "--max-warnings=0"],
  ["Types", "tsc"],
  ["Build", "node", "scripts/build.js"],
  ["Unit tests", "vitest", "run"],
  ["Browser tests", "playwright", "test"],
]

for (const [title, command, ...args] of steps) {
  console.log(`\n${title}`)
  run(command, args)
}
