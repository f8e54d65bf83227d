import { spawnSync } from "node:child_process"
import { delimiter, join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("..", import.meta.url))

export const environment = {
  ...process.env,
  NEXT_TELEMETRY_DISABLED: "1",
  PATH: [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter),
}

/**
 * Runs a command in the project's root and says whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {boolean}
 */
export function attempt(command, args, options) {
  const shell = process.platform === "win32"
  return (
    spawnSync(command, args, { cwd: root, env: environment, stdio: "inherit", shell, ...options }).status ===
    0
  )
}

/**
 * Runs a command in the project's root, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {void}
 */
export function run(command, args, options) {
  if (attempt(command, args, options)) return
  console.error(`Failed: ${[command, ...args].join(" ")}`)
  process.exit(1)
}
