import { useCallback, useContext, useMemo, useRef, type RefCallback } from "react"
import { attach, type Attachment, type AttachOptions } from "../../attach/attach.ts"
import { fail } from "../../errors.ts"
import { findClip } from "../../timeline/clip.ts"
import type { Controls } from "../../timeline/controls.ts"
import type { DocumentInput } from "../../timeline/document.ts"
import { ConfigContext } from "../config.tsx"
import { useLatest, useLayoutEffect } from "../use-layout-effect.ts"
import { useStates } from "./use-states.ts"

/** The options of `useClip`. */
export interface UseClipOptions extends AttachOptions {
  /** Use only this clip. By default every clip is wired to its trigger. */
  clip?: string
  /** `false` wires no trigger, shows the clip's first moment, and waits for `play`. */
  autoplay?: boolean
  /** The state of each group, by its name. A group enters it whenever it changes, and may move on by its transitions. */
  state?: Record<string, string | undefined>
}

/** A ref, and controls over the clip that started last, whether by `play` or by its trigger. */
export interface ClipControls<Root extends Element = Element>
  extends Omit<Controls, "play">, Pick<Attachment, "set" | "get"> {
  ref: RefCallback<Root>
  /** Starts the clip called `clip`. Without a name it resumes the last one, or plays it again. */
  play(clip?: string): Controls
}

/** Plays a designed document on the element that gets the ref, and on the layers inside it. */
export function useClip<Root extends Element = Element>(
  document: DocumentInput,
  options: UseClipOptions = {},
): ClipControls<Root> {
  const { clip, autoplay = true } = options
  const hasStates = autoplay && clip === undefined
  const config = useContext(ConfigContext)
  const { reducedMotion = config.reducedMotion } = options
  const latest = useLatest({ ...options, document })
  const root = useRef<Root>(null)
  const attached = useRef<{ to: Root; attachment: Attachment }>(undefined)
  const current = useRef<Controls>(undefined)
  // A document written inline is new in every render, and only a change of content is a change.
  const content = useMemo(() => JSON.stringify([document.clips, document.eases, document.states]), [document])

  const connect = useCallback((): void => {
    if (attached.current?.to === root.current) return
    attached.current?.attachment.detach()
    attached.current = current.current = undefined
    if (!root.current) return
    const { document, targets, state } = latest.current
    const isWired = ({ name }: { name: string }): boolean => autoplay && name === (clip ?? name)
    const clips = document.clips.map((each) =>
      isWired(each) ? each : { ...each, trigger: { type: "manual" } },
    )
    const states = hasStates ? document.states : undefined
    const attachment = attach({ ...document, clips, states }, root.current, {
      targets,
      state,
      onState: (change) => latest.current.onState?.(change),
      reducedMotion,
      onMarker: (marker) => latest.current.onMarker?.(marker),
      onPlay(name, controls) {
        current.current = controls
        latest.current.onPlay?.(name, controls)
      },
    })
    attached.current = { to: root.current, attachment }
    const { name } = findClip(document, clip)
    if (!autoplay) attachment.play(name).pause()
  }, [clip, autoplay, hasStates, reducedMotion, latest])

  const isMounted = useRef(false)
  useLayoutEffect(() => {
    isMounted.current = true
    connect()
    return () => {
      isMounted.current = false
      attached.current?.attachment.detach()
      attached.current = current.current = undefined
    }
  }, [connect, content])

  useStates(hasStates ? document.states : undefined, options.state, attached)

  const newestConnect = useLatest(connect)
  const ref = useCallback(
    (element: Root | null): void => {
      root.current = element
      // The element may come or go in a render of some other component, after this one's effects.
      queueMicrotask(() => isMounted.current && newestConnect.current())
    },
    [newestConnect],
  )

  return useMemo((): ClipControls<Root> => {
    const ask = (method: "pause" | "reverse" | "stop" | "complete" | "cancel") => () =>
      current.current?.[method]()
    const present = (): Attachment => attached.current?.attachment ?? fail("useClip's ref is on no element")
    return {
      ref,
      set: (group, state) => present().set(group, state),
      get: (group) => present().get(group),
      play(name) {
        const attachment = present()
        // As an `onClick` it is handed an event, which is no name.
        if (typeof name === "string") return attachment.play(name)
        current.current?.play()
        return current.current ?? attachment.play(latest.current.clip)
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
  }, [latest, ref])
}
