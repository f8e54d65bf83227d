import { Check, Circle, Code, Image, LoaderCircle, Spline, Square, Type, X } from "lucide-react"
import { reporting } from "@/editor/actions/report.ts"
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
    "separator",
    commandItem("addSpinner", { label: "Spinner", icon: LoaderCircle }),
    commandItem("addTick", { label: "Tick", icon: Check }),
    commandItem("addCross", { label: "Cross", icon: X }),
  ]
}

const ARRANGING = ["layerUp", "layerDown", "layerIn", "layerOut", "addFlow"] as const
const ALIGNING = [
  "alignLeft",
  "alignCentre",
  "alignRight",
  "alignTop",
  "alignMiddle",
  "alignBottom",
  "distributeAcross",
  "distributeDown",
] as const

/** These load as the menu opens, and so are there before one of its submenus is. */
let shapeMenus: typeof import("./shape-menus.ts") | undefined

export function layerMenu(): MenuItem[] {
  void reporting(async () => (shapeMenus ??= await import("./shape-menus.ts")))
  return [
    ...(["renameLayer", "editSource", "duplicate", "group", "ungroup", "mask"] as const).map((id) =>
      commandItem(id),
    ),
    { label: "Arrange", items: ARRANGING.map((id) => commandItem(id)) },
    { label: "Align", items: ALIGNING.map((id) => commandItem(id)) },
    "separator",
    { label: "Follow a path", items: () => shapeMenus?.followMenu() ?? [] },
    { label: "Morph into", items: () => shapeMenus?.morphMenu() ?? [] },
    commandItem("drawOn"),
    commandItem("toPath"),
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
