import { readFileSync } from "node:fs"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { mutations } from "../testing/mutations.ts"
import { InputError, NewerVersionError } from "./input-error.ts"
import { LIMITS } from "./limits.ts"
import { migrate } from "./migrations.ts"
import { readDocument, readDocumentValue } from "./read.ts"
import { writeDocument } from "./write.ts"

const clean = readFileSync(new URL("fixtures/version-1.json", import.meta.url), "utf8")
const fixture = JSON.parse(clean)

const withKeyframes = (keyframes) => ({
  version: 1,
  name: "Test",
  clips: [{ name: "main", tracks: [{ layer: "box", property: "x", keyframes }] }],
})

describe("ordinary input", () => {
  test("the kept version 1 file opens whole", () => {
    expect(readDocument(clean)).toEqual(fixture)
  })

  test.each([
    ["a byte-order mark", `\ufeff${clean}`],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["comments", `// mine\n${clean.replace('"clips"', '/* "not": [ */ "clips"')}// end`],
    ["trailing commas", clean.replace(/([}\]"\d])\n(\s*[}\]])/g, "$1,\n$2")],
    ["numbers in quotes", clean.replace(/: (\d[\d.]*)/g, ': " $1"')],
  ])("%s gives the same document", (_, text) => {
    expect(text).not.toBe(clean)
    expect(readDocument(text)).toEqual(fixture)
  })

  test("keyframes are put in order, and a jump keeps its sides", () => {
    const given = [
      [1, 5],
      [0, 0],
      [1, 3],
    ].map(([time, value]) => ({ time, value }))
    const { keyframes } = readDocumentValue(withKeyframes(given)).clips[0].tracks[0]
    expect(keyframes.map(({ value }) => value)).toEqual([0, 5, 3])
    expect(given[0].value).toBe(5)
  })

  test("an empty document is legal, and has a clip to work in", () => {
    expect(readDocument('{ "version": 1, "name": "", "clips": [], "layers": [] }').clips).toHaveLength(1)
  })

  test("any text is an id or a name", () => {
    const ids = ["__proto__", "constructor", '1 "a" */ </style>', "見出し"]
    const tracks = ids.map((layer) => ({ layer, property: "x", keyframes: [{ time: 0, value: 1 }] }))
    const layers = ids.map((id) => ({ id, type: "box" }))
    const document = { version: 1, name: "", layers, clips: ids.map((name) => ({ name, tracks })) }
    expect(readDocument(writeDocument(document))).toEqual(document)
  })
})

describe("bad input", () => {
  const ease = "clips[0].tracks[0].keyframes[0].ease"
  const lineOf = (text) => clean.slice(0, clean.indexOf(text)).split("\n").length

  test.each([
    ['"stiffness": 260', '"stiffness": -2', '"stiffness" must be above 0, not -2', `${ease}.stiffness`],
    ['"stiffness": 260, ', "", "A spring needs either stiffness and damping, or bounce alone", ease],
    ['"damping": 14', '"damping": "lots"', '"damping" must be a number, not "lots"', `${ease}.damping`],
    ['"ease-out"', '"easeOut"', '"easeOut" is not a CSS easing', "clips[0].tracks[1].keyframes[0].ease"],
    ['"ease-out"', "4", '"ease" must be text or an object, not 4', "clips[0].tracks[1].keyframes[0].ease"],
    [
      '"value": 90',
      '"value": 1e999',
      "Numbers must be finite, not Infinity",
      "clips[0].tracks[0].keyframes[0].value",
    ],
    ['"time": 0.45, ', "", '"time" is missing', "clips[0].tracks[0].keyframes[1].time"],
    ['"id": "check"', '"id": "card"', 'Two layers have the id "card"', "layers[0].children[1].id"],
    ['"name": "glow"', '"name": "enter"', 'Two clips are named "enter"', "clips[1].name"],
    [
      '"layer": "check"',
      '"layer": "tick"',
      'There is no layer with the id "tick"',
      "clips[0].tracks[2].layer",
    ],
  ])("%s as %s is named with its line and path", (from, to, reason, path) => {
    expect(() => readDocument(clean.replace(from, to))).toThrow(`${reason} (line ${lineOf(from)}, ${path})`)
  })

  test.each([
    ["", "The input is empty"],
    ["[1]", "This is not a Keyspring document"],
    ['{\n"version": 1\n"clips": []}', "a comma is missing (line 3)"],
    ['{"version": 1, "x": NaN, "clips": []}', "Numbers must be finite"],
    ['{"clips": []}', '"version" must be a whole number'],
    ['{"version": 1.5, "clips": []}', '"version" must be a whole number'],
  ])("%j is refused", (text, message) => {
    expect(() => readDocument(text)).toThrow(message)
  })

  test("JSON that is cut off anywhere says so", () => {
    for (let end = 1; end < clean.trimEnd().length; end += 7) {
      expect(() => readDocument(clean.slice(0, end))).toThrow(/cut off.*\(line \d+\)/)
    }
  })

  test("input beyond a limit is refused, and input at it is read", () => {
    const nested = (depth) => ({
      id: `${depth}`,
      type: "box",
      children: depth > 1 ? [nested(depth - 1)] : [],
    })
    const scene = (depth) => ({ ...withKeyframes([]), clips: [], layers: [nested(depth)] })
    expect(readDocumentValue(scene(64)).layers).toHaveLength(1)
    expect(() => readDocumentValue(scene(65))).toThrow("more than 64 levels")
    expect(() => readDocument(`{"clips": ${"[".repeat(1e6)}`)).toThrow("more than 64 levels")
    expect(() => readDocument(`{"version": 1, "a": ${"[".repeat(1e5)}${"]".repeat(1e5)}}`)).toThrow(
      "64 levels",
    )
    const keys = (count) => withKeyframes(Array(count).fill({ time: 0, value: 0 }))
    expect(readDocumentValue(keys(200_000)).clips[0].tracks[0].keyframes).toHaveLength(200_000)
    expect(() => readDocumentValue(keys(200_001))).toThrow("more than 200,000 keyframes")
    expect(() => readDocument(" ".repeat(LIMITS.bytes + 1))).toThrow("larger than 25 MB")
  })

  test("damaged text gives a document that can be saved and read again, or a named error", () => {
    const property = fc.property(mutations(clean), (text) => {
      let document
      try {
        document = readDocument(text)
      } catch (error) {
        expect(error).toBeInstanceOf(InputError)
        return
      }
      const saved = writeDocument(document)
      expect(writeDocument(readDocument(saved))).toBe(saved)
    })
    fc.assert(property, { numRuns: 1500 })
  })

  test("any value in any field gives a document or a named error", () => {
    const places = (value) =>
      value && typeof value === "object"
        ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])])
        : []
    const property = fc.property(fc.nat(), fc.anything({ maxDepth: 2 }), (pick, value) => {
      const document = structuredClone(fixture)
      const all = places(document)
      const [parent, key] = all[pick % all.length]
      parent[key] = value
      try {
        readDocumentValue(document)
      } catch (error) {
        expect(error).toBeInstanceOf(InputError)
      }
    })
    fc.assert(property, { numRuns: 1500 })
  })
})

describe("versions", () => {
  test("a newer one is refused by name, whatever else it holds", () => {
    const read = () => readDocument('{ "version": 7, "scenes": 3 }')
    expect(read).toThrow(NewerVersionError)
    expect(read).toThrow("This document is version 7")
  })

  test("migrations run in order from the document's own version", () => {
    const steps = ["a", "b"].map((letter) => (older) => ({ ...older, name: older.name + letter }))
    expect(migrate({ version: 1, name: "" }, steps)).toEqual({ version: 3, name: "ab" })
    expect(migrate({ version: 2, name: "" }, steps)).toEqual({ version: 3, name: "b" })
  })
})
