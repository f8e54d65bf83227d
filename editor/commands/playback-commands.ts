import { edit } from "../state/document-store.ts"
import { addMarker } from "../edits/clips.ts"
import { playhead } from "../time/playhead.ts"
import { roundTime } from "../time/time.ts"
import { openClipDuration, seek, seekKey, stepFrames, togglePlaying } from "../time/transport.ts"
import { useView, type View } from "../state/view-store.ts"
import { preferenceToggle, type Command } from "./command.ts"

/** Puts one end of the loop at the playhead. The other end gives way if it is on the wrong side. */
function setLoop(end: "loopStart" | "loopEnd"): void {
  const change: Partial<View> = { [end]: roundTime(playhead.time) }
  const { loopStart, loopEnd } = { ...useView.getState(), ...change }
  const crosses = loopStart !== undefined && loopEnd !== undefined && loopStart >= loopEnd
  useView.setState({
    ...(crosses && { loopStart: undefined, loopEnd: undefined }),
    ...change,
  })
}

export const PLAYBACK_COMMANDS = {
  play: { label: "Play or pause", keys: ["Space"], run: togglePlaying },
  previousFrame: { label: "Back a frame", keys: [","], run: () => stepFrames(-1) },
  nextFrame: { label: "On a frame", keys: ["."], run: () => stepFrames(1) },
  backTenFrames: { label: "Back ten frames", keys: ["Shift+,"], run: () => stepFrames(-10) },
  onTenFrames: { label: "On ten frames", keys: ["Shift+."], run: () => stepFrames(10) },
  toStart: { label: "Go to the start", keys: ["Home"], run: () => seek(0) },
  toEnd: { label: "Go to the end", keys: ["End"], run: () => seek(openClipDuration()) },
  previousKey: { label: "Previous keyframe", keys: ["J"], run: () => seekKey(-1) },
  nextKey: { label: "Next keyframe", keys: ["K"], run: () => seekKey(1) },
  loop: { label: "Loop", keys: ["L"], ...preferenceToggle("loop") },
  loopStart: { label: "Start the loop here", keys: ["B"], run: () => setLoop("loopStart") },
  loopEnd: { label: "End the loop here", keys: ["N"], run: () => setLoop("loopEnd") },
  clearLoop: {
    label: "Clear the loop range",
    keys: ["Shift+B"],
    enabled: () => (useView.getState().loopStart ?? useView.getState().loopEnd) !== undefined,
    run: () => useView.setState({ loopStart: undefined, loopEnd: undefined }),
  },
  addMarker: { label: "Add a marker", keys: ["M"], run: () => edit("Add marker", addMarker(playhead.time)) },
} satisfies Record<string, Command>
