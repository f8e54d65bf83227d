import { Radar } from "lucide-react"
import { useState, type ReactNode } from "react"
import { reporting } from "@/editor/actions/report.ts"
import { groupBy } from "@/formats/group-by.ts"
import { Button } from "../ui/button.tsx"
import { Popover } from "../ui/popover.tsx"
import type { Played } from "./messages.ts"
import { captureAnimations } from "./take-in.ts"
import type { Agent } from "./use-agent.ts"

function CaptureRow({ animations, onChoose }: { animations: Played[]; onChoose(): void }): ReactNode {
  const [{ element, trigger, pseudo }] = animations
  return (
    <li>
      <button
        type="button"
        disabled={Boolean(pseudo)}
        onClick={onChoose}
        className="hover:bg-raised flex h-7 w-full items-center gap-2 rounded-md px-2 text-left disabled:opacity-50"
      >
        <span className="max-w-36 shrink-0 truncate font-medium">{`${element.name}${pseudo ?? ""}`}</span>
        <span className="text-muted truncate">{animations.map(({ label }) => label).join(", ")}</span>
        <span className="text-muted ml-auto shrink-0">
          {pseudo ? "cannot be captured" : trigger && `on ${trigger}`}
        </span>
      </button>
    </li>
  )
}

/** Lists what the page has played by itself, and turns one of those into a clip. */
export function CaptureMenu({ page, played, askWhatPlayed }: Agent): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const groups = [
    ...groupBy(played ?? [], ({ element, pseudo, trigger }) => `${element.selector} ${pseudo} ${trigger}`),
  ]
  const toggle = (opens: boolean): void => {
    setOpen(opens)
    if (opens) askWhatPlayed()
  }
  const capture = (animations: Played[]): void => {
    setOpen(false)
    void reporting(() => captureAnimations(animations, page?.path ?? "/"))
  }
  return (
    <Popover
      label="Animations of the page"
      open={isOpen}
      onOpenChange={toggle}
      className="w-96 p-2"
      trigger={
        <Button variant="ghost" icon={Radar} disabled={!page}>
          Capture
        </Button>
      }
    >
      <p className="text-muted px-2 py-1">
        {groups.length ? "Choose what to turn into a clip." : "Nothing has played yet."} Use the page to start
        its CSS animations, transitions and Web Animations.
      </p>
      <ul className="max-h-64 overflow-y-auto">
        {groups.map(([key, animations]) => (
          <CaptureRow key={key} animations={animations} onChoose={() => capture(animations)} />
        ))}
      </ul>
    </Popover>
  )
}
