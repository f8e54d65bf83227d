import { clipDuration } from "keyspring"
import { resolveEases } from "@/formats/document/named-eases.ts"
import { playingClips } from "@/formats/export/drawing/clips.ts"
import { exportPicture } from "@/formats/export/picture.ts"
import { stageOf } from "@/formats/scene/layers.ts"

/** Parts of an animation's length. None is a round number, at which a jump might fall. */
const MOMENTS = [0.113, 0.317, 0.589, 0.943]

export const PRESET_SIZE = { width: 480, height: 300 }

export function pictureOf(document, format, options) {
  const { bytes, notes } = exportPicture(document, format, options)
  return { text: new TextDecoder().decode(bytes), bytes, notes }
}

/** Four moments of `length` seconds, each a little after the start of a frame. */
export function momentsOf(length, frameRate = 60) {
  return MOMENTS.map((part) => (Math.floor(part * length * frameRate) + 0.02) / frameRate)
}

/** A case for `compareCases`, in which the stage plays what a picture of `document` does. */
export function stageCase(document, contents) {
  const clips = playingClips(resolveEases(document), () => {}).map(({ name }) => name)
  const length = Math.max(...clips.map((name) => clipDuration(document, name)))
  const { width, height } = stageOf(document)
  const times = momentsOf(length)
  return {
    name: document.name,
    width,
    height,
    clips,
    times,
    frameRate: 60,
    contents: { stage: document, ...contents },
  }
}
