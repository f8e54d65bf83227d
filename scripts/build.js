import { buildAll } from "./build-steps.js"

await buildAll()
