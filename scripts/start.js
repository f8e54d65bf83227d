import { installPackages } from "./install.js"

installPackages()
await import("../cli/bin.js")
