import { reporting } from "../actions/report.ts"
import { DOCUMENT_COMMANDS, VIEW_COMMANDS } from "./app-commands.ts"
import { ARRANGE_COMMANDS } from "./arrange-commands.ts"
import type { Command } from "./command.ts"
import { EDIT_COMMANDS, KEY_COMMANDS } from "./edit-commands.ts"
import { PLAYBACK_COMMANDS } from "./playback-commands.ts"
import { CLIP_COMMANDS, LAYER_COMMANDS, TOOL_COMMANDS } from "./scene-commands.ts"

/** Every command, under the heading that the palette and the help sheet give it. */
export const COMMAND_GROUPS = {
  Playback: PLAYBACK_COMMANDS,
  Keyframes: KEY_COMMANDS,
  Editing: EDIT_COMMANDS,
  Layers: LAYER_COMMANDS,
  Arranging: ARRANGE_COMMANDS,
  Tools: TOOL_COMMANDS,
  Clips: CLIP_COMMANDS,
  View: VIEW_COMMANDS,
  Document: DOCUMENT_COMMANDS,
}

type Groups = typeof COMMAND_GROUPS
export type CommandId = { [Name in keyof Groups]: keyof Groups[Name] }[keyof Groups]

export const COMMANDS: Record<CommandId, Command> = Object.assign({}, ...Object.values(COMMAND_GROUPS))

export function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? true
}

export function runCommand(command: Command): void {
  if (isEnabled(command)) void reporting(command.run)
}
