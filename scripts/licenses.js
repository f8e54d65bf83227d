// Gathers the licences of the fonts and libraries that the app and the command bundle.
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { root } from "./run.js"

const BUNDLED_FOLDERS = ["app", "components", "editor", "formats", "cli"]

/** These are bundled by the build itself, and not by an import. */
const BUNDLED_BY_BUILD = ["monaco-editor", "next", "react-dom"]

const PACKAGE_IMPORT = /(?:from |import\(?|@import )\s*"((?:@[\w-]+\/)?\w[\w.-]*)[/"]/g
const LICENSE_FILE = /^(licen[cs]e|copying|notice|third-?party)/i

/** @returns {string[]} The packages that the sources name. */
function importedPackages() {
  const files = BUNDLED_FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(tsx?|css)$/.test(name) && !/\.test\.|testing|^dist/.test(name))
      .map((name) => join(root, folder, name)),
  )
  // The exporters write imports too, inside strings, and those libraries are not bundled.
  const lines = files.flatMap((file) => readFileSync(file, "utf8").split("\n"))
  const imports = lines.filter((line) => /^(import |@import |\} from )|\bimport\("/.test(line))
  return imports.flatMap((line) => [...line.matchAll(PACKAGE_IMPORT)].map(([, name]) => name))
}

/**
 * The folder of the package `name`, as Node would find it from `folder`.
 * @param {string} name
 * @param {string} folder
 * @returns {string | undefined}
 */
function locate(name, folder) {
  const path = join(folder, "node_modules", name)
  if (existsSync(path)) return path
  return dirname(folder) === folder ? undefined : locate(name, dirname(folder))
}

/** @returns {string} The licence of each such package, and of all that it depends on. */
export function gatherLicenses() {
  const names = [...BUNDLED_BY_BUILD, ...importedPackages()].filter((name) => name !== "keyspring")
  const folders = new Set(names.flatMap((name) => locate(name, root) ?? []))
  const notices = new Map()
  // A set's loop also visits what is added during it.
  for (const folder of folders) {
    const {
      name,
      version,
      license,
      dependencies = {},
    } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))
    for (const dependency of Object.keys(dependencies)) folders.add(locate(dependency, folder) ?? folder)
    const texts = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && LICENSE_FILE.test(entry.name))
      .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim())
    notices.set(`${name} ${version} (${license})`, texts.join("\n\n"))
  }
  const entries = [...notices.keys()].sort().map((title) => `${title}\n\n${notices.get(title)}`.trim())
  const heading = "Keyspring bundles parts of these packages, each under its own licence."
  return `${[heading, ...entries].join(`\n\n${"-".repeat(80)}\n\n`)}\n`
}
