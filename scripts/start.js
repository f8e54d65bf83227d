import { installPackages } from "./install.js"

installPackages()
await import("./build.js")
await import("../cli/bin.js")
