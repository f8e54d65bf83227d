import type { CommandId } from "@/editor/commands/table.ts"
import { commandItem } from "../commands/use-command.ts"
import type { MenuItem } from "../ui/menu.tsx"

const items = (...ids: CommandId[]): MenuItem[] => ids.map((id) => commandItem(id))

export function keyMenu(): MenuItem[] {
  return [
    ...items("addKey", "cut"),
    commandItem("copy", { label: "Copy" }),
    ...items("paste", "duplicate", "selectAll"),
    "separator",
    ...items("copyEase", "pasteEase", "selectSameEase"),
    "separator",
    ...items("shift", "stretch", "reverse", "distribute", "stagger"),
    "separator",
    ...items("preset", "wiggle"),
    "separator",
    commandItem("delete", { danger: true }),
  ]
}

export function rulerMenu(): MenuItem[] {
  return [
    ...items("addMarker"),
    "separator",
    ...items("loopStart", "loopEnd", "clearLoop"),
    "separator",
    ...items("fit", "zoomIn", "zoomOut"),
  ]
}
