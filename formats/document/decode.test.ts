import { expect, test } from "vitest"
import { decodeBytes } from "./decode.ts"

const text = '{ "name": "Café – €5" }\n'
const utf16 = (source) => Buffer.from(source, "utf16le")

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark and CRLF", Buffer.from(`\ufeff${text.replace("\n", "\r\n")}`)],
  ["UTF-16", utf16(`\ufeff${text}`)],
  ["big-endian UTF-16", utf16(`\ufeff${text}`).swap16()],
  ["UTF-16 with no mark", utf16(text)],
  ["big-endian UTF-16 with no mark", utf16(text).swap16()],
  ["Windows-1252", Buffer.from('{ "name": "Caf\xe9 \x96 \x805" }\n', "latin1")],
])("%s is decoded", (_, bytes) => {
  expect(decodeBytes(bytes)).toBe(text)
})

test("a style sheet may name its encoding", () => {
  expect(decodeBytes(Buffer.from('@charset "windows-1251";.\xe4\xe0{}', "latin1"))).toContain(".да{}")
})

test("a picture is not text", () => {
  const png = Buffer.from("89504e470d0a1a0a0000000d49484452", "hex")
  expect(() => decodeBytes(png)).toThrow("not text")
})

test("a guess is reported, and one stray byte does not spoil the rest", () => {
  const guesses = []
  const decode = (...parts) => decodeBytes(Buffer.concat(parts), (message) => guesses.push(message))
  expect(decode(Buffer.from("\ufffd is a character too"))).toBe("\ufffd is a character too")
  expect(decode(Buffer.from(text), Buffer.of(0xe9))).toBe(`${text}\ufffd`)
  expect(decode(Buffer.of(0xe9))).toBe("é")
  expect(guesses).toEqual([
    expect.stringContaining("not valid UTF-8"),
    expect.stringContaining("Windows-1252"),
  ])
})
