import type { Layer, Stagger, Track, Value } from "keyspring"
import { Ellipsis } from "lucide-react"
import type { ReactNode } from "react"
import { edit, editHandlers, useDocument, useOpenClip } from "@/editor/state/document-store.ts"
import { updateClip } from "@/editor/edits/clips.ts"
import { selectedKeys, selectedSpan, selectOne, type SelectedKey } from "@/editor/edits/key-selection.ts"
import { findTrack, setStagger, updateKeys } from "@/editor/edits/keys.ts"
import { moveKeys } from "@/editor/edits/retime.ts"
import { clipOf, layerIndex, sequence, type Edit } from "@/editor/edits/snapshot.ts"
import { roundTime } from "@/editor/time/time.ts"
import { paceNote } from "@/editor/tracks/pace.ts"
import { staticValue } from "@/editor/tracks/values.ts"
import { useView } from "@/editor/state/view-store.ts"
import { switchingSegments } from "@/editor/tracks/switches.ts"
import { LAYER_TYPES } from "@/formats/scene/layer-types.ts"
import { LIMITS } from "@/formats/document/limits.ts"
import { useScrollLength } from "../timeline/lane-marks.tsx"
import { keyMenu } from "../timeline/menus.ts"
import { IconButton } from "../ui/button.tsx"
import { Menu } from "../ui/menu.tsx"
import { NumberField } from "../ui/number-field.tsx"
import { Section } from "../ui/section.tsx"
import { Select } from "../ui/select.tsx"
import { Switch } from "../ui/switch.tsx"
import { ValueField } from "./value-field.tsx"

const STAGGERS = [
  { value: "whole", label: "The whole layer" },
  { value: "children", label: "Each child in turn" },
  { value: "words", label: "Each word in turn" },
  { value: "letters", label: "Each letter in turn" },
] as const

const ORIGINS = [
  { value: "first", label: "First" },
  { value: "last", label: "Last" },
  { value: "center", label: "Centre" },
] as const

const SWITCH_NOTE = "This value and the next have nothing between them, so it switches halfway."

const MENU = (
  <Menu items={keyMenu} align="end">
    <IconButton small icon={Ellipsis} label="Keyframe actions" />
  </Menu>
)

function StaggerFields({ track }: { track: Track }): ReactNode {
  const { stagger } = track
  const layer = useDocument(({ document }) => layerIndex(document).get(track.layer)?.layer)
  // The clip may already hold the track that this one would become.
  const isBlocked = useOpenClip(
    (clip) => !!findTrack(clip, { ...track, stagger: stagger ? undefined : { each: 0 } }),
  )
  const hasText = !layer || LAYER_TYPES[layer.type].holdsText
  const options = STAGGERS.map((option) => ({
    ...option,
    disabled:
      (isBlocked && (option.value === "whole") === !!stagger) ||
      (option.value === "children" ? !layer?.children : option.value !== "whole" && !hasText),
  }))
  const change = (next?: Stagger): void => edit("Change stagger", setStagger(track, next))
  return (
    <>
      <Select
        label="What the track moves"
        prefix="Moves"
        className="col-span-2"
        value={stagger ? (stagger.by ?? "children") : "whole"}
        options={options}
        onChange={(kind) => {
          const { by, ...rest } = stagger ?? { each: kind === "letters" ? 0.03 : 0.08 }
          change(kind === "whole" ? undefined : kind === "children" ? rest : { ...rest, by: kind })
        }}
      />
      {stagger && (
        <>
          <NumberField
            label="Each"
            unit="s"
            min={0}
            max={60}
            step={0.01}
            value={stagger.each}
            {...editHandlers("Change stagger", (each: number) => setStagger(track, { ...stagger, each }))}
          />
          <Select
            label="Stagger from"
            prefix="From"
            value={stagger.from ?? "first"}
            options={ORIGINS}
            onChange={(from) => change({ ...stagger, from })}
          />
        </>
      )}
    </>
  )
}

function KeyValue({
  selected: { track, index, key },
  layer,
}: {
  selected: SelectedKey
  layer: Layer
}): ReactNode {
  const setValue = (value: Value | null): Edit => updateKeys(selectOne(track, index), () => ({ value }))
  return (
    <>
      {key.value !== null && (
        <ValueField
          property={track.property}
          label="Value"
          value={key.value}
          {...editHandlers<Value>("Change keyframe", setValue)}
        />
      )}
      <Switch
        className="col-span-2"
        label="Use the element’s own value"
        checked={key.value === null}
        onChange={(isOwn) =>
          edit("Change keyframe", setValue(isOwn ? null : staticValue(layer, track.property)))
        }
      />
    </>
  )
}

function moveTo(time: number): Edit {
  return (state) => moveKeys(time - selectedSpan(clipOf(state), state.keys)[0])(state)
}

function TimeField({ label, time }: { label: string; time: number }): ReactNode {
  const whole = useScrollLength()
  if (!whole) {
    return (
      <NumberField
        label={label}
        unit="s"
        min={0}
        max={LIMITS.seconds}
        step={0.01}
        value={time}
        {...editHandlers("Move keyframes", moveTo)}
      />
    )
  }
  // The clip's length is fixed first, or its last key would be at 100% wherever it went.
  const moveToPart = (part: number): Edit =>
    sequence(updateClip({ duration: roundTime(whole) }), moveTo(part * whole))
  return (
    <NumberField
      label={label}
      percent
      min={0}
      max={1}
      step={0.01}
      value={time / whole}
      {...editHandlers("Move keyframes", moveToPart)}
    />
  )
}

export function KeyframeSection(): ReactNode {
  const clip = useOpenClip((open) => open)
  const keys = useView((view) => view.keys)
  const selected = selectedKeys(clip, keys)
  const [first] = selected
  const layer = useDocument(({ document }) => first && layerIndex(document).get(first.track.layer)?.layer)
  if (!first || !layer) return null
  const isOne = selected.length === 1
  const switches = switchingSegments(first.track).some(({ index }) => index === first.index)
  const note = isOne && (switches ? SWITCH_NOTE : paceNote(first.track, first.index))
  return (
    <Section title={isOne ? "Keyframe" : `${selected.length} keyframes`} actions={MENU}>
      <div className="grid grid-cols-2 gap-1.5">
        <TimeField label={isOne ? "Time" : "Start"} time={selectedSpan(clip, keys)[0]} />
        {isOne && <KeyValue selected={first} layer={layer} />}
        {keys.size === 1 && <StaggerFields track={first.track} />}
      </div>
      {note && <p className="text-muted mt-1">{note}</p>}
    </Section>
  )
}
