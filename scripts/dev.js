import { buildDownloads, buildPlayground } from "./build-steps.js"
import { installPackages } from "./install.js"
import { run } from "./run.js"

installPackages()
await buildDownloads()
await buildPlayground()
run("next", ["dev", "--hostname", "127.0.0.1", ...process.argv.slice(2)])
