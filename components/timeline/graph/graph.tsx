import type { Track } from "keyspring"
import { useMemo, useState, type ReactNode } from "react"
import { useDocument, useOpenClip } from "@/editor/state/document-store.ts"
import { selectWhere, trackId, type KeySelection } from "@/editor/edits/key-selection.ts"
import { clipOf } from "@/editor/edits/snapshot.ts"
import { useView } from "@/editor/state/view-store.ts"
import { trackLabel } from "@/editor/tracks/properties.ts"
import { groupBy } from "@/formats/group-by.ts"
import { MarqueeBox } from "../lane-marks.tsx"
import { dragMarquee, type Marquee } from "../marquee.ts"
import { ticksBetween, useTimeScale } from "../time-scale.ts"
import { isNumeric } from "../track-shape.ts"
import { fitAxis, unitKey, type Axis, type GraphKind } from "./plot.ts"
import { keyHeight, TrackGraph } from "./track-graph.tsx"

const COLORS = [
  "var(--color-spring)",
  "var(--color-accent)",
  "var(--color-warning)",
  "var(--color-record)",
  "var(--color-muted)",
]
const MOST_TRACKS = 10

/**
 * The ids of the tracks to draw: those with selected keys, or else the selected layers'. Selecting among the keys
 * that are drawn leaves the others in sight.
 */
function useShownIds(tracks: Track[]): string[] {
  const keys = useView((view) => view.keys)
  const layers = useView((view) => view.layers)
  const [shown, setShown] = useState({ ids: [] as string[], layers })
  const isAmongShown = keys.size
    ? [...keys.keys()].every((id) => shown.ids.includes(id))
    : layers === shown.layers && shown.ids.length > 0
  if (isAmongShown) return shown.ids
  const ids = (
    keys.size ? [...keys.keys()] : tracks.filter(({ layer }) => layers.includes(layer)).map(trackId)
  ).slice(0, MOST_TRACKS)
  if (`${ids}` !== `${shown.ids}` || layers !== shown.layers) setShown({ ids, layers })
  return ids
}

function AxisLabels({ axis }: { axis: Axis }): ReactNode {
  return (
    <svg aria-hidden className="pointer-events-none absolute inset-0 size-full">
      {ticksBetween(axis.low, axis.high, 30 / axis.pixelsPerUnit).map((value) => (
        <g key={value} transform={`translate(0 ${Math.round(axis.y(value)) + 0.5})`}>
          <line x2="100%" className="stroke-line/70" />
          <text x="100%" dx={-4} y={-3} textAnchor="end" className="fill-muted text-[10px]">
            {value}
          </text>
        </g>
      ))}
    </svg>
  )
}

/** The chosen tracks as curves. Those of one unit share an axis, and the scale at the side is that of the first. */
export function Graph({ kind, height }: { kind: GraphKind; height: number }): ReactNode {
  const scale = useTimeScale()
  const all = useOpenClip((clip) => clip.tracks)
  const ids = useShownIds(all)
  const tracks = all.filter((track) => ids.includes(trackId(track)))
  // The axes wait for a gesture to end, so that a key stays under the pointer that drags it.
  const clip = useView((view) => view.clip)
  const settled = useDocument(
    ({ document, gesture }) => clipOf({ document: gesture?.document ?? document, clip }).tracks,
  )
  const axes = useMemo(() => {
    const byUnit = groupBy(
      settled.filter((track) => ids.includes(trackId(track))),
      unitKey,
    )
    return new Map([...byUnit].map(([unit, alike], place) => [unit, fitAxis(alike, kind, height, place)]))
  }, [settled, ids, kind, height])
  const axisOf = (track: Track): Axis => axes.get(unitKey(track)) ?? fitAxis([track], kind, height, axes.size)

  const keysWithin = ({ from, to, top, bottom }: Marquee): KeySelection =>
    selectWhere(tracks, ({ time }, index, track) => {
      const y = keyHeight(track, index, kind, axisOf(track))
      return time >= from && time <= to && y >= top - 4 && y <= bottom + 4
    })

  return (
    <div
      role="group"
      aria-label={`${kind === "value" ? "Value" : "Speed"} graph`}
      className="pointer-events-auto absolute inset-0 touch-none"
      onPointerDown={(press) => dragMarquee(press, scale, keysWithin)}
    >
      {!tracks.length && (
        <p className="text-muted mt-10 text-center">Select a layer or a track to see its curves.</p>
      )}
      {tracks[0] && isNumeric(tracks[0]) && <AxisLabels axis={axisOf(tracks[0])} />}
      <p className="pointer-events-none absolute top-0 right-10 flex gap-3 text-[11px]">
        {tracks.map((track, index) => (
          <span key={trackId(track)} style={{ color: COLORS[index % COLORS.length] }}>
            {trackLabel(track)}
          </span>
        ))}
      </p>
      {tracks.map((track, index) => (
        <TrackGraph
          key={trackId(track)}
          track={track}
          kind={kind}
          axis={axisOf(track)}
          color={COLORS[index % COLORS.length]}
        />
      ))}
      <MarqueeBox />
    </div>
  )
}
