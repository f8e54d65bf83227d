import { slug, claimName } from "@/formats/names.ts"

/** `name`, or if it is taken, with the next free number in place of its own. */
export function freeName(name: string, taken: Iterable<string>, separator = " "): string {
  const names = new Set(taken)
  const stem = name.replace(/[ -]\d+$/, "")
  return names.has(name) ? claimName(stem, names.add(stem), separator) : name
}

/** A layer's name as an id that serves as a class name. */
export function toId(name: string): string {
  return slug(name, "layer").replace(/^\d/, "layer-$&")
}
