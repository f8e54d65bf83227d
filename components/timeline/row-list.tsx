import type { StateGroup } from "keyspring"
import { memo, useEffect, useMemo, type MouseEvent, type PointerEvent, type ReactNode } from "react"
import { addKeysAt } from "@/editor/actions/keys.ts"
import { useDocument, useOpenClip } from "@/editor/state/document-store.ts"
import { NO_KEYS, selectOne, selectWhere, type KeySelection } from "@/editor/edits/key-selection.ts"
import { layerIndex } from "@/editor/edits/snapshot.ts"
import { isPreviewed } from "@/editor/state/muting.ts"
import { snapTime } from "@/editor/time/snapping.ts"
import { useView } from "@/editor/state/view-store.ts"
import { groupOf } from "@/formats/states.ts"
import { snaps } from "../editor/drag-edit.ts"
import { classes } from "../ui/classes.ts"
import { useLatest } from "../ui/use-latest.ts"
import { useRowsInSight } from "../ui/use-rows-in-sight.ts"
import { timeAt } from "./edge-scroll.ts"
import { MarqueeBox, SelectionBox } from "./lane-marks.tsx"
import { dragMarquee, useMarquee, type Marquee } from "./marquee.ts"
import { LayerLabel, TrackLabel } from "./row-labels.tsx"
import { buildRows, isSameRow, type Row } from "./rows.ts"
import { SummaryBar } from "./summary-bar.tsx"
import { LABEL_WIDTH, ROW_HEIGHT, useTimeScale } from "./time-scale.ts"
import { TrackLane } from "./track-lane.tsx"

/** Deeper layers would leave no room for their names. */
const MOST_INDENTS = 2

interface RowProps {
  row: Row
  place: number
  hasLane: boolean
}

const RowView = memo(
  function RowView({ row, place, hasLane }: RowProps): ReactNode {
    const { layer, tracks } = row
    const isMuted = useView((view) => tracks.length > 0 && !tracks.some((track) => isPreviewed(track, view)))
    return (
      <div className="group absolute inset-x-0 flex h-7" style={{ top: place * ROW_HEIGHT }}>
        <div
          className="hover:bg-field/50 flex shrink-0 items-center pr-1"
          style={{ width: LABEL_WIDTH, paddingLeft: 6 + Math.min(row.depth, MOST_INDENTS) * 8 }}
        >
          {row.kind === "layer" ? (
            <LayerLabel layer={layer} isAnimated={tracks.length > 0} isCollapsed={row.isCollapsed} />
          ) : (
            <TrackLabel track={tracks[0]} />
          )}
        </div>
        {hasLane && (
          <div className={classes("relative flex-1 overflow-clip", isMuted && "opacity-35")}>
            {row.kind === "track" ? (
              <TrackLane track={tracks[0]} />
            ) : (
              tracks.length > 0 && <SummaryBar layer={layer} tracks={tracks} />
            )}
          </div>
        )}
      </div>
    )
  },
  (a, b) => a.place === b.place && a.hasLane === b.hasLane && isSameRow(a.row, b.row),
)

function keysWithin(rows: Row[], { from, to, top, bottom }: Marquee): KeySelection {
  // Keys lie on the middle of their rows.
  const touched = rows.slice(
    Math.max(Math.floor((top + 8) / ROW_HEIGHT), 0),
    Math.max(Math.ceil((bottom - 8) / ROW_HEIGHT), 0),
  )
  const tracks = touched.flatMap((row) => (row.kind === "track" || row.isCollapsed ? row.tracks : []))
  return selectWhere(tracks, ({ time }) => time >= from && time <= to)
}

/** The key that opens the segment under a click. */
function segmentAt(rows: Row[], { from, top }: Marquee): KeySelection {
  const row = rows[Math.floor(top / ROW_HEIGHT)]
  if (row?.kind !== "track") return NO_KEYS
  const [track] = row.tracks
  const index = track.keyframes.findIndex(({ time }) => time > from) - 1
  return index < 0 ? NO_KEYS : selectOne(track, index)
}

/** What to do with a clip that has no tracks. */
function invitationTo(group: StateGroup | undefined, clip: string): string {
  if (!group) return "Select a layer and click a diamond in the inspector, or turn on Auto-key and move it."
  return group.initial === clip
    ? "The initial state shows the layers as they are. Open another state to give it a pose."
    : "Move, resize or restyle a layer. What you change becomes the pose of this state."
}

/** The rows in sight. Only they are in the DOM. */
export function RowList({ scroller, hasLanes }: { scroller: HTMLElement; hasLanes: boolean }): ReactNode {
  const scale = useTimeScale()
  const layers = useDocument(({ document }) => layerIndex(document))
  const clip = useView((view) => view.clip)
  const tracks = useOpenClip((open) => open.tracks)
  const invitation = useDocument(({ document }) => invitationTo(groupOf(document, clip), clip))
  const collapsed = useView((view) => view.collapsed)
  const animatedOnly = useView((view) => view.animatedOnly)
  const rows = useMemo(
    () => buildRows(layers, tracks, { collapsed, animatedOnly }),
    [layers, tracks, collapsed, animatedOnly],
  )
  const inSight = useRowsInSight(scroller, rows.length, ROW_HEIGHT)

  // A layer that is chosen elsewhere is brought into sight.
  const latestRows = useLatest(rows)
  const chosen = useView((view) => (view.keys.size ? undefined : view.layers.at(-1)))
  useEffect(() => {
    const place = latestRows.current.findIndex(({ id }) => id === chosen)
    if (place >= 0 && !useMarquee.getState().marquee && !scroller.matches(":hover"))
      scroller.scrollTo({ top: place * ROW_HEIGHT })
  }, [chosen, latestRows, scroller])

  const isInLanes = ({ clientX, currentTarget, target }: MouseEvent): boolean =>
    hasLanes &&
    currentTarget.contains(target as Node) &&
    clientX > scroller.getBoundingClientRect().left + LABEL_WIDTH

  function onPointerDown(press: PointerEvent): void {
    if (isInLanes(press))
      dragMarquee(
        press,
        scale,
        (marquee) => keysWithin(rows, marquee),
        (at) => segmentAt(rows, at),
      )
  }

  function onDoubleClick(event: MouseEvent): void {
    const row =
      rows[Math.floor((event.clientY - event.currentTarget.getBoundingClientRect().top) / ROW_HEIGHT)]
    const { time } = snapTime(timeAt(scroller, scale, event.clientX), snaps(event) ? [] : undefined, 0)
    if (row?.kind === "track" && isInLanes(event)) addKeysAt(row.tracks, time)
  }

  return (
    <div
      className="relative min-h-full"
      style={{ height: rows.length * ROW_HEIGHT + 8 }}
      onPointerDown={onPointerDown}
      onDoubleClick={onDoubleClick}
    >
      {inSight.map((index) => (
        <RowView key={rows[index].id} row={rows[index]} place={index} hasLane={hasLanes} />
      ))}
      {hasLanes && (
        <div
          className="pointer-events-none absolute inset-y-0 right-0 overflow-clip"
          style={{ left: LABEL_WIDTH }}
        >
          <SelectionBox rows={rows} />
          <MarqueeBox />
          {!tracks.length && (
            <p className="text-muted absolute inset-x-4 top-10 text-center">
              {layers.size ? invitation : "Add a layer to start animating."}
            </p>
          )}
        </div>
      )}
    </div>
  )
}
