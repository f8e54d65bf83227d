import fc from "fast-check"
import { strToU8, zipSync } from "fflate"
import { sample } from "keyspring"
import { describe, expect, test } from "vitest"
import { InputError } from "../../document/input-error.ts"
import { readDocument } from "../../document/read.ts"
import { writeDocument } from "../../document/write.ts"
import {
  fill,
  group,
  keyed,
  layer,
  lottie,
  LOTTIES,
  moved,
  precomp,
  rectangle,
  repeater,
  shapes,
  still,
} from "../../testing/lotties.ts"
import { mutations } from "../../testing/mutations.ts"
import { importBytes, importText } from "../import.ts"

const read = (animation) => importText(JSON.stringify(animation))
const tracksOf = async (animation) => (await read(animation)).document.clips[0].tracks
const notesOf = async (animation) => (await read(animation)).notes.map(({ message }) => message)
const archiveOf = (entries) =>
  zipSync(
    Object.fromEntries(
      Object.entries(entries).map(([path, value]) => [
        path,
        value instanceof Uint8Array ? value : strToU8(JSON.stringify(value)),
      ]),
    ),
  )

describe("keyframes", () => {
  test("keep their times, values and eases, on a layer of their own name", async () => {
    expect(
      await tracksOf(lottie([moved({ r: keyed([5, 0], [25, 90, { h: 1 }], [50, 10]) }, { nm: "Card" })])),
    ).toEqual([
      {
        layer: "card",
        property: "rotate",
        keyframes: [
          { time: 0.2, value: 0, ease: "cubic-bezier(0.4, 0, 0.2, 1)" },
          { time: 1, value: 90, ease: "step-end" },
          { time: 2, value: 10 },
        ],
      },
    ])
  })

  test("of an old file have the end of each move beside its start", async () => {
    const [{ keyframes }] = await tracksOf(
      lottie([moved({ r: { k: [{ t: 0, s: [0], e: [90] }, { t: 25 }] } })]),
    )
    expect(keyframes.map(({ value }) => value)).toEqual([0, 90])
  })

  test.each([
    ["a curved route", { along: 2 }],
    ["a trim that wraps", { trimEnd: 2, trimOffset: 2 }],
    ["a morph", { d: 2 }],
  ])("of %s are not baked", async (name, counts) => {
    const tracks = await tracksOf(LOTTIES[name])
    expect(Object.fromEntries(tracks.map(({ property, keyframes }) => [property, keyframes.length]))).toEqual(
      counts,
    )
  })

  test("show a layer from its in point, whichever frame that is", async () => {
    for (let ip = 1; ip < 60; ip++) {
      const { document } = await read(lottie([moved({}, { ip, nm: "a" })]))
      expect(
        [ip - 1, ip].map((frame) => sample(document, frame / 25).a.opacity),
        `${ip}`,
      ).toEqual([0, 1])
    }
  })
})

test("markers come over, and one that lasts gets an end", async () => {
  const markers = [
    { tm: 25, cm: "Open", dr: 25 },
    { tm: 5, cm: '{"name": "Tap"}', dr: 0 },
  ]
  const { document } = await read(lottie([moved({})], { markers }))
  expect(document.clips[0].markers.map(({ name, time }) => `${name} ${time}`).sort()).toEqual([
    "Open 1",
    "Open end 2",
    "Tap 0.2",
  ])
})

test("no feature of the samples needs a note", async () => {
  for (const [name, animation] of Object.entries(LOTTIES)) expect(await notesOf(animation), name).toEqual([])
})

test("what is left out is listed by layer, and an expression is not run", async () => {
  const code = "globalThis.wasRun = true"
  const animation = lottie(
    [
      moved({ r: { ...still(0), x: code } }, { nm: "Dial" }),
      moved({}, { nm: "Lens", ef: [{ ty: 31, nm: "Mesh Warp", en: 1 }] }),
      layer({ ty: 2, nm: "Photo", refId: "photo" }),
      layer({ ty: 6, nm: "Music" }),
    ],
    { assets: [{ id: "photo", u: "https://example.com/", p: "photo.png" }] },
  )
  expect(await notesOf(animation)).toEqual([
    `Layer “Dial”: the expression “${code}” is not run, so only its keyframes play`,
    "Layer “Lens”: the effect “Mesh Warp” is left out",
    "Layer “Photo”: its picture “photo.png” is not in the file. Export with the images embedded",
    "Layer “Music”: sound is left out",
  ])
  expect(globalThis.wasRun).toBeUndefined()
})

test("a wiggle stays within its amplitude, with a key for each swing and a note", async () => {
  const animation = lottie([moved({ r: { ...still(40), x: "wiggle(5, 10)" } })])
  const [{ keyframes }] = await tracksOf(animation)
  const strays = keyframes.map(({ value }) => Math.abs(value - 40))
  expect(keyframes).toHaveLength(13)
  expect(Math.max(...strays)).toBeGreaterThan(5)
  expect(Math.max(...strays)).toBeLessThanOrEqual(10)
  expect(await notesOf(animation)).toEqual([expect.stringContaining("its wiggle is random")])
})

test("an archive opens with the animation that its manifest names", async () => {
  const bytes = archiveOf({
    "manifest.json": { activeAnimationId: "b", animations: [{ id: "a" }, { id: "b", loop: false }] },
    "animations/a.json": lottie([], { w: 10 }),
    "animations/b.json": LOTTIES["a morph"],
  })
  const { document, notes } = await importBytes(bytes, "pack.lottie")
  expect([document.name, document.stage.width, document.clips[0].repeat]).toEqual(["pack", 200, undefined])
  expect(notes).toEqual([{ message: expect.stringContaining("holds 2 animations") }])
})

describe("a clear refusal", () => {
  const doubling = Array.from({ length: 40 }, (_, level) => ({
    id: `${level}`,
    layers: [0, 1].map(() => precomp(`${level + 1}`)),
  }))
  const repeated = (copies, depth = 1) =>
    shapes([group([rectangle(), fill()]), ...Array(depth).fill(repeater(still(copies)))], { nm: "Dots" })

  test.each([
    [
      "a precomp in itself",
      lottie([precomp("a")], {
        assets: [
          { id: "a", layers: [precomp("b")] },
          { id: "b", layers: [precomp("a")] },
        ],
      }),
      'The precomp "a" contains itself',
    ],
    ["precomps that double", lottie([precomp("0")], { assets: doubling }), "more than 50,000 layers"],
    [
      "a vast repeater",
      lottie([repeated(1e9)]),
      "“Dots” cannot be read. With its repeaters it has more than 50,000",
    ],
    ["repeaters of repeaters", lottie([repeated(10, 9)]), "With its repeaters"],
    ["a layer that is its own parent", lottie([moved({}, { parent: 1 })]), "It is its own parent"],
    [
      "a word for a number",
      lottie([moved({ r: still("far") }, { nm: "Card" })]),
      '“Card” cannot be read. "r" is not a number',
    ],
    ["no frame rate", lottie([], { fr: 0 }), 'Its frame rate ("fr") must be above 0'],
  ])("meets %s", async (_, animation, message) => {
    await expect(read(animation)).rejects.toThrow(message)
  })

  test.each([
    [
      "an archive that unpacks to too much",
      () => archiveOf({ "a/a.json": new Uint8Array(26e6) }),
      "unpacks to more than 25 MB",
    ],
    [
      "an archive that is cut off",
      () => archiveOf({ "a/a.json": LOTTIES.holes }).slice(0, 200),
      "damaged or cut off",
    ],
    ["an archive of something else", () => archiveOf({ "notes.txt": "" }), "holds no Lottie animation"],
  ])("meets %s", async (_, bytes, message) => {
    await expect(importBytes(bytes(), "a.lottie")).rejects.toThrow(message)
  })
})

describe("damaged input gives a valid document or a named error", () => {
  const ODD_VALUES = [
    null,
    undefined,
    true,
    "",
    "x",
    "constructor",
    0,
    -1,
    0.5,
    3,
    1e-9,
    1e5,
    -1e11,
    1e300,
    [],
    {},
    [[]],
    [{}],
    [null],
    { k: [] },
    { a: 1, k: [{}] },
  ]
  const numRuns = 600
  const samples = fc.constantFrom(...Object.values(LOTTIES).map((animation) => JSON.stringify(animation)))

  const placesIn = (holder) =>
    Object.entries(holder).flatMap(([name, value]) => [
      [holder, name],
      ...(value && typeof value === "object" ? placesIn(value) : []),
    ])

  /** `text` with some of its values replaced by odd ones, or by others of its own. */
  function withValuesChanged(text, changes) {
    const animation = JSON.parse(text)
    const places = placesIn(animation)
    const placeAt = (number) => places[number % places.length]
    for (const [at, odd, from] of changes) {
      const [[holder, name], [source, field]] = [placeAt(at), placeAt(from ?? 0)]
      holder[name] = structuredClone(from === null ? odd : source[field])
    }
    return JSON.stringify(animation)
  }

  async function expectSound(importing) {
    const imported = await importing.catch((error) => {
      if (!(error instanceof InputError)) throw error
    })
    if (!imported) return
    const text = writeDocument(imported.document)
    expect(text).not.toMatch(/NaN|Infinity|undefined/)
    expect(writeDocument(readDocument(text))).toBe(text)
  }

  test("when values are changed", async () => {
    const change = fc.noBias(
      fc.tuple(fc.nat(), fc.constantFrom(...ODD_VALUES), fc.option(fc.nat(), { freq: 2 })),
    )
    const changes = fc.array(change, { minLength: 1, maxLength: 3 })
    await fc.assert(
      fc.asyncProperty(samples, changes, (text, edits) =>
        expectSound(importText(withValuesChanged(text, edits))),
      ),
      { numRuns },
    )
  })

  test("when the text is changed", async () => {
    await fc.assert(
      fc.asyncProperty(samples.chain(mutations), (text) => expectSound(importText(text))),
      { numRuns: numRuns / 3 },
    )
  })

  test("when an archive's bytes are changed", async () => {
    const bytes = archiveOf({
      "manifest.json": { animations: [{ id: "a" }] },
      "a/a.json": LOTTIES["a picture"],
    })
    const property = fc.asyncProperty(fc.noBias(fc.nat(bytes.length - 1)), fc.nat(255), (place, byte) =>
      expectSound(importBytes(bytes.with(place, byte), "a.lottie")),
    )
    await fc.assert(property, { numRuns: numRuns / 3 })
  })
})
