import { buildDownloads, buildPlayground, buildWorkers } from "./build-steps.js"
import { installPackages } from "./install.js"
import { run } from "./run.js"

installPackages()
await buildDownloads()
await buildPlayground()
await buildWorkers()
run("next", ["dev", "--hostname", "127.0.0.1", ...process.argv.slice(2)])
