import type { Trigger } from "keyspring"
import { readScrollPoint, scrollRangeOf } from "keyspring/studio"
import { Mouse } from "lucide-react"
import { useState, type ReactNode } from "react"
import { useView } from "@/editor/state/view-store.ts"
import { Button } from "../ui/button.tsx"
import { Select } from "../ui/select.tsx"
import { Switch } from "../ui/switch.tsx"
import { TextField } from "../ui/text-field.tsx"

type Side = "start" | "end"

/** The plain words for the usual points. The first of each list is the one that a trigger has anyway. */
const POINTS: Record<NonNullable<Trigger["source"]>, Record<Side, Record<string, string>>> = {
  view: {
    start: {
      "top bottom": "As it enters",
      "top 80%": "A little after it enters",
      "bottom bottom": "Once it is all in view",
      "center center": "At the middle of the screen",
      "top top": "As it reaches the top",
    },
    end: {
      "bottom top": "As it leaves the top",
      "bottom bottom": "Once it is all in view",
      "center center": "At the middle of the screen",
      "top top": "As it reaches the top",
      "+=100%": "One screen later",
      "+=200%": "Two screens later",
    },
  },
  page: {
    start: {
      "top top": "At the top of the page",
      "top -100%": "One screen down",
      "center center": "Halfway down",
    },
    end: {
      "bottom bottom": "At the end of the page",
      "center center": "Halfway down",
      "+=100%": "One screen later",
    },
  },
}

const SIDES = {
  start: { label: "Scroll start", prefix: "Starts", example: "top 80%" },
  end: { label: "Scroll end", prefix: "Ends", example: "bottom 20% or +=400" },
}

const CUSTOM = "custom"

interface ScrollFieldsProps {
  trigger: Trigger
  onChange(changes: Partial<Trigger>): void
}

function PointField({ side, trigger, onChange }: ScrollFieldsProps & { side: Side }): ReactNode {
  const { label, prefix, example } = SIDES[side]
  const points = POINTS[trigger.source ?? "view"][side]
  const [usual] = Object.keys(points)
  const point = trigger[side] ?? usual
  const [wantsCustom, setWantsCustom] = useState(false)
  const isCustom = wantsCustom || !Object.hasOwn(points, point)
  const change = (next: string): void => onChange({ [side]: next === usual ? undefined : next })
  const from = side === "end" ? scrollRangeOf(trigger).start : undefined
  const options = Object.entries({ ...points, [CUSTOM]: "At a point of your own" })

  function choose(next: string): void {
    setWantsCustom(next === CUSTOM)
    if (next !== CUSTOM) change(next)
  }

  return (
    <>
      <Select
        label={label}
        prefix={prefix}
        value={isCustom ? CUSTOM : point}
        options={options.map(([value, words]) => ({ value, label: words }))}
        onChange={choose}
      />
      {isCustom && (
        <TextField
          mono
          label={`${label} point`}
          value={point}
          validate={(text) =>
            readScrollPoint(text, from)
              ? undefined
              : `Give a point of the layer and one of the screen, such as ${example}`
          }
          onCommit={(text) => change(text.trim())}
        />
      )}
    </>
  )
}

/** Where a scroll clip starts and ends, and whether its layer is held meanwhile. */
export function ScrollFields({ trigger, onChange }: ScrollFieldsProps): ReactNode {
  const isPreviewing = useView(({ mode }) => mode === "interact")
  // A layer that is pinned as it enters would be held out of sight.
  const pinned = trigger.start ? {} : { start: "top top", end: trigger.end ?? "+=100%" }
  return (
    <>
      <PointField side="start" trigger={trigger} onChange={onChange} />
      <PointField side="end" trigger={trigger} onChange={onChange} />
      {trigger.source !== "page" && (
        <Switch
          label="Pin the layer meanwhile"
          checked={Boolean(trigger.pin)}
          onChange={(isOn) => onChange(isOn ? { pin: true, ...pinned } : { pin: undefined })}
        />
      )}
      <Button
        icon={Mouse}
        pressed={isPreviewing}
        onClick={() => useView.setState({ mode: isPreviewing ? "design" : "interact" })}
      >
        Preview the scrolling
      </Button>
    </>
  )
}
