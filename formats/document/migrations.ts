import { InputError, NewerVersionError } from "./input-error.ts"

type Fields = Record<string, unknown>

/** Rewrites a document of one version as one of the next. */
export type Migration = (document: Fields) => Fields

/** The first entry takes version 1 to version 2, the second 2 to 3, and so on. A released entry never changes. */
const MIGRATIONS: Migration[] = []

/** Brings a parsed document of any released version up to the current one. */
export function migrate(value: unknown, migrations = MIGRATIONS): Fields {
  const current = migrations.length + 1
  if (!value || typeof value !== "object" || !("version" in value || "clips" in value)) {
    throw new InputError('This is not a Keyspring document: it has no "version" and no "clips"')
  }
  if ("compiled" in value && !("version" in value))
    throw new InputError(
      "This was compiled for the player, and cannot be edited. Open the document that it came from",
    )
  const document = value as Fields
  const version = typeof document.version === "string" ? Number(document.version) : document.version
  const place = { path: ["version"] }
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw new InputError(`"version" must be a whole number, such as ${current}`, place)
  }
  if (version > current) {
    throw new NewerVersionError(
      `This document is version ${version}, and this Keyspring reads up to version ${current}. Update Keyspring to open it`,
      place,
    )
  }
  return migrations
    .slice(version - 1)
    .reduce((older, step, index) => ({ ...step(older), version: version + index + 1 }), document)
}
