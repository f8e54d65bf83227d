import { useEffect, useState } from "react"
import { toast } from "@/editor/state/toasts.ts"
import { outlineOf } from "./controls.ts"
import { readSceneLink, withLinkedControls, writeSceneLink } from "./link.ts"
import { saveCode, savedCode } from "./saved-code.ts"
import { SCENES, type SceneEntry, type SceneSources } from "./scene-list.ts"

/** Milliseconds of quiet after which typed code runs, and the address follows the controls. */
const PAUSE = 300

/** What the user has made of each scene. It outlives a visit to another of the app's pages. */
let edits: SceneSources = {}

const ownCode = (id: string, sources: SceneSources): string => edits[id] ?? savedCode(id) ?? sources[id]

export interface OpenScene {
  scene: SceneEntry
  code: string
  /** The code that runs, which is behind `code` while the user types. */
  running: string
  /** The address has been read, so this is the scene that was asked for. */
  isKnown: boolean
  /** The code differs from the scene's own in more than its controls. */
  isEdited: boolean
  open(id: string): void
  /** Changes the code, and runs it at once. */
  rewrite(code: string): void
  /** Changes the code, and runs it after a pause. */
  type(code: string): void
  /** Keeps the running code for the next visit. Code that never returns never gets here, so a reload escapes it. */
  keep(): void
  link(): string
}

/** The open scene and its code, kept in step with the address. */
export function useScene(sources: SceneSources): OpenScene {
  const first = SCENES[0].id
  const [state, setState] = useState({
    id: first,
    code: sources[first],
    running: sources[first],
    isKnown: false,
  })
  const { id, code, isKnown } = state
  const fragment = writeSceneLink(id, code, sources)

  useEffect(() => {
    function load(): void {
      const { id, code: linked, damaged } = readSceneLink(location.hash, sources)
      const own = ownCode(id, sources)
      const code = location.hash ? withLinkedControls(own, linked, sources[id]) : own
      setState({ id, code, running: code, isKnown: true })
      if (damaged) toast("Part of this link is cut off or damaged, and was left out.", { tone: "error" })
    }
    load()
    addEventListener("hashchange", load)
    return () => removeEventListener("hashchange", load)
  }, [sources])

  useEffect(() => {
    if (!isKnown) return
    edits = { ...edits, [id]: code }
    const timer = setTimeout(() => {
      setState((state) => (state.running === state.code ? state : { ...state, running: state.code }))
      history.replaceState(history.state, "", `#${fragment}`)
    }, PAUSE)
    return () => clearTimeout(timer)
  }, [id, code, fragment, isKnown])

  const show = (id: string, code: string): void => setState({ id, code, running: code, isKnown: true })
  const differs = (code: string): boolean => outlineOf(code) !== outlineOf(sources[id])
  return {
    ...state,
    isEdited: differs(code),
    scene: SCENES.find((scene) => scene.id === id)!,
    open: (id) => show(id, ownCode(id, sources)),
    rewrite: (code) => show(id, code),
    type: (code) => setState((state) => ({ ...state, code })),
    keep: () => saveCode(id, differs(state.running) ? state.running : undefined),
    link: () => new URL(`#${fragment}`, location.href).href,
  }
}
