// The hook behind both `useClip`s: that of the runtime, and that of the player of compiled documents.
import { useCallback, useContext, useMemo, useRef } from "react"
import type { Attachment, AttachOptions } from "../../attach/attach.ts"
import type { Controls } from "../../timeline/controls.ts"
import { ConfigContext } from "../config.tsx"
import { useLatest, useLayoutEffect } from "../use-layout-effect.ts"
import { createClipControls, type ClipControls, type Connection } from "./clip-controls.ts"
import { useStates, type Groups } from "./use-states.ts"

/** The options of `useClip`. */
export interface UseClipOptions extends AttachOptions {
  /** Use only this clip. By default every clip is wired to its trigger. */
  clip?: string
  /** `false` wires no trigger, shows the clip's first moment, and waits for `play`. */
  autoplay?: boolean
  /** The state of each group, by its name. A group enters it whenever it changes, and may move on by its transitions. */
  state?: Record<string, string | undefined>
}

interface Playable {
  readonly clips: readonly object[]
  readonly eases?: object
  readonly states?: Groups
}

/** Attaches a document. With `only`, no other clip is wired to its trigger, and no group of states runs. */
export type Attach<Document> = (
  document: Document,
  root: Element,
  options: AttachOptions,
  only?: string[],
) => Attachment

const contents = /* @__PURE__ */ new WeakMap<Playable, string>()

/** A document written inline is new in every render, and only a change of content is a change. */
function contentOf(document: Playable): string {
  if (!contents.has(document))
    contents.set(document, JSON.stringify([document.clips, document.eases, document.states]))
  return contents.get(document)!
}

export function useAttached<Document extends Playable, Root extends Element>(
  attach: Attach<Document>,
  document: Document,
  options: UseClipOptions,
): ClipControls<Root> {
  const { clip, autoplay = true } = options
  const isWhole = autoplay && clip === undefined
  const config = useContext(ConfigContext)
  const { reducedMotion = config.reducedMotion } = options
  const latest = useLatest({ ...options, document })
  const root = useRef<Root>(null)
  const connection = useRef<Connection>(undefined)
  const current = useRef<Controls>(undefined)

  const disconnect = useCallback((): void => {
    connection.current?.attachment.detach()
    connection.current = current.current = undefined
  }, [])

  const connect = useCallback((): void => {
    if (connection.current?.root === root.current) return
    disconnect()
    if (!root.current) return
    const { document, targets, state } = latest.current
    const settings: AttachOptions = {
      targets,
      state,
      reducedMotion,
      onState: (change) => latest.current.onState?.(change),
      onMarker: (marker) => latest.current.onMarker?.(marker),
      onPlay(name, controls) {
        current.current = controls
        latest.current.onPlay?.(name, controls)
      },
    }
    const wired = autoplay ? [clip!] : []
    const attachment = attach(document, root.current, settings, isWhole ? undefined : wired)
    connection.current = { root: root.current, attachment, clip }
    if (!autoplay) attachment.play(clip).pause()
  }, [attach, clip, autoplay, isWhole, reducedMotion, latest, disconnect])

  const isMounted = useRef(false)
  const content = contentOf(document)
  useLayoutEffect(() => {
    isMounted.current = true
    connect()
    return () => {
      isMounted.current = false
      disconnect()
    }
  }, [connect, disconnect, content])

  useStates(isWhole ? document.states : undefined, options.state, connection)

  const newestConnect = useLatest(connect)
  return useMemo(() => {
    const ref = (element: Root | null): void => {
      root.current = element
      // The element may come or go in a render of some other component, after this one's effects.
      queueMicrotask(() => isMounted.current && newestConnect.current())
    }
    return createClipControls(ref, connection, current)
  }, [newestConnect])
}
