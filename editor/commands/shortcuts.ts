import type { Command } from "./command.ts"
import { COMMANDS } from "./table.ts"

export type KeyPress = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">

const KEYS_BY_CODE: Record<string, string | undefined> = {
  Comma: ",",
  Period: ".",
  Equal: "=",
  Minus: "-",
  BracketLeft: "[",
  BracketRight: "]",
  Space: "Space",
}

/** The ways to spell a key press, the likeliest first. */
function spellings({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string[] {
  const held = `${ctrlKey || metaKey ? "Mod+" : ""}${altKey ? "Alt+" : ""}`
  const shifted = held + (shiftKey ? "Shift+" : "")
  if (/^[a-z]$/i.test(key)) return [shifted + key.toUpperCase()]
  // Shift, Alt and other scripts change the character that a key gives, so its place is tried as well.
  const place = KEYS_BY_CODE[code] ?? /^Key(.)$/.exec(code)?.[1]
  return [shifted + key, ...(key === "?" ? [held + key] : []), ...(place ? [shifted + place] : [])]
}

export function commandFor(press: KeyPress): Command | undefined {
  const commands = Object.values(COMMANDS)
  for (const spelling of spellings(press)) {
    const command = commands.find(({ keys }) => keys?.includes(spelling))
    if (command) return command
  }
}
