import type { RefCallback, RefObject } from "react"
import type { Attachment } from "../../attach/attach.ts"
import { fail } from "../../errors.ts"
import type { Controls } from "../../timeline/controls.ts"

/** A ref, and controls over the clip that started last, whether by `play` or by its trigger. */
export interface ClipControls<Root extends Element = Element>
  extends Omit<Controls, "play">, Pick<Attachment, "set" | "get"> {
  ref: RefCallback<Root>
  /** Starts the clip called `clip`. Without a name it resumes the last one, or plays it again. */
  play(clip?: string): Controls
}

/** A document on an element. */
export interface Connection {
  root: Element
  attachment: Attachment
  /** The clip that `play` starts if none has started yet. */
  clip?: string
}

/** Controls that stay the same object while `connection` and the `current` clip change. */
export function createClipControls<Root extends Element>(
  ref: RefCallback<Root>,
  connection: RefObject<Connection | undefined>,
  current: RefObject<Controls | undefined>,
): ClipControls<Root> {
  const ask = (method: "pause" | "reverse" | "stop" | "complete" | "cancel") => () =>
    current.current?.[method]()
  const present = (): Attachment => connection.current?.attachment ?? fail("useClip's ref is on no element")
  return {
    ref,
    set: (group, state) => present().set(group, state),
    get: (group) => present().get(group),
    play(name) {
      const attachment = present()
      // As an `onClick` it is handed an event, which is no name.
      if (typeof name === "string") return attachment.play(name)
      current.current?.play()
      return current.current ?? attachment.play(connection.current?.clip)
    },
    pause: ask("pause"),
    reverse: ask("reverse"),
    stop: ask("stop"),
    complete: ask("complete"),
    cancel: ask("cancel"),
    get time() {
      return current.current?.time ?? 0
    },
    set time(time) {
      if (current.current) current.current.time = time
    },
    get speed() {
      return current.current?.speed ?? 1
    },
    set speed(speed) {
      if (current.current) current.current.speed = speed
    },
    get duration() {
      return current.current?.duration ?? 0
    },
    get state() {
      return current.current?.state ?? "finished"
    },
    get finished() {
      return current.current?.finished ?? Promise.resolve()
    },
  }
}
