import fc from "fast-check"

const SPLINTERS = [
  ..."{}[]()\"'`,:;-.%\\/*<>@&$\n0",
  "",
  "null",
  "1e999",
  "-1",
  "NaN",
  "__proto__",
  "constructor",
  "\0",
]

/** `text` with a few pieces cut out, replaced, or copied from elsewhere in it. */
export function mutations(text) {
  const place = fc.noBias(fc.nat(text.length))
  const copied = fc.tuple(place, fc.nat(40)).map(([from, length]) => text.slice(from, from + length))
  const edit = fc.tuple(
    place,
    fc.nat(6),
    fc.oneof(fc.constantFrom(...SPLINTERS), fc.string({ maxLength: 3 }), copied),
  )
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((now, [at, cut, insert]) => now.slice(0, at) + insert + now.slice(at + cut), text),
    )
}
