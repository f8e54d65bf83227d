import type { Clip, StateGroup, Trigger } from "keyspring"
import { firstLayerOf, statesOf } from "keyspring/studio"
import type { ReactNode } from "react"
import { updateClip } from "@/editor/edits/clips.ts"
import { withFields } from "@/editor/edits/fields.ts"
import { updateGroup } from "@/editor/edits/states.ts"
import { edit, useDocument } from "@/editor/state/document-store.ts"
import { Switch } from "../ui/switch.tsx"
import { TextField } from "../ui/text-field.tsx"
import { LayerSelect } from "./layer-select.tsx"
import { selectorFault } from "./selector-fault.ts"

/** What a state has in the place of a trigger. */
export function StateFields({ clip, group }: { clip: Clip; group: StateGroup }): ReactNode {
  const { name, trigger } = clip
  const firstLayer = useDocument(({ document }) => firstLayerOf(statesOf(group, document.clips)))
  const changeGroup = (changes: Partial<StateGroup>): void =>
    edit("Change states", updateGroup(group.name, changes))
  const changeTrigger = (changes: Partial<Trigger>): void =>
    edit(
      "Change state",
      updateClip({ trigger: withFields<Trigger>({ ...trigger, type: "manual" }, changes) }),
    )
  return (
    <>
      <TextField
        mono
        label="Condition"
        prefix="While"
        value={trigger?.when ?? ""}
        placeholder="Such as [data-state=open]"
        validate={selectorFault}
        onCommit={(text) => changeTrigger({ when: text.trim() || undefined })}
      />
      {trigger?.when && (
        <LayerSelect
          label="Trigger layer"
          value={trigger.layer ?? firstLayer}
          onChange={(layer) => changeTrigger({ layer })}
        />
      )}
      <div>
        <Switch
          label="Start in this state"
          checked={group.initial === name}
          disabled={group.initial === name}
          onChange={() => changeGroup({ initial: name })}
        />
        <Switch
          label="Enter from it and exit to it"
          checked={group.exit === name}
          onChange={(isOn) => changeGroup({ exit: isOn ? name : undefined })}
        />
      </div>
    </>
  )
}
