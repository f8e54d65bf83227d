/** One thing that a document can be exported as. */
export interface Format<Id = FormatId> {
  id: Id
  label: string
  summary: string
  /** What colours its code. Tailwind's nested at-rules read as SCSS does. */
  language: "css" | "scss" | "html" | "javascript" | "typescript" | "json"
  extension: string
  /** What plays its code. The app offers the runtime for download. */
  engine?: "browser" | "runtime" | "Motion" | "GSAP"
  /** It always holds the whole scene, so there is no look to choose. */
  isWhole?: boolean
  /** It holds the motion alone, so there is no look to choose. */
  isBare?: boolean
}

/** The formats of the code panel, the Export dialog and the command. Their writers are in `export.ts`. */
export const FORMATS = [
  {
    id: "css",
    label: "CSS",
    summary: "Keyframes and transitions, with no script",
    language: "css",
    extension: "css",
    engine: "browser",
  },
  {
    id: "keyspring",
    label: "Keyspring",
    summary: "A module for the Keyspring runtime",
    language: "javascript",
    extension: "js",
    engine: "runtime",
  },
  {
    id: "motion",
    label: "Motion",
    summary: "A React component for Motion",
    language: "typescript",
    extension: "tsx",
    engine: "Motion",
  },
  {
    id: "gsap",
    label: "GSAP",
    summary: "GSAP timelines",
    language: "javascript",
    extension: "js",
    engine: "GSAP",
  },
  {
    id: "json",
    label: "JSON",
    summary: "The Keyspring document",
    language: "json",
    extension: "json",
    isWhole: true,
  },
  {
    id: "tailwind",
    label: "Tailwind",
    summary: "A theme and utilities for Tailwind 4",
    language: "scss",
    extension: "css",
    engine: "browser",
  },
  {
    id: "waapi",
    label: "Web Animations",
    summary: "element.animate(), with no library",
    language: "javascript",
    extension: "js",
    engine: "browser",
  },
  {
    id: "react",
    label: "React",
    summary: "A typed component on useClip",
    language: "typescript",
    extension: "tsx",
    engine: "runtime",
  },
  {
    id: "vue",
    label: "Vue",
    summary: "A single-file component, with no library",
    language: "html",
    extension: "vue",
    engine: "browser",
  },
  {
    id: "svelte",
    label: "Svelte",
    summary: "A Svelte 5 component, with no library",
    language: "html",
    extension: "svelte",
    engine: "browser",
  },
  {
    id: "html",
    label: "HTML",
    summary: "One self-contained page with the scene",
    language: "html",
    extension: "html",
    engine: "browser",
    isWhole: true,
  },
  {
    id: "player",
    label: "Player",
    summary: "Compiled JSON for the 3.5 kB player",
    language: "json",
    extension: "player.json",
    engine: "browser",
    isBare: true,
  },
] as const satisfies Format<string>[]

export type FormatId = (typeof FORMATS)[number]["id"]

export function formatOf(id: FormatId): Format {
  return FORMATS.find((format) => format.id === id)!
}

/** Whether the user chooses between the motion alone and a complete component. */
export const offersLook = ({ isWhole, isBare }: Format): boolean => !isWhole && !isBare

export interface ExportOptions {
  /** Only the clip of this name. */
  clip?: string
  /** Only the tracks of these layers. */
  layers?: string[]
  /** A complete component, with its markup and styles, instead of the motion alone. */
  look?: boolean
  /** For JSON: leave out the scene. */
  slim?: boolean
  /** Transforms add to those that the elements have, instead of replacing them. */
  additive?: boolean
  /** Plain keyframes take the place of `linear()`, so that WebKit can hand springs to its compositor. */
  plain?: boolean
  /** Told what part of the work is done, from 0 to 1. */
  onProgress?(part: number): void
}

/** A part of an export that goes in a file of its own. */
export interface Piece {
  label: string
  code: string
}

export interface Exported {
  code: string
  /** The HTML, the CSS and the script, if `code` is a snippet of a page that holds them all. */
  pieces?: Piece[]
  fileName: string
  /** What the format cannot express, and what the page must provide. */
  notes: string[]
}
