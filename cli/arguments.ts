import { statSync } from "node:fs"
import { parseArgs } from "node:util"
import { DEFAULT_PORT } from "@/formats/address.ts"
import { formatOf, FORMATS, type ExportOptions, type FormatId } from "@/formats/export/formats.ts"
import {
  isPictureFormat,
  PICTURE_FORMATS,
  type PictureFormatId,
  type PictureOptions,
} from "@/formats/export/picture-formats.ts"

/** A command line that makes no sense. */
export class UsageError extends Error {}

export interface ExportCommand extends ExportOptions {
  name: "export"
  file: string
  format: FormatId
}

export interface PictureCommand extends PictureOptions {
  name: "export picture"
  file: string
  format: PictureFormatId
}

export interface ImportCommand {
  name: "import"
  file: string
  clip?: string
}

export interface FolderCommand {
  name: "export folder"
  folder: string
  /** Writes nothing, and fails if an export is out of date. */
  check?: boolean
}

export interface ServeCommand {
  name: "serve"
  port?: number
  dir?: string
  app?: string
}

export type Command =
  { name: "help" | "version" } | ServeCommand | ExportCommand | PictureCommand | FolderCommand | ImportCommand

const OPTIONS = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  port: { type: "string", short: "p" },
  dir: { type: "string" },
  app: { type: "string" },
  check: { type: "boolean" },
  to: { type: "string" },
  clip: { type: "string" },
  layer: { type: "string", multiple: true },
  look: { type: "boolean" },
  additive: { type: "boolean" },
  plain: { type: "boolean" },
  slim: { type: "boolean" },
  transparent: { type: "boolean" },
  loop: { type: "boolean" },
} as const

const OPTIONS_OF = {
  serve: ["port", "dir", "app"],
  "export folder": ["check"],
  export: ["to", "clip", "layer", "look", "additive", "plain", "slim"],
  "export picture": ["to", "clip", "layer", "transparent", "loop"],
  import: ["clip"],
}

const ALL_FORMATS = [...FORMATS, ...PICTURE_FORMATS]

export function usage(): string {
  return `Usage:
  keyspring-studio [--port N]                 Serve the app on 127.0.0.1
  keyspring-studio export FILE --to FORMAT    Print the code for an animation, or a picture of it
  keyspring-studio export FOLDER [--check]    Refresh, or check, the exports that a folder's documents name
  keyspring-studio import FILE                Print the document that a file holds

FILE is a Keyspring document, a Lottie file, markup, a style sheet or a script; - is standard input.
Notes on what could not be carried over go to standard error.

Options:
  -p, --port N     The port to serve on (default: $PORT, or the first free one from ${DEFAULT_PORT})
  --dir FOLDER     List the documents of this folder, and save edits to them
  --app URL        Show this development server on the stage, such as http://localhost:3000
  --to FORMAT      What to export
  --clip NAME      Only this clip (default: all)
  --layer ID       Export only this layer; can be repeated (default: all)
  --look           A complete component with its markup and styles (default: the motion only)
  --additive       Add to the transforms that your elements have, instead of replacing them
  --plain          Plain keyframes in place of linear(), for Safari's compositor
  --slim           With --to json: leave out the scene
  --transparent    With --to svg or lottie: leave out the stage's background
  --loop           With --to svg or lottie: start again after a short rest
  -h, --help       Show this text
  -v, --version    Show the version

Formats:
${ALL_FORMATS.map(({ id, summary }) => `  ${id.padEnd(17)}${summary}`).join("\n")}`
}

function readPort(text: string | undefined): number | undefined {
  if (text === undefined) return
  if (/^\d+$/.test(text) && +text <= 65535) return +text
  throw new UsageError(`The port must be a number from 0 to 65535, not "${text}"`)
}

function readFormat(text: string | undefined): FormatId | PictureFormatId {
  const format = ALL_FORMATS.find(({ id }) => id === text?.toLowerCase())
  if (format) return format.id
  const fault = text === undefined ? "export needs --to FORMAT" : `There is no format "${text}"`
  throw new UsageError(`${fault}. The formats are ${ALL_FORMATS.map(({ id }) => id).join(", ")}`)
}

function split(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    throw new UsageError((error as Error).message.split(/\.\s/)[0])
  }
}

export function parseCommand(args: string[]): Command {
  const { values, positionals } = split(args)
  const [name = "serve", file, extra] = positionals
  if (values.help || name === "help") return { name: "help" }
  if (values.version) return { name: "version" }
  if (name !== "serve" && name !== "export" && name !== "import") {
    throw new UsageError(`There is no command "${name}"`)
  }
  const isFolder =
    name === "export" &&
    file !== undefined &&
    !values.to &&
    statSync(file, { throwIfNoEntry: false })?.isDirectory()
  const isPicture = name === "export" && isPictureFormat(values.to?.toLowerCase() ?? "")
  const kind = isFolder ? "export folder" : isPicture ? "export picture" : name
  const stray = Object.keys(values).find((option) => !OPTIONS_OF[kind].includes(option))
  if (stray) throw new UsageError(`--${stray} does not apply to ${isPicture ? values.to : kind}`)
  const unexpected = name === "serve" ? file : extra
  if (unexpected !== undefined) throw new UsageError(`${name} does not take "${unexpected}"`)

  if (name === "serve")
    return {
      name,
      port: readPort(values.port ?? (process.env.PORT || undefined)),
      dir: values.dir,
      app: values.app,
    }
  if (file === undefined) throw new UsageError(`${name} needs a FILE`)
  if (isFolder) return { name: "export folder", folder: file, check: values.check }
  if (name === "import") return { name, file, clip: values.clip }
  const { clip, layer: layers, look, additive, plain, slim } = values
  const format = readFormat(values.to)
  if (isPictureFormat(format)) {
    const { transparent: isTransparent, loop: loops } = values
    return { name: "export picture", file, format, clip, layers, isTransparent, loops }
  }
  if ((additive || plain) && formatOf(format).engine !== "browser")
    throw new UsageError(`--${additive ? "additive" : "plain"} does not apply to ${format}`)
  if (look && formatOf(format).isBare) throw new UsageError(`--look does not apply to ${format}`)
  return { name, file, format, clip, layers, look, additive, plain, slim }
}
