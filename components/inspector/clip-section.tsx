import type { Clip, Trigger } from "keyspring"
import { Ellipsis } from "lucide-react"
import type { ReactNode } from "react"
import { edit, editHandlers, useDocument, useOpenClip } from "@/editor/state/document-store.ts"
import { updateClip } from "@/editor/edits/clips.ts"
import { withFields } from "@/editor/edits/fields.ts"
import { roundTime } from "@/editor/time/time.ts"
import { openClipDuration } from "@/editor/time/transport.ts"
import { LIMITS } from "@/formats/document/limits.ts"
import { groupOf } from "@/formats/states.ts"
import { namesOf, TRIGGERS } from "@/formats/triggers.ts"
import { clipMenu } from "../layers/clip-list.tsx"
import { IconButton } from "../ui/button.tsx"
import { Menu } from "../ui/menu.tsx"
import { NumberField } from "../ui/number-field.tsx"
import { Section } from "../ui/section.tsx"
import { Select } from "../ui/select.tsx"
import { Switch } from "../ui/switch.tsx"
import { TextField } from "../ui/text-field.tsx"
import { LayerSelect } from "./layer-select.tsx"
import { ScrollFields } from "./scroll-fields.tsx"
import { selectorFault } from "./selector-fault.ts"
import { StateFields } from "./state-fields.tsx"

const TYPES = namesOf(TRIGGERS).map((value) => ({ value, label: TRIGGERS[value].phrase }))

const SOURCES = [
  { value: "view", label: "The layer’s passage" },
  { value: "page", label: "The whole page" },
] as const

/** The triggers that go with a condition. It would take the place of any other. */
const takesWhen = (type: Trigger["type"]): boolean => type === "manual" || Boolean(TRIGGERS[type].gesture)

const change = (changes: Partial<Clip>): void => edit("Change clip", updateClip(changes))

function TriggerFields({ clip }: { clip: Clip }): ReactNode {
  const { trigger = { type: "load" } } = clip
  const withTrigger = (changes: Partial<Trigger>): Partial<Clip> => ({
    trigger: withFields(trigger, changes),
  })
  const hasLayer = trigger.when || (TRIGGERS[trigger.type].hasLayer && trigger.source !== "page")
  const takesCondition = trigger.when || trigger.type === "manual"
  return (
    <>
      <Select
        label="Trigger"
        prefix="Plays"
        value={trigger.type}
        options={TYPES}
        onChange={(type) =>
          change({
            // Keys are placed in percent of a scroll clip, so it needs a length before it has any.
            ...(type === "scroll" && !clip.tracks.length && { duration: clip.duration ?? 1 }),
            trigger:
              type === "load"
                ? undefined
                : withFields<Trigger>(
                    { type },
                    { layer: trigger.layer, when: takesWhen(type) ? trigger.when : undefined },
                  ),
          })
        }
      />
      {trigger.type === "scroll" && (
        <Select
          label="Scroll source"
          prefix="Follows"
          value={trigger.source ?? "view"}
          options={SOURCES}
          onChange={(source) =>
            change(
              withTrigger({
                source: source === "page" ? source : undefined,
                start: undefined,
                end: undefined,
                pin: undefined,
              }),
            )
          }
        />
      )}
      {hasLayer && (
        <LayerSelect
          label="Trigger layer"
          value={trigger.layer ?? clip.tracks[0]?.layer}
          onChange={(layer) => change(withTrigger({ layer }))}
        />
      )}
      {trigger.type === "scroll" && (
        <ScrollFields
          key={clip.name}
          trigger={trigger}
          onChange={(changes) => change(withTrigger(changes))}
        />
      )}
      {takesCondition && (
        <TextField
          mono
          label="Condition"
          prefix="While"
          value={trigger.when ?? ""}
          placeholder="A selector, such as .open"
          validate={selectorFault}
          onCommit={(text) => change(withTrigger({ when: text.trim() || undefined }))}
        />
      )}
      {trigger.type === "click" && (
        <Switch
          label="A second click goes back"
          checked={!!trigger.toggle}
          onChange={(on) => change(withTrigger({ toggle: on || undefined }))}
        />
      )}
      {trigger.type === "inView" && (
        <>
          <NumberField
            label="Visible part"
            percent
            min={0}
            max={1}
            step={0.05}
            value={trigger.amount ?? 0}
            {...editHandlers("Change clip", (amount: number) =>
              updateClip(withTrigger({ amount: amount || undefined })),
            )}
          />
          <Switch
            label="Only the first time"
            checked={!!trigger.once}
            onChange={(on) => change(withTrigger({ once: on || undefined }))}
          />
        </>
      )}
    </>
  )
}

export function ClipSection(): ReactNode {
  const clip = useOpenClip((open) => open)
  const group = useDocument(({ document }) => groupOf(document, clip.name))
  const { repeat = 0, duration } = clip
  const menu = (
    <Menu items={clipMenu} align="end">
      <IconButton small icon={Ellipsis} label="Clip actions" />
    </Menu>
  )
  return (
    <Section title={`${group ? "State" : "Clip"} · ${clip.name}`} actions={menu}>
      <div className="flex flex-col gap-1.5">
        {group ? <StateFields clip={clip} group={group} /> : <TriggerFields clip={clip} />}
        {repeat !== "infinite" && (
          <NumberField
            label="Repeats"
            integer
            min={0}
            max={10_000}
            value={repeat}
            {...editHandlers("Change clip", (count: number) => updateClip({ repeat: count || undefined }))}
          />
        )}
      </div>
      <Switch
        label="Repeat forever"
        checked={repeat === "infinite"}
        onChange={(on) => change({ repeat: on ? "infinite" : undefined })}
      />
      <Switch
        label="Alternate direction"
        checked={!!clip.alternate}
        disabled={!repeat}
        onChange={(on) => change({ alternate: on || undefined })}
      />
      <Switch
        label="Fixed duration"
        checked={duration !== undefined}
        onChange={(on) => change({ duration: on ? roundTime(openClipDuration()) || 1 : undefined })}
      />
      {duration !== undefined && (
        <NumberField
          label="Duration"
          unit="s"
          min={0.001}
          max={LIMITS.seconds}
          step={0.01}
          value={duration}
          {...editHandlers("Change clip", (seconds: number) => updateClip({ duration: seconds }))}
        />
      )}
    </Section>
  )
}
