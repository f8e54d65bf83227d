import { Ellipsis, Plus } from "lucide-react"
import { useState, type ReactNode } from "react"
import { useShallow } from "zustand/react/shallow"
import { addKeysAt } from "@/editor/actions/keys.ts"
import { useDocument, useOpenClip } from "@/editor/state/document-store.ts"
import { NO_KEYS } from "@/editor/edits/key-selection.ts"
import { findTrack } from "@/editor/edits/keys.ts"
import { clipOf } from "@/editor/edits/snapshot.ts"
import { useView } from "@/editor/state/view-store.ts"
import { layerName, type LayerEntry } from "@/formats/scene/layers.ts"
import { layerMenu } from "../layers/menus.ts"
import { Button, IconButton } from "../ui/button.tsx"
import { Menu } from "../ui/menu.tsx"
import { onDemand } from "../ui/on-demand.tsx"
import { Popover } from "../ui/popover.tsx"
import { Section } from "../ui/section.tsx"
import { Segmented } from "../ui/segmented.tsx"
import { KeyingRule } from "./keying-rule.tsx"
import { PropertyField } from "./property-field.tsx"
import { MOTION_PROPERTIES, useStyleProperties } from "./style-properties.ts"

const PropertyPicker = onDemand(async () => (await import("./property-picker.tsx")).PropertyPicker)
const AlongFields = onDemand(async () => (await import("./path-fields.tsx")).AlongFields)

const FIRST_SECTIONS = [
  { value: "easing", label: "Easing" },
  { value: "style", label: "Style" },
] as const

function useAnimatedProperties(id: string, isStaggered: boolean): string[] {
  const clip = useView((view) => view.clip)
  return useDocument(
    useShallow(({ document }) =>
      clipOf({ document, clip })
        .tracks.filter((track) => track.layer === id && !!track.stagger === isStaggered)
        .map(({ property }) => property),
    ),
  )
}

/** The selected layer's values at the playhead: the usual ones, and whatever else is animated. */
export function MotionSection({ entry }: { entry: LayerEntry }): ReactNode {
  const { layer } = entry
  const others = useView(({ layers }) => layers.length - 1)
  const [isPicking, setPicking] = useState(false)
  const hasKeys = useView(({ keys }) => keys.size > 0)
  const isStyleFirst = useView((view) => view.isStyleFirst)
  const along = useOpenClip((clip) => findTrack(clip, { layer: layer.id, property: "along" }))
  const shownBelow = useStyleProperties(entry)
  const animated = useAnimatedProperties(layer.id, false).filter((property) => !shownBelow.includes(property))
  const staggered = useAnimatedProperties(layer.id, true)

  function pick(property: string): void {
    setPicking(false)
    addKeysAt(useView.getState().layers.map((id) => ({ layer: id, property })))
  }

  const actions = (
    <>
      {hasKeys && (
        <Segmented
          label="Shown first"
          value={isStyleFirst ? "style" : "easing"}
          options={FIRST_SECTIONS}
          onChange={(first) => useView.setState({ isStyleFirst: first === "style" })}
        />
      )}
      <Menu items={layerMenu} align="end">
        <IconButton
          small
          icon={Ellipsis}
          label="Layer actions"
          onPointerDown={() => useView.setState({ keys: NO_KEYS })}
        />
      </Menu>
    </>
  )
  return (
    <Section title={layerName(layer) + (others > 0 ? ` and ${others} more` : "")} actions={actions}>
      <div className="grid grid-flow-dense grid-cols-2 gap-1.5">
        {[...new Set([...MOTION_PROPERTIES, ...animated])]
          .filter((property) => property !== "along")
          .map((property) => (
            <PropertyField key={property} layer={layer} property={property} />
          ))}
        {along && <AlongFields layer={layer} track={along} />}
        {staggered.map((property) => (
          <PropertyField key={`${property} in turn`} layer={layer} property={property} isStaggered />
        ))}
        <Popover
          label="Add property"
          side="left"
          className="w-72"
          open={isPicking}
          onOpenChange={setPicking}
          trigger={
            <Button variant="ghost" icon={Plus} className="justify-start! px-2!">
              Add property
            </Button>
          }
        >
          <PropertyPicker layer={layer} onPick={pick} />
        </Popover>
      </div>
      <KeyingRule layer={layer.id} />
    </Section>
  )
}
