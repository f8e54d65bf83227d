export type Path = readonly (string | number)[]

/** Where a fault lies. Lines and columns count from 1. */
export interface Place {
  line?: number
  column?: number
  /** How many characters to underline. */
  length?: number
  path?: Path
}

/** Writes a path as code would: `clips[0].tracks[2].ease`. */
function formatPath(path: Path): string {
  const steps = path.map((key, index) => {
    if (typeof key === "string" && /^[a-z_$][\w$]*$/i.test(key)) return index ? `.${key}` : key
    return `[${typeof key === "number" ? key : quote(key)}]`
  })
  // The path into a deep tree is too long to read, and its ends say the most.
  return (steps.length > 14 ? [...steps.slice(0, 6), " … ", ...steps.slice(-6)] : steps).join("")
}

/** Shows a piece of the user's input in a message: quoted, on one line, and cut short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text)
}

/** The line and column of the character at `offset`. */
export function placeOf(text: string, offset: number): Place {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  return { line: lines.length, column: lines[lines.length - 1].length + 1 }
}

/** A fault in what the user gave us. Its message names the cause and the place, and can be shown as it is. */
export class InputError extends Error {
  override name = "InputError"
  /** The message without its place. */
  readonly reason: string
  readonly place: Place

  constructor(reason: string, place: Place = {}) {
    const where = [place.line && `line ${place.line}`, place.path && formatPath(place.path)].filter(Boolean)
    super(where.length ? `${reason} (${where.join(", ")})` : reason)
    this.reason = reason
    this.place = place
  }
}

/** A document from a later release. It is not damaged, so whoever stores it must leave it as it is. */
export class NewerVersionError extends InputError {
  override name = "NewerVersionError"
}
