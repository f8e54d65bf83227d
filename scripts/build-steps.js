// Each step builds only if it is out of date.
import { copyFileSync, cpSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { isStale } from "./freshness.js"
import { gatherLicenses } from "./licenses.js"
import { root, run } from "./run.js"

const settings = ["package-lock.json", "tsconfig.json", "scripts"]

/**
 * @param {import("esbuild").BuildOptions} options
 * @returns {Promise<void>}
 */
async function runEsbuild(options) {
  const { build } = await import("esbuild").catch(() => {
    console.error("The packages are not installed. Run `npm ci` first.")
    process.exit(1)
  })
  // Embedded files are decoded without `Uint8Array.fromBase64`, which Node 20 and older browsers lack.
  const supported = { "from-base64": false }
  await build({ absWorkingDir: root, bundle: true, format: "esm", supported, ...options })
}

/**
 * Bundles `entry` into one module. It appears in one step, so that a second process never reads half of it.
 * @param {string} entry
 * @param {string} output
 * @param {import("esbuild").BuildOptions} options
 * @returns {Promise<void>}
 */
async function bundle(entry, output, options) {
  const outfile = join(root, `${output}.${process.pid}`)
  await runEsbuild({ entryPoints: [entry], outfile, ...options })
  renameSync(outfile, join(root, output))
}

/**
 * Bundles the command with all that it uses, so that the installed package has no dependencies. Each parser is a
 * file of its own, which only an input that needs it loads.
 * @returns {Promise<void>}
 */
export async function buildCommand() {
  if (!isStale("cli/dist/main.js", ["cli", "formats", "engine", ...settings])) return
  const folder = join(root, "cli/dist")
  const staging = join(root, `node_modules/.cache/command-${process.pid}`)
  await runEsbuild({
    entryPoints: ["cli/main.ts"],
    outdir: staging,
    splitting: true,
    platform: "node",
    mainFields: ["module", "main"],
    // The builds for browsers hold their data, where those for Node read it from files that are not installed.
    conditions: ["module", "browser"],
    alias: { fontkit: "./node_modules/fontkit/dist/browser/index.js" },
    // Some parsers are CommonJS and require Node's own modules.
    banner: {
      js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
    },
  })
  // A second process may be starting, so the entry comes last and the old parts go only after it.
  const parts = readdirSync(staging).filter((name) => name !== "main.js")
  mkdirSync(folder, { recursive: true })
  for (const name of [...parts, "main.js"]) renameSync(join(staging, name), join(folder, name))
  for (const name of readdirSync(folder)) {
    if (name !== "main.js" && !parts.includes(name)) rmSync(join(folder, name), { force: true })
  }
  rmSync(staging, { recursive: true })
}

/**
 * Builds the runtime, and the copies of it that the app offers for download.
 * @returns {Promise<void>}
 */
export async function buildDownloads() {
  const sources = ["engine", "presets", "formats/document", ...settings]
  if (isStale("engine/dist/schema.json", sources)) run("node", ["scripts/build-runtime.js"])
  if (!isStale("public/downloads/keyspring.js", sources)) return

  const folder = join(root, "public/downloads")
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  const pack = ["pack", "--workspace=engine", "--ignore-scripts", "--pack-destination=public/downloads"]
  // The flags of an npm command around this build would otherwise reach this one through the environment.
  run("npm", [...pack, "--dry-run=false", "--global=false", "--silent"], {
    stdio: ["ignore", "ignore", "inherit"],
  })
  renameSync(join(folder, readdirSync(folder)[0]), join(folder, "keyspring.tgz"))
  copyFileSync(join(root, "engine/dist/schema.json"), join(folder, "keyspring.schema.json"))
  // One file has to serve everywhere, so it takes the table of colour names that servers need.
  await bundle("engine/src/index.ts", "public/downloads/keyspring.js", { minify: true, conditions: ["node"] })
}

/**
 * Bundles the script that runs the playground's scenes in their sandbox.
 * @returns {Promise<void>}
 */
export async function buildPlayground() {
  const output = "public/frames/playground.js"
  if (!isStale(output, ["components/playground", "engine", ...settings])) return
  await bundle("components/playground/frame/main.tsx", output, {
    format: "iife",
    minify: true,
    loader: { ".woff2": "binary" },
    // React's development build explains a mistake in edited code, where the other gives a number.
    define: { "process.env.NODE_ENV": '"development"' },
  })
}

/**
 * Bundles the script that the command adds to the pages of a running app.
 * @returns {Promise<void>}
 */
async function buildAgent() {
  const output = "public/frames/app-agent.js"
  if (!isStale(output, ["components/running-app", "engine", ...settings])) return
  await bundle("components/running-app/agent/main.ts", output, { format: "iife", minify: true })
}

/**
 * Bundles the app's workers. Next would load them from the root of the host, and the app may lie under a path.
 * @returns {Promise<void>}
 */
export async function buildWorkers() {
  const sources = ["components/code", "editor/render", "formats", "engine", ...settings]
  if (!isStale("public/workers/export.js", sources)) return
  const entries = {
    editor: "monaco-editor/editor/editor.worker",
    json: "monaco-editor/languages/features/json/json.worker",
    export: "components/code/export.worker.ts",
    picture: "editor/render/picture.worker.ts",
    encoder: "editor/render/encoder.worker.ts",
    sass: "formats/import/scss/compile.worker.ts",
  }
  for (const [name, entry] of Object.entries(entries)) {
    await bundle(entry, `public/workers/${name}.js`, { format: "iife", minify: true })
  }
}

/**
 * Puts the manual's pictures where its pages look for them.
 * @returns {void}
 */
export function copyPictures() {
  if (!isStale("public/pictures", ["docs/pictures"])) return
  rmSync(join(root, "public/pictures"), { recursive: true, force: true })
  cpSync(join(root, "docs/pictures"), join(root, "public/pictures"), { recursive: true })
}

/**
 * A plain static host takes `/springs` for the folder of that name, and not for `springs.html`. This gives each
 * such folder a page that leads on.
 * @returns {void}
 */
function forwardFolders() {
  const names = readdirSync(join(root, "out"))
  for (const page of names.filter((name) => names.includes(`${name}.html`))) {
    const script = `location.replace("../${page}.html" + location.search + location.hash)`
    writeFileSync(join(root, "out", page, "index.html"), `<!doctype html><script>${script}</script>\n`)
  }
}

/**
 * Builds the runtime, the command and the app.
 * @returns {Promise<void>}
 */
export async function buildAll() {
  await buildDownloads()
  await buildCommand()
  await buildPlayground()
  await buildAgent()
  await buildWorkers()
  copyPictures()
  const sources = [
    "app",
    "components",
    "docs",
    "editor",
    "formats",
    "engine",
    "presets",
    "public",
    "next.config.ts",
  ]
  if (!isStale("out/index.html", [...sources, ...settings])) return
  // Standard output is left to whoever asked for the build, such as `npm pack`.
  run("next", ["build"], { stdio: ["ignore", 2, 2] })
  forwardFolders()
  writeFileSync(join(root, "out/licenses.txt"), gatherLicenses())
}
