import type { Layer } from "keyspring"
import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalDistributeCenter,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalDistributeCenter,
  ArrowDown,
  ArrowRight,
} from "lucide-react"
import type { ReactNode } from "react"
import { flowOf, setFlow } from "@/editor/edits/flow.ts"
import { setStyles, updateLayer } from "@/editor/edits/layers.ts"
import type { Edit } from "@/editor/edits/snapshot.ts"
import { boxOf } from "@/editor/scene/layer-box.ts"
import { edit } from "@/editor/state/document-store.ts"
import type { Style } from "@/formats/scene/style.ts"
import { CommandIconButton } from "../commands/command-button.tsx"
import { Segmented } from "../ui/segmented.tsx"
import { Select } from "../ui/select.tsx"
import { Switch } from "../ui/switch.tsx"
import { PropertyField } from "./property-field.tsx"

const ALIGN_BUTTONS = [
  ["alignLeft", AlignStartVertical],
  ["alignCentre", AlignCenterVertical],
  ["alignRight", AlignEndVertical],
  ["alignTop", AlignStartHorizontal],
  ["alignMiddle", AlignCenterHorizontal],
  ["alignBottom", AlignEndHorizontal],
  ["distributeAcross", AlignHorizontalDistributeCenter],
  ["distributeDown", AlignVerticalDistributeCenter],
] as const

export function AlignButtons(): ReactNode {
  return (
    <div role="group" aria-label="Align" className="flex justify-between">
      {ALIGN_BUTTONS.map(([command, icon]) => (
        <CommandIconButton key={command} command={command} icon={icon} />
      ))}
    </div>
  )
}

const FLOWS = [
  { value: "free", label: "Free" },
  { value: "row", label: "Row", icon: ArrowRight },
  { value: "column", label: "Column", icon: ArrowDown },
] as const

const PLACES = [
  { value: "flex-start", label: "Start" },
  { value: "center", label: "Centre" },
  { value: "flex-end", label: "End" },
]

/** The styles that `FlowFields` shows. */
export const FLOW_STYLES = ["display", "flexDirection", "gap", "padding", "alignItems", "justifyContent"]

/** How a box lays out the layers in it. */
export function FlowFields({ layer }: { layer: Layer }): ReactNode {
  const { id, style = {} } = layer
  const flow = flowOf(layer)
  const restyle = (changes: Partial<Style>): Edit => setStyles(new Map([[id, changes]]))
  const setFitting = (fits: boolean): void => {
    const { width, height } = fits ? { width: "max-content", height: "max-content" } : boxOf(layer)
    edit("Change layout", restyle({ width, height }))
  }
  return (
    <>
      <Segmented
        label="Layout"
        value={flow}
        options={FLOWS}
        onChange={(next) => edit("Change layout", setFlow(id, next))}
      />
      {flow !== "free" && (
        <div className="grid grid-cols-2 gap-1.5">
          <PropertyField layer={layer} property="gap" />
          <PropertyField layer={layer} property="padding" />
          <Select
            label="Align across the layout"
            prefix="Across"
            value={`${style.alignItems ?? "flex-start"}`}
            options={PLACES}
            onChange={(alignItems) => edit("Change layout", restyle({ alignItems }))}
          />
          <Select
            label="Align along the layout"
            prefix="Along"
            value={`${style.justifyContent ?? "flex-start"}`}
            options={[...PLACES, { value: "space-between", label: "Spread" }]}
            onChange={(justifyContent) => edit("Change layout", restyle({ justifyContent }))}
          />
          <Switch
            className="col-span-2"
            label="Fit its content"
            checked={typeof style.width !== "number" && typeof style.height !== "number"}
            onChange={setFitting}
          />
        </div>
      )}
    </>
  )
}

const MASKS = [
  { value: "alpha", label: "Where it is opaque" },
  { value: "luminance", label: "Where it is bright" },
  { value: "off", label: "No longer" },
] as const

export function MaskField({ layer: { id, mask } }: { layer: Layer }): ReactNode {
  return (
    <Select
      label="Mask"
      prefix="Masks its group"
      value={mask ?? "off"}
      options={MASKS}
      onChange={(next) => edit("Change mask", updateLayer(id, { mask: next === "off" ? undefined : next }))}
    />
  )
}
