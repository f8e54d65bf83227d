import { isStale } from "./freshness.js"
import { run } from "./run.js"

/**
 * Installs the packages unless they are already as the lockfile says.
 * @returns {void}
 */
export function installPackages() {
  if (isStale("node_modules/.package-lock.json", ["package-lock.json"])) run("npm", ["ci", "--include=dev"])
}
