/** One thing that a document can be exported as. */
export interface Format<Id = FormatId> {
  id: Id
  label: string
  summary: string
  /** What colours its code. Tailwind's nested at-rules read as SCSS does. */
  language: "css" | "scss" | "html" | "javascript" | "typescript" | "json"
  extension: string
  /** Its code imports the runtime, which the app offers for download. */
  needsRuntime?: boolean
}

/** The formats of the code panel, the Export dialog and the command. Their writers are in `export.ts`. */
export const FORMATS = [
  {
    id: "css",
    label: "CSS",
    summary: "Keyframes and transitions, with no script",
    language: "css",
    extension: "css",
  },
  {
    id: "keyspring",
    label: "Keyspring",
    summary: "A module for the Keyspring runtime",
    language: "javascript",
    extension: "js",
    needsRuntime: true,
  },
  {
    id: "motion",
    label: "Motion",
    summary: "A React component for Motion",
    language: "typescript",
    extension: "tsx",
  },
  { id: "gsap", label: "GSAP", summary: "GSAP timelines", language: "javascript", extension: "js" },
  { id: "json", label: "JSON", summary: "The Keyspring document", language: "json", extension: "json" },
  {
    id: "tailwind",
    label: "Tailwind",
    summary: "A theme and utilities for Tailwind 4",
    language: "scss",
    extension: "css",
  },
  {
    id: "waapi",
    label: "Web Animations",
    summary: "element.animate(), with no library",
    language: "javascript",
    extension: "js",
  },
  {
    id: "react",
    label: "React",
    summary: "A typed component on useClip",
    language: "typescript",
    extension: "tsx",
    needsRuntime: true,
  },
  {
    id: "html",
    label: "HTML",
    summary: "One self-contained page with the scene",
    language: "html",
    extension: "html",
  },
] as const satisfies Format<string>[]

export type FormatId = (typeof FORMATS)[number]["id"]

export function formatOf(id: FormatId): Format {
  return FORMATS.find((format) => format.id === id)!
}

export interface ExportOptions {
  /** Only the clip of this name. */
  clip?: string
  /** Only the tracks of these layers. */
  layers?: string[]
  /** For JSON: leave out the scene. */
  slim?: boolean
  /** Transforms add to those that the elements have, instead of replacing them. */
  additive?: boolean
  /** Plain keyframes take the place of `linear()`, so that WebKit can hand springs to its compositor. */
  plain?: boolean
}

export interface Exported {
  code: string
  fileName: string
  /** What the format cannot express, and what the page must provide. */
  notes: string[]
}
