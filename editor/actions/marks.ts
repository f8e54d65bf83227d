// The small signs that states are made of, ready to put on a button.
import type { Keyframe, Layer } from "keyspring"
import { updateClip } from "../edits/clips.ts"
import { drawLayer } from "../edits/draw-in-state.ts"
import { NO_KEYS } from "../edits/key-selection.ts"
import { addKeys } from "../edits/keys.ts"
import { clipOf, sequence, type Edit } from "../edits/snapshot.ts"
import { inkAt, middleOfScene } from "../scene/ink.ts"
import { newLayer } from "../scene/new-layers.ts"
import { edit } from "../state/document-store.ts"
import { useView } from "../state/view-store.ts"
import { isState } from "../tracks/poses.ts"
import { recording } from "./recording.ts"

const SIZE = 28

interface Mark {
  d: string
  property: string
  keyframes: Keyframe[]
  loops?: boolean
}

const DRAWN = {
  property: "pathLength",
  keyframes: [
    { time: 0, value: 0, ease: "ease-out" },
    { time: 0.3, value: 1 },
  ],
}

const MARKS = {
  Spinner: {
    d: "M14 2 A12 12 0 1 1 2 14",
    property: "rotate",
    keyframes: [
      { time: 0, value: 0 },
      { time: 0.8, value: 360 },
    ],
    loops: true,
  },
  Tick: { d: "M2 15 L10 23 L26 5", ...DRAWN },
  Cross: { d: "M5 5 L23 23 M23 5 L5 23", ...DRAWN },
} satisfies Record<string, Mark>

function animate({ property, keyframes, loops }: Mark): Edit {
  return (state) => {
    const clip = clipOf(state)
    // In a state the pose is taken up once, but any other clip would repeat all that it has.
    const mayRepeat = isState(state.document, clip) || !clip.tracks.length
    return sequence(
      addKeys([{ layer: state.layers[0], property, keyframes }]),
      ...(loops && mayRepeat ? [updateClip({ repeat: "infinite" })] : []),
      () => ({ keys: NO_KEYS }),
    )(state)
  }
}

/** Adds a mark with its motion, in the middle of the selected layer or else of the scene. */
export function addMark(name: keyof typeof MARKS): void {
  recording()
  const centre = middleOfScene()
  const box = {
    left: Math.round(centre.x - SIZE / 2),
    top: Math.round(centre.y - SIZE / 2),
    width: SIZE,
    height: SIZE,
  }
  const path = newLayer("path", box)
  const style = { ...path.style, strokeWidth: 4, stroke: inkAt(centre) }
  const layer: Layer = { ...path, id: name.toLowerCase(), name, d: MARKS[name].d, style }
  edit(`Add ${layer.id}`, sequence(drawLayer(layer), animate(MARKS[name])))
  useView.setState({ tool: "select", mode: "design" })
}
