import { execFileSync } from "node:child_process"
import { writeFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { test } from "../support/test.ts"
import { pictureFile } from "./take.ts"

const source = fileURLToPath(new URL("banner.json", import.meta.url))

test("the README's animation, as the command exports it", () => {
  const svg = execFileSync("node", ["cli/bin.js", "export", source, "--to", "svg", "--loop"])
  writeFileSync(pictureFile("banner.svg"), svg)
})
