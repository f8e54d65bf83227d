// Players accept much that the official schema does not, so a Lottie file is read field by field. A missing field
// takes its default, and one of the wrong kind is refused by name.
import { InputError } from "../../document/input-error.ts"

export type Fields = Readonly<Record<string, unknown>>

/** No real animation has a number this large, and arithmetic on larger ones would overflow. */
const LARGEST = 1e12

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value)
}

/** A fault in the file's data. Whoever knows the layer adds its name. */
export class Damage extends InputError {}

export function toNumber(value: unknown, name: string): number {
  const number = typeof value === "string" && value.trim() ? Number(value) : value
  if (typeof number === "number" && Math.abs(number) <= LARGEST) return number
  throw new Damage(`"${name}" is not a number that can be drawn`)
}

export function toNumbers(value: unknown, name: string): number[] {
  return (Array.isArray(value) ? value : [value]).map((each) => toNumber(each ?? 0, name))
}

export function numberIn(fields: Fields, name: string, fallback = 0): number {
  const value = fields[name] ?? fallback
  return typeof value === "boolean" ? Number(value) : value === fallback ? fallback : toNumber(value, name)
}

export function textIn(fields: Fields, name: string): string {
  const value = fields[name]
  return typeof value === "string" || typeof value === "number" ? `${value}` : ""
}

export function fieldsIn(fields: Fields, name: string): Fields {
  const value = fields[name] ?? {}
  if (isFields(value)) return value
  throw new Damage(`"${name}" is not an object`)
}

export function listIn(fields: Fields, name: string): Fields[] {
  const value = fields[name] ?? []
  if (Array.isArray(value) && value.every(isFields)) return value
  throw new Damage(`"${name}" is not a list of objects`)
}
