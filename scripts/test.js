import { installPackages } from "./install.js"
import { run, runTogether } from "./run.js"

installPackages()

// None of these writes what another reads.
await runTogether({
  Browsers: ["node", "scripts/install-browsers.js"],
  Format: ["prettier", "--check", "."],
  Lint: ["eslint", "--max-warnings=0"],
  Types: ["tsc"],
})

const steps = {
  Build: ["node", "scripts/build.js"],
  "Unit tests": ["vitest", "run"],
  "Browser tests": ["playwright", "test"],
}

for (const [title, [command, ...args]] of Object.entries(steps)) {
  console.log(`\n${title}`)
  run(command, args)
}
