// Builds the runtime's package into engine/dist: its code and types, the document's JSON Schema, and the presets.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { build } from "esbuild"
import { root, run } from "./run.js"

const PRESET_TYPES = `import type { KeyspringDocument } from "../index.js"

declare const preset: KeyspringDocument
export default preset
`

const dist = join(root, "engine/dist")
rmSync(dist, { recursive: true, force: true })
run("tsc", ["--project", "engine/tsconfig.build.json"])

mkdirSync(join(dist, "presets"))
for (const file of readdirSync(join(root, "presets")).filter((name) => name.endsWith(".json"))) {
  const { version, name, eases, states, clips } = JSON.parse(
    readFileSync(join(root, "presets", file), "utf8"),
  )
  const path = join(dist, "presets", file.replace(/\.json$/, ""))
  writeFileSync(`${path}.js`, `export default ${JSON.stringify({ version, name, eases, states, clips })}\n`)
  writeFileSync(`${path}.d.ts`, PRESET_TYPES)
}

// Jest loads packages by `require`, and cannot read modules unless it is set up to. Bundlers never take this copy.
const modules = readdirSync(dist, { recursive: true, encoding: "utf8" })
await build({
  absWorkingDir: dist,
  entryPoints: modules.filter((file) => file.endsWith(".js")),
  outdir: "cjs",
  format: "cjs",
  platform: "node",
  tsconfigRaw: {},
})
for (const file of modules.filter((name) => name.endsWith(".d.ts")))
  cpSync(join(dist, file), join(dist, "cjs", file))
writeFileSync(join(dist, "cjs/package.json"), '{ "type": "commonjs", "sideEffects": false }\n')
// That folder is a package of its own, in which `#color-names` leads nowhere. Jest has no canvas, and needs the table.
const colors = join(dist, "cjs/values/srgb-color.js")
writeFileSync(colors, readFileSync(colors, "utf8").replace("#color-names", "./color-names.js"))

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: ["formats/document/schema.ts"],
  bundle: true,
  format: "esm",
  write: false,
})
const { documentJsonSchema } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
)
// This file is written last, so that it marks a build that ran to its end.
writeFileSync(join(dist, "schema.json"), `${JSON.stringify(documentJsonSchema(), null, 2)}\n`)
