import { spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import { delimiter, join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("..", import.meta.url))

export const environment = {
  ...process.env,
  NEXT_TELEMETRY_DISABLED: "1",
  PATH: [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter),
}

const shell = process.platform === "win32"

/**
 * Runs a command in the project's root and says whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {boolean}
 */
export function attempt(command, args, options) {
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

/**
 * Runs commands at the same time, prints each one's output under its title as it ends, and ends this process
 * if any failed.
 * @param {Record<string, string[]>} commands
 * @returns {Promise<void>}
 */
export async function runTogether(commands) {
  const results = Object.entries(commands).map(async ([title, [command, ...args]]) => {
    const child = spawn(command, args, {
      cwd: root,
      env: environment,
      stdio: ["inherit", "pipe", "pipe"],
      shell,
    })
    let output = ""
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk))
    const [status] = await once(child, "close")
    console.log(`${title}: ${status === 0 ? "passed" : "failed"}\n${output}`)
    return status
  })
  if ((await Promise.all(results)).some((status) => status !== 0)) process.exit(1)
}
