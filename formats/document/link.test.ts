import { readFileSync } from "node:fs"
import { deflateSync } from "node:zlib"
import fc from "fast-check"
import { expect, it } from "vitest"
import { mutations } from "../testing/mutations.ts"
import { InputError } from "./input-error.ts"
import { readLink, writeLink } from "./link.ts"
import { readDocument } from "./read.ts"

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8").trim()
const document = readDocument(fixture("version-1.json"))
const link = fixture("version-1.link.txt")
const linkOf = (text) => `#document=1.${deflateSync(text).toString("base64url")}`

it("opens a link of version 1 whole", async () => expect(await readLink(link)).toEqual(document))

it("reads what it writes, in any script", async () => {
  const named = { ...document, name: "動き ✨" }
  expect(await readLink(await writeLink(named))).toEqual(named)
})

it("says that a link is cut off, wherever the cut is", async () => {
  for (let length = "#document=".length; length < link.length - 1; length += 37) {
    await expect(readLink(link.slice(0, length))).rejects.toThrow("cut off")
  }
})

it("refuses a link that is too long, or that unpacks to too much", async () => {
  await expect(readLink(`#document=1.${"A".repeat(2_000_001)}`)).rejects.toThrow("longer than 2 MB")
  await expect(readLink(linkOf(" ".repeat(26_000_000)))).rejects.toThrow("larger than 25 MB")
})

it("refuses a newer link or document by its version", async () => {
  await expect(readLink(link.replace("=1.", "=2."))).rejects.toThrow("version 2")
  await expect(readLink(linkOf('{"version":7,"clips":[]}'))).rejects.toThrow("version 7")
})

it("gives the same document or a named error for any damage", () =>
  fc.assert(
    fc.asyncProperty(mutations(link), async (damaged) => {
      const result = await readLink(damaged).catch((error) => error)
      if (!(result instanceof InputError)) expect(result).toEqual(document)
    }),
    { numRuns: 300 },
  ))
