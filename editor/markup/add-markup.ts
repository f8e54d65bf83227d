import type { KeyspringDocument } from "keyspring"
import { writeDocument } from "@/formats/document/write.ts"
import { DEFAULT_STAGE, stageOf } from "@/formats/scene/layers.ts"
import { zoomForIcon } from "../actions/camera.ts"
import { addDocument } from "../edits/add-document.ts"
import { emptyDocument } from "../edits/documents.ts"
import { NO_KEYS, selectWhere } from "../edits/key-selection.ts"
import { addLayer } from "../edits/layers.ts"
import { clipOf, sequence, type Edit } from "../edits/snapshot.ts"
import { STARTER } from "../scene/starter.ts"
import { edit, useDocument } from "../state/document-store.ts"
import { useView } from "../state/view-store.ts"
import { playhead } from "../time/playhead.ts"
import { fitTimeWindow } from "../time/time-window.ts"
import { playUnasked } from "../time/transport.ts"

const isStill = ({ clips }: KeyspringDocument): boolean => clips.every(({ tracks }) => !tracks.length)

const isStarter = (document: KeyspringDocument): boolean =>
  document.name === STARTER.name && writeDocument(document) === writeDocument(STARTER)

/** Markup takes the place of a document that holds nothing of the user's, and is added to any other. */
function place(pasted: KeyspringDocument): Edit {
  return (state) => {
    const { document } = state
    const opened = { clip: pasted.clips[0].name, layers: [pasted.layers![0].id], keys: NO_KEYS }
    if (isStarter(document)) return { ...opened, document: pasted }
    if (document.layers?.length || !isStill(document))
      return isStill(pasted) ? addLayer(pasted.layers![0])(state) : addDocument(pasted)(state)
    // A name or a stage that the user has chosen stays.
    const name = document.name === emptyDocument().name ? pasted.name : document.name
    const { width, height, background } = stageOf(document)
    const isUsual =
      width === DEFAULT_STAGE.width &&
      height === DEFAULT_STAGE.height &&
      background === DEFAULT_STAGE.background
    return {
      ...opened,
      document: { ...document, ...pasted, name, stage: isUsual ? pasted.stage : document.stage },
    }
  }
}

/** Selects the keys of the open clip, so that one choice of easing tunes the whole move. */
const selectMoves: Edit = (state) => {
  const { tracks } = clipOf(state)
  return { layers: [tracks[0].layer], keys: selectWhere(tracks) }
}

/** Puts an imported document of markup on the stage as one undo step, and plays it. */
export function addMarkup(pasted: KeyspringDocument): void {
  edit("Add markup", isStill(pasted) ? place(pasted) : sequence(place(pasted), selectMoves))
  const zoom = zoomForIcon(pasted.layers![0])
  const isAlone = useDocument.getState().document.layers?.length === 1
  if (isAlone || zoom) useView.setState({ camera: zoom && !isAlone ? { zoom, x: 0, y: 0 } : undefined })
  if (isStill(pasted)) return
  useView.setState({ loopStart: undefined, loopEnd: undefined })
  fitTimeWindow()
  playhead.set(0)
  playUnasked({ once: pasted.clips[0].repeat !== "infinite" })
}
