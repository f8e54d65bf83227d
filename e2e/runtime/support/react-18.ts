import { execSync } from "node:child_process"
import { existsSync } from "node:fs"
import { fileURLToPath } from "node:url"

const folder = fileURLToPath(new URL("../react-18", import.meta.url))

/** The `alias` that makes a bundle use React 18, which is installed on first use. */
export function react18() {
  if (!existsSync(`${folder}/node_modules/.package-lock.json`)) execSync("npm ci", { cwd: folder })
  return { react: `${folder}/node_modules/react`, "react-dom": `${folder}/node_modules/react-dom` }
}
