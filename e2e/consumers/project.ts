import { execFile } from "node:child_process"
import { cpSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"

const root = fileURLToPath(new URL("../..", import.meta.url))

/** Runs a command of the root's development dependencies, or npm, and gives all that it printed. */
export async function run(cwd, command, ...args) {
  const file = command === "npm" ? command : join(root, "node_modules/.bin", command)
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1", FORCE_COLOR: undefined }
  // Jest takes Playwright's workers for its own.
  delete env.JEST_WORKER_ID
  const { stdout, stderr } = await promisify(execFile)(file, args, { cwd, env }).catch((error) => {
    throw new Error(`${command} failed:\n${error.stdout}\n${error.stderr}`)
  })
  return stdout + stderr
}

/**
 * Copies the project `name` to the test's own folder, and installs the packed runtime there, as the build made it
 * for download. That folder lies inside the checkout, so every other package is found without being installed.
 */
export async function createProject(name, testInfo) {
  const cwd = testInfo.outputPath(name)
  cpSync(fileURLToPath(new URL(name, import.meta.url)), cwd, { recursive: true })
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ name, private: true }))
  await run(
    cwd,
    "npm",
    "install",
    "--offline",
    "--no-audit",
    "--no-package-lock",
    join(root, "public/downloads/keyspring.tgz"),
  )
  return cwd
}
