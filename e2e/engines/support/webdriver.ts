// Playwright cannot drive the system's WebKit, so it is driven over plain W3C WebDriver.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { createServer } from "node:net"
import { expect } from "@playwright/test"

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf"

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Starts WebKit on `display`, and gives the same few methods as `tabOf` gives for a Playwright page. */
export async function startWebKit(command, display) {
  const port = await freePort()
  const driver = spawn(command, [`--port=${port}`, "--host=127.0.0.1"], { env: display.env, stdio: "ignore" })
  let session = ""
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${session}${path}`, {
      method,
      body: JSON.stringify(body),
    })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`)
    return value
  }
  await expect(() => send("GET", "/status")).toPass()
  session = `/session/${(await send("POST", "/session", { capabilities: {} })).sessionId}`
  await send("POST", "/window/rect", { x: 0, y: 0, width: 1440, height: 1000 })
  await send("POST", "/timeouts", { script: 120_000, implicit: 30_000 })
  const find = (path) => send("POST", "/element", { using: "xpath", value: path })

  return {
    goto: (url) => send("POST", "/url", { url }),
    evaluate: (work, argument = null) =>
      send("POST", "/execute/sync", { script: `return (${work})(arguments[0])`, args: [argument] }),
    click: async (path) => send("POST", `/element/${(await find(path))[ELEMENT]}/click`, {}),
    async textInFrame(path) {
      await send("POST", "/frame", { id: await find(path) })
      try {
        return await send("POST", "/execute/sync", { script: "return document.body.innerText", args: [] })
      } finally {
        await send("POST", "/frame", { id: null })
      }
    },
    screenshot: async () => Buffer.from(await send("GET", "/screenshot"), "base64"),
    async close() {
      await send("DELETE", "").catch(() => {})
      driver.kill()
    },
  }
}
