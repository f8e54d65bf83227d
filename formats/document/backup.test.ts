import fc from "fast-check"
import { expect, test } from "vitest"
import { mutations } from "../testing/mutations.ts"
import { readBackup, writeBackup } from "./backup.ts"
import { readDocument } from "./read.ts"

const items = [
  { kind: "document", id: "a", name: "Café\nnext line", savedAt: 5, text: '{"version":1,"clips":[]}' },
  { kind: "spring", name: "Soft", text: "{}" },
  { kind: "preset", name: "Pop", text: "{}" },
]
const text = await writeBackup(items).text()
const read = (backup) => readBackup(new TextEncoder().encode(backup))

test("a backup gives back what was put in, also with Windows line ends and a byte-order mark", () => {
  expect(read(text)).toEqual({ items, missing: 0 })
  expect(read(`\ufeff${text.replaceAll("\n", "\r\n")}`)).toEqual({ items, missing: 0 })
})

test("a damaged line and a cut-off end are counted, and cost no other line", () => {
  expect(read(text.replace('"savedAt":5', '"savedAt":').slice(0, -9))).toEqual({
    items: [items[1]],
    missing: 2,
  })
})

test("other files, and backups given to the wrong reader, are refused by name", () => {
  expect(() => read('{"version":1,"clips":[]}')).toThrow("not a Keyspring backup")
  expect(() => read(text.replace(":1,", ":2,"))).toThrow("version 2")
  expect(() => readDocument(text)).toThrow("This is a backup")
})

test("any damage gives whole items or a named error", () => {
  fc.assert(
    fc.property(mutations(text), (damaged) => {
      let backup
      try {
        backup = read(damaged)
      } catch (error) {
        return void expect(error.name).toMatch(/^(InputError|NewerVersionError)$/)
      }
      for (const item of backup.items)
        expect(item).toMatchObject({ name: expect.any(String), text: expect.any(String) })
    }),
  )
})
