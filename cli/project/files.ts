// Every path that the command reads or writes in a folder passes through here, so that none leads out of it.
import { randomUUID } from "node:crypto"
import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs"
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path"
import { decodeBytes } from "@/formats/document/decode.ts"
import { InputError, quote } from "@/formats/document/input-error.ts"

/** Other tools' folders, and hidden files such as `.git` and `.env`. */
export function isOffLimits(name: string): boolean {
  return name.startsWith(".") || name === "node_modules"
}

/** The file at `path` under `root`. Throws an `InputError` if the path leaves the folder, or passes through a link. */
export function placeInside(root: string, path: string): string {
  const inner = relative(root, resolve(root, path))
  const names = inner.split(sep)
  if (!inner || isAbsolute(inner) || names[0] === ".." || /[\0:\\]/.test(path))
    throw new InputError(`${quote(path)} is not inside the folder`)
  if (names.some(isOffLimits)) throw new InputError(`${quote(path)} is hidden, or belongs to another tool`)
  for (let place = join(root, inner); place !== root; place = dirname(place)) {
    if (lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink())
      throw new InputError(`${quote(path)} leads through a link, which Keyspring does not follow`)
  }
  return join(root, inner)
}

/** A file's text, if there is such a file. */
export function readText(file: string): string | undefined {
  return lstatSync(file, { throwIfNoEntry: false }) && decodeBytes(readFileSync(file))
}

/** Replaces a file in one step, so that a development server never reads half of it. */
export function writeAtomically(file: string, text: string): void {
  const draft = join(dirname(file), `.${basename(file)}.${randomUUID()}.tmp`)
  mkdirSync(dirname(file), { recursive: true })
  try {
    writeFileSync(draft, text, { flag: "wx", flush: true })
    renameSync(draft, file)
  } finally {
    rmSync(draft, { force: true })
  }
}
