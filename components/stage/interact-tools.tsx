import type { Clip, KeyspringDocument, StateGroup } from "keyspring"
import { Play, ToggleLeft } from "lucide-react"
import type { ReactNode } from "react"
import { useRunningStates } from "@/editor/state/running-states.ts"
import { groupOf } from "@/formats/states.ts"
import { Button } from "../ui/button.tsx"
import { Segmented } from "../ui/segmented.tsx"

/** Conditions that the scene's own controls bring about, and that need no switch in the toolbar. */
const BY_CONTROL = /:(checked|valid|placeholder-shown)\b/

function StateSwitch({ group: { name, clips } }: { group: StateGroup }): ReactNode {
  const { states, enter } = useRunningStates()
  return (
    <Segmented
      label={`State of ${name}`}
      value={states[name] ?? ""}
      options={clips.map((state) => ({ value: state, label: state }))}
      onChange={(state) => enter?.(name, state)}
    />
  )
}

/** What stands in for the user's own script: a switch for each group of states, and a button for each clip on demand. */
export function InteractTools({
  document,
  onStart,
}: {
  document: KeyspringDocument
  onStart(clip: Clip): void
}): ReactNode {
  const onDemand = document.clips.filter(
    ({ name, trigger }) =>
      trigger?.type === "manual" && !BY_CONTROL.test(trigger.when ?? "") && !groupOf(document, name),
  )
  return (
    <>
      {document.states?.map((group) => (
        <StateSwitch key={group.name} group={group} />
      ))}
      {onDemand.map((clip) => (
        <Button
          key={clip.name}
          variant="ghost"
          icon={clip.trigger?.when ? ToggleLeft : Play}
          aria-label={`${clip.trigger?.when ? "Switch" : "Run"} ${clip.name}`}
          onClick={() => onStart(clip)}
        >
          {clip.name}
        </Button>
      ))}
    </>
  )
}
