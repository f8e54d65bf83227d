import { existsSync, readdirSync, statSync } from "node:fs"
import { join } from "node:path"
import { root } from "./run.js"

const generated = new Set(["node_modules", "dist", "downloads"])

/**
 * @param {string} path
 * @returns {number}
 */
function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0
  const entries = readdirSync(path).filter((name) => !generated.has(name))
  return Math.max(0, ...entries.map((name) => lastChange(join(path, name))))
}

/**
 * Whether `output` is missing or older than any of `sources`. Paths start at the project's root.
 * @param {string} output
 * @param {string[]} sources
 * @returns {boolean}
 */
export function isStale(output, sources) {
  if (!existsSync(join(root, output))) return true
  const built = lastChange(join(root, output))
  return sources.some((source) => lastChange(join(root, source)) > built)
}
