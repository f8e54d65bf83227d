import { createHash } from "node:crypto"
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { get } from "node:http"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, beforeAll, expect, test, vi } from "vitest"
import { serve } from "./serve.ts"

const scratch = mkdtempSync(join(tmpdir(), "keyspring-"))
const folder = join(scratch, "out")
let server, address, port

beforeAll(async () => {
  mkdirSync(join(folder, "frames"), { recursive: true })
  writeFileSync(join(folder, "index.html"), "<script>start()</script>")
  writeFileSync(join(folder, "springs.html"), "springs")
  writeFileSync(join(folder, "frames/run.html"), "<script>run()</script>")
  mkdirSync(join(folder, "workers"))
  for (const name of ["sass.js", "export.js"]) writeFileSync(join(folder, "workers", name), "")
  writeFileSync(join(scratch, "outside.txt"), "outside")
  ;({ server, address } = await serve(folder, 0))
  port = server.address().port
})

afterAll(() => {
  server.close()
  rmSync(scratch, { recursive: true })
})

test("pages are served on loopback, by their route", async () => {
  expect(server.address().address).toBe("127.0.0.1")
  expect(await (await fetch(`${address}/springs`)).text()).toBe("springs")
})

test("the policy allows the app's own inline script and no other", async () => {
  const policy = (await fetch(address)).headers.get("content-security-policy")
  const hash = createHash("sha256").update("start()").digest("base64")
  expect(policy.split("; ")).toEqual(
    expect.arrayContaining(["default-src 'self'", `script-src 'self' 'sha256-${hash}'`]),
  )
})

test("a page that runs code is sandboxed", async () => {
  const { headers } = await fetch(`${address}/frames/run.html`)
  expect(headers.get("content-security-policy")).toMatch(/sandbox allow-scripts/)
})

test.each(["/../outside.txt", "/%2e%2e/outside.txt", "/..%2foutside.txt", "/%", "/nothing"])(
  "%s is not found",
  async (path) => {
    const response = await new Promise((resolve) => get({ host: "127.0.0.1", port, path }, resolve))
    expect(response.resume().statusCode).toBe(404)
  },
)

test("only the Sass worker may make functions from text", async () => {
  const mayEvaluate = async (name) => {
    const { headers } = await fetch(`${address}/workers/${name}`)
    return headers.get("content-security-policy").includes("'unsafe-eval'")
  }
  expect([await mayEvaluate("sass.js"), await mayEvaluate("export.js")]).toEqual([true, false])
})

test("a busy port is refused if it was asked for, and passed over if it is the default", async () => {
  await expect(serve(folder, port)).rejects.toThrow(`Port ${port} is in use`)
  const warn = vi.spyOn(console, "error").mockImplementation(() => {})
  const next = await serve(folder, undefined, port)
  expect(next.server.address().port).toBeGreaterThan(port)
  expect(warn).toHaveBeenCalledWith(expect.stringContaining(`Port ${port} is in use`))
  next.server.close()
})

test("a Keyspring that has the usual port is pointed to, and no second one starts", async () => {
  const app = join(scratch, "app")
  mkdirSync(app)
  writeFileSync(join(app, "index.html"), "<title>Keyspring</title>")
  const first = await serve(app, 0)
  expect(await serve(app, undefined, first.server.address().port)).toEqual({ address: first.address })
  first.server.close()
})
