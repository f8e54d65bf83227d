// Installs Keyspring as a stranger would, outside the checkout, and checks that what arrives works.
// It clones the last commit, and needs the npm registry, a Chromium and several minutes.
import assert from "node:assert/strict"
import { spawn } from "node:child_process"
import { once } from "node:events"
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { pathToFileURL } from "node:url"
import { chromium } from "playwright-core"
import sirv from "sirv"
import { CHROMIUM_ARGS, findBrowser } from "../browsers.js"
import { root, run } from "../run.js"
import { CONSUMERS } from "./consumers.js"

const scratch = mkdtempSync(join(tmpdir(), "keyspring-install-"))
const clone = join(scratch, "clone")
const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))

/**
 * Makes a project outside the checkout and installs `packages` in it.
 * @param {string} name
 * @param {string[]} packages
 * @param {Record<string, string>} [files]
 * @returns {string} Its folder.
 */
function createProject(name, packages, files = {}) {
  console.log(`\n${name}`)
  const cwd = join(scratch, name.replaceAll(" ", "-"))
  for (const [path, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true })
    writeFileSync(join(cwd, path), text)
  }
  const pinned = packages.map((wanted) =>
    devDependencies[wanted] ? `${wanted}@${devDependencies[wanted]}` : wanted,
  )
  run("npm", ["install", "--silent", "--prefer-offline", ...pinned], { cwd })
  return cwd
}

/**
 * Checks that the installed command serves the editor, exports, and has all that its importers load.
 * @param {string} cwd
 * @param {string} [folder] Where its commands are, from `cwd`.
 * @returns {Promise<void>}
 */
async function checkCommand(cwd, folder = "node_modules/.bin") {
  const bin = join(cwd, folder, "keyspring-studio")
  run(bin, ["export", join(root, "presets/pop-in.json"), "--to", "css"], { cwd, stdio: "ignore" })
  for (const [input, ...args] of [
    ['<p class="animate-bounce bg-primary">Hello</p>', "import", "-"],
    [readFileSync(join(root, "presets/pop-in.json"), "utf8"), "export", "-", "--to", "lottie"],
  ])
    run(bin, args, { cwd, input, stdio: ["pipe", "ignore", "inherit"] })
  const server = spawn(bin, ["--port", "0"], { cwd, stdio: ["ignore", "pipe", "inherit"] })
  try {
    const [address] = /http:\S+/.exec(String(await once(server.stdout, "data"))) ?? []
    for (const path of ["/", "/presets", "/downloads/keyspring.tgz"])
      assert.ok((await fetch(address + path)).ok, path)
  } finally {
    server.kill()
  }
}

/**
 * Checks that the runtime imports by its name, with its types.
 * @param {string} cwd
 * @returns {void}
 */
function checkRuntime(cwd) {
  run("node", ["check.js"], { cwd })
  run("tsc", ["--noEmit", "--strict", "--module", "nodenext", "check.ts"], { cwd })
}

/**
 * Checks that the built app in `folder` moves its box and plays its preset, with no error.
 * @param {string} folder
 * @returns {Promise<void>}
 */
async function checkApp(folder) {
  const server = createServer(sirv(folder)).listen(0, "127.0.0.1")
  const browser = await chromium.launch({ executablePath: findBrowser("chromium"), args: CHROMIUM_ARGS })
  try {
    const page = await browser.newPage()
    /** @type {Error[]} */
    const errors = []
    page.on("pageerror", (error) => errors.push(error))
    await page.goto(
      `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`,
    )
    await page.waitForFunction("document.querySelector('#box')?.getBoundingClientRect().x > 100")
    // A clip that has played leaves its last values inline.
    await page.waitForFunction("document.querySelector('#box p').style.opacity === '1'")
    assert.deepEqual(errors, [])
  } finally {
    await browser.close()
    server.close()
  }
}

console.log("Packing a fresh clone")
run("git", ["clone", "--quiet", root, clone])
run("npm", ["ci", "--silent", "--prefer-offline"], { cwd: clone })
run("npm", ["pack", "--silent", "--workspace", "engine", "--pack-destination", scratch], { cwd: clone })
run("npm", ["pack", "--silent", "--pack-destination", scratch], { cwd: clone })
const [runtime, studio] = [/^keyspring-\d/, /^keyspring-studio/].map((pattern) =>
  join(scratch, readdirSync(scratch).find((name) => pattern.test(name)) ?? "missing"),
)

run("publint", ["run", runtime, "--strict"])
run("attw", [runtime, "--profile", "esm-only", "--quiet"])

const tarballs = createProject("From the tarballs", [runtime, studio], CONSUMERS.node)
await checkCommand(tarballs)
checkRuntime(tarballs)

console.log("\nAs a global command")
const prefix = join(scratch, "global")
run("npm", ["install", "--silent", "--global", "--prefix", prefix, studio], { cwd: scratch })
await checkCommand(prefix, "bin")

const gitUrl = `git+${pathToFileURL(clone)}`
const fromGit = createProject("From a git URL", [`keyspring@${gitUrl}`], CONSUMERS.node)
await checkCommand(fromGit)
checkRuntime(fromGit)
assert.ok(!existsSync(join(fromGit, "node_modules/next")), "The app's own packages must not be installed")

const vite = createProject("In a Vite app", [runtime, "vite@8", "react", "react-dom"], CONSUMERS.vite)
run("npx", ["vite", "build", "--logLevel", "warn"], { cwd: vite })
await checkApp(join(vite, "dist"))

const next = createProject(
  "In a Next app",
  [runtime, "next", "react", "react-dom", "typescript", "@types/react", "@types/node"],
  CONSUMERS.next,
)
run("npx", ["next", "build"], { cwd: next })
await checkApp(join(next, "out"))

rmSync(scratch, { recursive: true })
console.log("\nEvery way of installing works.")
