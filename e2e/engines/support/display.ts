import { spawn } from "node:child_process"
import { createHash } from "node:crypto"
import { once } from "node:events"
import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"

/** Starts an X screen that exists only in memory. `photograph` gives a digest of all its pixels. */
export async function startDisplay() {
  const folder = mkdtempSync(join(tmpdir(), "keyspring-screen-"))
  const args = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1440x1000x24", "-fbdir", folder]
  const server = spawn("Xvfb", args, { stdio: ["ignore", "pipe", "ignore"] })
  const [number] = await once(server.stdout, "data")
  return {
    /** The environment of a program that is to draw there, and to keep its files in a folder of its own. */
    env: {
      ...process.env,
      DISPLAY: `:${`${number}`.trim()}`,
      HOME: folder,
      XDG_RUNTIME_DIR: folder,
      NO_AT_BRIDGE: "1",
    },
    photograph: () =>
      createHash("md5")
        .update(readFileSync(join(folder, "Xvfb_screen0")))
        .digest("hex"),
    async stop() {
      server.kill()
      await once(server, "exit")
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
    },
  }
}
