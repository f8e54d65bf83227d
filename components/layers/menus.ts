import { Circle, Code, Image, Spline, Square, Type } from "lucide-react"
import { commandItem } from "../commands/use-command.ts"
import type { MenuItem } from "../ui/menu.tsx"

export function addLayerMenu(): MenuItem[] {
  return [
    commandItem("addBox", { label: "Box", icon: Square }),
    commandItem("addEllipse", { label: "Ellipse", icon: Circle }),
    commandItem("addText", { label: "Text", icon: Type }),
    commandItem("addPath", { label: "Path", icon: Spline }),
    commandItem("addImage", { label: "Image…", icon: Image }),
    commandItem("addMarkup", { label: "HTML or SVG…", icon: Code }),
  ]
}

export function layerMenu(): MenuItem[] {
  return [
    ...(["renameLayer", "editSource", "duplicate", "group"] as const).map((id) => commandItem(id)),
    {
      label: "Arrange",
      items: (["layerUp", "layerDown", "layerIn", "layerOut"] as const).map((id) => commandItem(id)),
    },
    "separator",
    commandItem("cut"),
    commandItem("copy", { label: "Copy" }),
    commandItem("paste"),
    "separator",
    commandItem("preset"),
    commandItem("wiggle"),
    "separator",
    commandItem("delete", { danger: true }),
  ]
}
