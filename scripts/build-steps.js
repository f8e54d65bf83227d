// Each step builds only if it is out of date.
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { isStale } from "./freshness.js"
import { root, run } from "./run.js"

const settings = ["package-lock.json", "tsconfig.json", "scripts"]

/**
 * Writes a file in one step, so that a second process never reads half of it.
 * @param {string} path
 * @param {string | Uint8Array} contents
 * @returns {void}
 */
function writeWhole(path, contents) {
  const target = join(root, path)
  mkdirSync(dirname(target), { recursive: true })
  writeFileSync(`${target}.${process.pid}`, contents)
  renameSync(`${target}.${process.pid}`, target)
}

/**
 * Bundles the command with all that it uses, so that the installed package has no dependencies.
 * @returns {Promise<void>}
 */
export async function buildCommand() {
  if (!isStale("cli/dist/main.js", ["cli", "formats", "engine", ...settings])) return
  const { build } = await import("esbuild").catch(() => {
    console.error("The packages are not installed. Run `npm ci` first.")
    process.exit(1)
  })
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["cli/main.ts"],
    bundle: true,
    platform: "node",
    format: "esm",
    mainFields: ["module", "main"],
    // The parsers are CommonJS and require Node's own modules.
    banner: {
      js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
    },
    write: false,
  })
  writeWhole("cli/dist/main.js", outputFiles[0].contents)
}

/** @returns {void} */
function buildRuntime() {
  if (!isStale("engine/dist/index.js", ["engine", "presets", ...settings])) return
  rmSync(join(root, "engine/dist"), { recursive: true, force: true })
  run("npm", ["run", "build", "--workspace", "engine", "--silent"])
}

/**
 * Builds the runtime, the command and the app.
 * @returns {Promise<void>}
 */
export async function buildAll() {
  buildRuntime()
  await buildCommand()
  const sources = ["app", "components", "editor", "formats", "engine", "presets", "public", "next.config.ts"]
  if (isStale("out/index.html", [...sources, ...settings])) run("next", ["build"])
}
