import { buildDownloads, buildPlayground, buildWorkers, copyPictures } from "./build-steps.js"
import { installPackages } from "./install.js"
import { run } from "./run.js"

installPackages()
await buildDownloads()
await buildPlayground()
await buildWorkers()
copyPictures()
run("next", ["dev", "--hostname", "127.0.0.1", ...process.argv.slice(2)])
