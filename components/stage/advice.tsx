import type { Clip, Track } from "keyspring"
import { TriangleAlert, Zap } from "lucide-react"
import type { ReactNode } from "react"
import { selectKeys } from "@/editor/actions/selection.ts"
import { engineDifferences, flashesPerSecond, MOST_FLASHES, trackCost } from "@/editor/tracks/advice.ts"
import { useDocument } from "@/editor/state/document-store.ts"
import { selectWhere, trackId } from "@/editor/edits/key-selection.ts"
import { clipOf } from "@/editor/edits/snapshot.ts"
import { durationOf } from "@/editor/tracks/solved.ts"
import { useView } from "@/editor/state/view-store.ts"
import { Button } from "../ui/button.tsx"
import { Popover } from "../ui/popover.tsx"

const MOST_ROWS = 50

interface Finding {
  track: Track
  kind: string
  reason: string
}

function Findings({ findings }: { findings: Finding[] }): ReactNode {
  return (
    <ul className="-mx-2 mt-1">
      {findings.slice(0, MOST_ROWS).map(({ track, kind, reason }) => (
        <li key={trackId(track) + kind}>
          <button
            type="button"
            onClick={() => selectKeys(selectWhere([track]))}
            className="hover:bg-raised w-full rounded-md px-2 py-1.5 text-left"
          >
            <span className="flex justify-between gap-2 font-medium">
              <span className="truncate">
                {track.layer} · {track.property}
              </span>
              <span className={kind === "paint" ? "text-muted" : "text-warning"}>{kind}</span>
            </span>
            <span className="text-muted">{reason}</span>
          </button>
        </li>
      ))}
    </ul>
  )
}

function findFlashing(clip: Clip, duration: number): Finding[] {
  return clip.tracks.flatMap((track) => {
    const flashes = flashesPerSecond(track, clip, duration)
    const reason = `It flashes ${flashes} times a second. More than three can cause seizures over a large area; slow it or lessen its contrast.`
    return flashes > MOST_FLASHES ? { track, kind: "flashing", reason } : []
  })
}

/** What the open clip costs a page, and whether it is safe to watch. It waits for a gesture to end. */
export function Advice(): ReactNode {
  const document = useDocument((state) => state.gesture?.document ?? state.document)
  const clip = clipOf({ document, clip: useView((view) => view.clip) })
  const { length } = clip.tracks
  if (!length) return null
  const costs = clip.tracks.flatMap((track) => {
    const cost = trackCost(track, clip)
    return cost ? { track, ...cost } : []
  })
  const flashing = findFlashing(clip, durationOf(document, clip))
  const isWarning = flashing.length > 0 || costs.some(({ kind }) => kind === "layout")
  const summary = flashing.length
    ? "More than three flashes a second"
    : `${length - costs.length} of ${length} tracks on the compositor`
  return (
    <Popover
      label="Advice"
      side="top"
      align="end"
      className="w-80 p-3"
      trigger={
        <Button
          variant="ghost"
          icon={isWarning ? TriangleAlert : Zap}
          aria-label={summary}
          className={isWarning ? "text-warning!" : costs.length < length ? "text-spring!" : undefined}
        >
          <span className="@max-3xl:hidden">{summary}</span>
        </Button>
      }
    >
      <p className="text-muted">
        The compositor runs transforms, opacity and most filters by itself, so they stay smooth while the page
        is busy. The count is for Chrome and Edge.
      </p>
      <Findings findings={[...flashing, ...costs]} />
      {engineDifferences(clip).map((difference) => (
        <p key={difference} className="text-muted mt-2">
          {difference}
        </p>
      ))}
    </Popover>
  )
}
