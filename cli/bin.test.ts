import { spawnSync } from "node:child_process"
import { readdirSync, readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { expect, test } from "vitest"
import { readDocument } from "@/formats/document/read.ts"
import { exportDocument } from "@/formats/export/export.ts"
import { FORMATS } from "@/formats/export/formats.ts"

const path = (name) => fileURLToPath(new URL(name, import.meta.url))
const fixture = path("../formats/document/fixtures/version-1.json")
const run = (args, input) =>
  spawnSync(process.execPath, [path("bin.js"), ...args], { input, encoding: "utf8" })

test("--help lists every format", () => {
  const { status, stdout } = run(["--help"])
  expect(status).toBe(0)
  for (const { id } of FORMATS) expect(stdout).toContain(`  ${id} `)
})

test("export prints the code, and its notes apart from it", () => {
  const { code, notes } = exportDocument(readDocument(readFileSync(fixture, "utf8")), "css", {
    clip: "enter",
  })
  expect(run(["export", fixture, "--to", "css", "--clip", "enter"])).toMatchObject({
    status: 0,
    stdout: code,
    stderr: notes.map((note) => `Note: ${note}\n`).join(""),
  })
})

test("import reads any encoding from standard input, and notes go to standard error", () => {
  const { status, stdout, stderr } = run(
    ["import", "-"],
    Buffer.from("\ufeff@keyframes é {\r\n200% { top: 0 } to { top: 1px } }", "utf16le"),
  )
  expect([status, JSON.parse(stdout).clips[0].name]).toEqual([0, "é"])
  expect(stderr).toMatch(/^standard input:2: The keyframe "200%"/)
})

test.each([
  [["import", "missing.css"], 1, "missing.css: There is no such file"],
  [["import", path("../LICENSE")], 1, "No animation was found"],
  [["export", fixture, "--to", "css", "--clip", "nope"], 1, 'There is no clip "nope"'],
  [["export", fixture, "--to", "flash"], 2, 'There is no format "flash"'],
  [["--port", "many"], 2, "The port must be a number"],
  [["--colour"], 2, "Unknown option '--colour'"],
])("%j fails with its cause and no stack trace", (args, status, message) => {
  const result = run(args)
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) })
  expect(result.stderr).not.toMatch(/^\s+at /m)
})

test("export writes pictures, and import reads Lottie back", () => {
  const preset = path("../presets/words-rise.json")
  expect(run(["export", preset, "--to", "svg"]).stdout).toMatch(/^<svg [^]*@keyframes[^]*<text /)
  const lottie = run(["export", preset, "--to", "lottie", "--transparent"]).stdout
  expect(JSON.parse(run(["import", "-"], lottie).stdout).clips[0].tracks).toHaveLength(8)
})

test("the bundle reads no file from the packages that it was built with", () => {
  run(["--version"])
  const parts = readdirSync(path("dist")).map((name) => readFileSync(path(`dist/${name}`), "utf8"))
  expect(parts.filter((code) => /^\/\/ \S*(on-disk\.ts|binaryTrie\.node\.js)$/m.test(code)).length).toBe(0)
})
