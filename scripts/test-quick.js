// The checks for the edit loop: the types of the whole tree, and the rest only for what is not committed yet.
import { execFileSync } from "node:child_process"
import { installPackages } from "./install.js"
import { root, runTogether } from "./run.js"

/**
 * @param {string[]} args
 * @returns {string[]}
 */
function gitFiles(...args) {
  return execFileSync("git", args, { cwd: root, encoding: "utf8" }).split("\n").filter(Boolean)
}

installPackages()

const changed = [
  ...gitFiles("diff", "--name-only", "--diff-filter=d", "HEAD"),
  ...gitFiles("ls-files", "--others", "--exclude-standard"),
]

await runTogether({
  Types: ["tsc"],
  ...(changed.length && {
    Format: ["prettier", "--check", "--ignore-unknown", ...changed],
    Lint: ["eslint", "--max-warnings=0", "--no-warn-ignored", ...changed],
    "Unit tests": ["vitest", "related", "--run", "--passWithNoTests", ...changed],
  }),
})
