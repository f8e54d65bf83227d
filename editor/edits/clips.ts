import type { Clip, Marker } from "keyspring"
import { sceneLayers } from "@/formats/scene/layers.ts"
import { roundTime } from "../time/time.ts"
import { withFields } from "./fields.ts"
import { NO_KEYS } from "./key-selection.ts"
import { freeName } from "./names.ts"
import { clipOf, editClip, type Edit } from "./snapshot.ts"
import { renameStates, withGroups } from "./state-references.ts"

/** Adds `clip` after the open one, under a name that is free, and opens it. */
export function addClip(clip: Clip): Edit {
  return (state) => {
    const { clips } = state.document
    const name = freeName(
      clip.name,
      clips.map((other) => other.name),
    )
    const next = clips.toSpliced(clips.indexOf(clipOf(state)) + 1, 0, { ...clip, name })
    return { document: { ...state.document, clips: next }, clip: name, keys: NO_KEYS }
  }
}

/** Deletes the open clip, unless it is the only one. */
export const deleteClip: Edit = (state) => {
  const { document } = state
  const place = document.clips.indexOf(clipOf(state))
  const clips = document.clips.toSpliced(place, 1)
  if (!clips.length) return {}
  return {
    document: { ...document, layers: sceneLayers(document), clips },
    clip: clips[Math.max(place - 1, 0)].name,
    keys: NO_KEYS,
  }
}

/** Moves the open clip up or down the list. The first clip is the one that `play` takes by default. */
export function moveClip(places: number): Edit {
  return (state) => {
    const { clips } = state.document
    const from = clips.indexOf(clipOf(state))
    if (!clips[from + places]) return {}
    return {
      document: {
        ...state.document,
        clips: clips.toSpliced(from, 1).toSpliced(from + places, 0, clips[from]),
      },
    }
  }
}

/** Changes the open clip. A name that another clip has is not taken. */
export function updateClip(changes: Partial<Clip>): Edit {
  const update = editClip((clip, { document }) => {
    const isTaken = document.clips.some((other) => other !== clip && other.name === changes.name)
    return { clip: isTaken ? clip : withFields(clip, changes) }
  })
  return (state) => {
    const next = { ...state, ...update(state) }
    const { states } = next.document
    if (!states || next.clip === state.clip) return next
    const rename = (name: string): string => (name === state.clip ? next.clip : name)
    return {
      ...next,
      document: withGroups(
        next.document,
        states.map((group) => renameStates(group, rename)),
      ),
    }
  }
}

function editMarkers(change: (markers: Marker[]) => Marker[]): Edit {
  return editClip((clip) => {
    const markers = change(clip.markers ?? []).toSorted((a, b) => a.time - b.time)
    return { clip: withFields(clip, { markers: markers.length ? markers : undefined }) }
  })
}

export function addMarker(time: number): Edit {
  return editMarkers((markers) => {
    const name = freeName(
      "marker",
      markers.map((marker) => marker.name),
    )
    return [...markers, { time: roundTime(time), name }]
  })
}

export function updateMarker(index: number, changes: Partial<Marker>): Edit {
  return editMarkers((markers) =>
    markers.map((marker, place) => (place === index ? { ...marker, ...changes } : marker)),
  )
}

export function deleteMarker(index: number): Edit {
  return editMarkers((markers) => markers.toSpliced(index, 1))
}
