export const FORMATS = [{ id: "json", summary: "The Keyspring document" }] as const

export type FormatId = (typeof FORMATS)[number]["id"]
