// Builds whatever is out of date: the runtime, the command and the app.
import { rmSync } from "node:fs"
import { join } from "node:path"
import { isStale } from "./freshness.js"
import { root, run } from "./run.js"

const settings = ["package-lock.json", "tsconfig.json", "scripts"]

if (isStale("engine/dist/index.js", ["engine", "presets", ...settings])) {
  rmSync(join(root, "engine/dist"), { recursive: true, force: true })
  run("npm", ["run", "build", "--workspace", "engine", "--silent"])
}

const appSources = ["app", "components", "editor", "formats", "engine", "presets", "public", "next.config.ts"]
if (isStale("out/index.html", [...appSources, ...settings])) run("next", ["build"])
