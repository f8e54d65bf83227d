#!/usr/bin/env node
import { existsSync } from "node:fs"

const bundle = new URL("dist/main.js", import.meta.url)
const isCheckout = existsSync(new URL("main.ts", import.meta.url))

// A checkout brings itself up to date. An installed package holds only what was built.
const steps = isCheckout ? await import("../scripts/build-steps.js") : undefined
await steps?.buildCommand()

if (existsSync(bundle)) {
  const { main } = await import(bundle.href)
  await main(process.argv.slice(2), { root: new URL("..", import.meta.url), prepareApp: steps?.buildAll })
} else {
  console.error(
    "keyspring-studio has not been built, as happens when it is installed from git with --ignore-scripts.\n" +
      "Install it again without that flag, or install the tarball that `npm pack` makes.",
  )
  process.exitCode = 1
}
