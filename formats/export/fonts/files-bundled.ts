// The stage's fonts, for a bundle. `#stage-fonts` leads here or to the copy that reads from disk.
import cyrillic from "@fontsource-variable/inter/files/inter-cyrillic-wght-normal.woff2" with { type: "bytes" }
import greek from "@fontsource-variable/inter/files/inter-greek-wght-normal.woff2" with { type: "bytes" }
import extended from "@fontsource-variable/inter/files/inter-latin-ext-wght-normal.woff2" with { type: "bytes" }
import latin from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2" with { type: "bytes" }
import vietnamese from "@fontsource-variable/inter/files/inter-vietnamese-wght-normal.woff2" with { type: "bytes" }
import mono from "@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2" with { type: "bytes" }

export const FONT_FILES: Record<"sans" | "mono", Uint8Array[]> = {
  sans: [latin, extended, vietnamese, greek, cyrillic],
  mono: [mono],
}
