import { describe, expect, test } from "vitest"
import { excessOfEdit } from "./extent.ts"
import { writeCompact } from "./pictures.ts"
import { readDocument } from "./read.ts"
import { writeDocument, writeLayout } from "./write.ts"

const picture = (length, letter = "A") => `data:image/png;base64,${letter.repeat(length)}`
const gallery = (...pictures) => ({
  version: 1,
  name: "Gallery",
  layers: pictures.map((src, index) => ({ id: `image-${index}`, type: "image", src })),
  clips: [{ name: "main", tracks: [] }],
})
const large = picture(7_000_000)

describe("a repeated picture", () => {
  test.each([writeDocument, writeCompact])("is written once, and read back in each place", (write) => {
    const document = gallery(picture(2000), picture(2000, "B"), picture(2000))
    expect(write(document).split(picture(2000))).toHaveLength(2)
    expect(readDocument(write(document))).toEqual(document)
  })

  test("is not confused with a text that looks like its key", () => {
    const document = gallery(picture(2000), picture(2000))
    document.layers.push({ id: "words", type: "text", text: "picture:1" })
    expect(readDocument(writeDocument(document))).toEqual(document)
  })

  test("counts once in a file that has every copy, as the first release wrote them", () => {
    const text = JSON.stringify(gallery(large, large, large, large))
    expect(readDocument(text).layers.map(({ src }) => src.length)).toEqual(Array(4).fill(large.length))
  })

  test("cannot unfold a small file into more than can be drawn", () => {
    expect(() => readDocument(writeCompact(gallery(...Array(30).fill(large))))).toThrow("200 MB of pictures")
  })
})

describe("a document over the size limit", () => {
  const over = gallery(...["A", "B", "C", "D"].map((letter) => picture(7_000_000, letter)))

  test("opens only if Keyspring stored or saved it", () => {
    expect(() => readDocument(JSON.stringify(over))).toThrow("larger than 25 MB")
    expect(readDocument(JSON.stringify(over), { isOwn: true }).layers).toHaveLength(4)
    expect(readDocument(writeLayout(over)).layers).toHaveLength(4)
  })

  test("cannot be made by an edit, and once made can change but not grow", () => {
    expect(excessOfEdit({ ...over, layers: over.layers.slice(1) }, over)).toMatch("25 MB")
    expect(excessOfEdit(over, { ...over, name: "A longer name" })).toBeUndefined()
    expect(excessOfEdit(over, gallery(...over.layers.map(({ src }) => src), picture(1e6)))).toMatch("25 MB")
  })
})
