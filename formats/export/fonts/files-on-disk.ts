// The stage's fonts, for code that runs in Node from its source, as the tests do.
const { readFileSync } = process.getBuiltinModule("node:fs")
const { resolve: locate } = process.getBuiltinModule("node:module").createRequire(import.meta.url)

const read = (font: string, script: string): Uint8Array =>
  readFileSync(locate(`@fontsource-variable/${font}/files/${font}-${script}-wght-normal.woff2`))

export const FONT_FILES: Record<"sans" | "mono", Uint8Array[]> = {
  sans: ["latin", "latin-ext", "vietnamese", "greek", "cyrillic"].map((script) => read("inter", script)),
  mono: [read("jetbrains-mono", "latin")],
}
