import type { KeyspringDocument } from "keyspring"
import { useMemo } from "react"
import { create } from "zustand"
import { requestOf, type MediaChoices, type MediaRequest } from "@/editor/render/request.ts"
import { useView } from "@/editor/state/view-store.ts"
import { playhead } from "@/editor/time/playhead.ts"
import { resolveEases } from "@/formats/document/named-eases.ts"
import { playingClips } from "@/formats/export/drawing/clips.ts"

export const useMediaChoices = create<MediaChoices>(() => ({
  format: "svg",
  background: "stage",
  color: "#ffffff",
  quality: "medium",
  loops: true,
}))

export const choose = (changes: Partial<MediaChoices>): void => useMediaChoices.setState(changes)

export const WHOLE_RANGE = { start: undefined, end: undefined, moment: undefined }

/** The names of the clips that play together when none is chosen. */
export function usualClips(document: KeyspringDocument): string[] {
  return playingClips(resolveEases(document), () => {}).map(({ name }) => name)
}

let followed = ""

/** Takes the clip and the moment from the editor. A size and a range are kept only for the clip that they were chosen for. */
export function followEditor(document: KeyspringDocument): void {
  const { clip } = useView.getState()
  const subject = JSON.stringify([document.name, document.stage, clip])
  const usual = usualClips(document)
  const moves = document.clips.some(({ name, tracks }) => name === clip && tracks.length)
  const playsAlone = moves && (usual.length === 1 || !usual.includes(clip))
  if (subject !== followed) choose({ ...WHOLE_RANGE, width: undefined, clip: playsAlone ? clip : undefined })
  followed = subject
  choose({ moment: playhead.time || undefined })
}

export function useMediaRequest(document: KeyspringDocument): MediaRequest {
  const choices = useMediaChoices()
  return useMemo(() => requestOf(document, choices), [document, choices])
}
