import type { FormatId } from "@/formats/export/formats.ts"

const calling = (path: string): string =>
  `import animate from "${path}"\nanimate() // once the elements are in the page`
const rendering = (path: string): string => `import Animation from "${path}"\n<Animation />`
const importing = (path: string): string => `import "${path}"`

/** For each format that can be kept beside a document, the lines that bring its file at `path` into an app. */
export const WIRING = {
  css: importing,
  tailwind: (path) => `@import "${path}";`,
  keyspring: calling,
  waapi: calling,
  gsap: calling,
  react: rendering,
  motion: rendering,
  vue: rendering,
  svelte: rendering,
} satisfies Partial<Record<FormatId, (path: string) => string>>
