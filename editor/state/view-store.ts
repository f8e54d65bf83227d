import { create } from "zustand"
import { NO_KEYS, type KeySelection } from "../edits/key-selection.ts"

export interface Selection {
  /** The name of the open clip. */
  clip: string
  /** Layer ids; the last is the one that the inspector shows. */
  layers: readonly string[]
  keys: KeySelection
}

export type StageMode = "design" | "interact" | "compare"
export type Tool = "select" | "origin" | "box" | "ellipse" | "text" | "path"

export type DialogName =
  | "palette"
  | "help"
  | "import"
  | "export"
  | "documents"
  | "versions"
  | "keptExports"
  | "markup"
  | "source"
  | "shift"
  | "stretch"
  | "stagger"
  | "wiggle"
  | "preset"

/** The stretch of time that the timeline shows, in seconds. */
export interface TimeWindow {
  start: number
  span: number
}

export interface View extends Selection {
  playing: boolean
  loopStart?: number
  loopEnd?: number
  timeWindow: TimeWindow
  graph: "off" | "value" | "speed"
  animatedOnly: boolean
  /** The ids of the layers whose tracks the timeline hides. */
  collapsed: ReadonlySet<string>
  /** The ids of the layers whose children the layer list hides. */
  folded: ReadonlySet<string>
  /** The inspector has the layer's style above the selected keys' easing. */
  isStyleFirst: boolean
  /** Ids of layers and of tracks. They change what the stage shows, and never what is exported. */
  muted: ReadonlySet<string>
  soloed: ReadonlySet<string>
  mode: StageMode
  tool: Tool
  reducedMotion: boolean
  /** The scrolling preview has the scene at the top of its page, and not a screen further down. */
  isAtPageTop: boolean
  /** Missing while the stage is fitted to its panel. `x` and `y` are its centre's distance from the panel's. */
  camera?: { zoom: number; x: number; y: number }
  dialog?: DialogName
  /** What has its name, or its text, open for typing. */
  renaming?: { kind: "layer" | "clip" | "marker" | "document" | "text" | "group" | "ease"; id: string }
}

export const INITIAL_VIEW: View = {
  clip: "",
  layers: [],
  keys: NO_KEYS,
  playing: false,
  timeWindow: { start: 0, span: 1.5 },
  graph: "off",
  animatedOnly: false,
  collapsed: new Set(),
  folded: new Set(),
  isStyleFirst: false,
  muted: new Set(),
  soloed: new Set(),
  mode: "design",
  tool: "select",
  reducedMotion: false,
  isAtPageTop: false,
}

/** What is selected and in sight. It is neither saved nor undone, though undo brings back a selection. */
export const useView = create<View>(() => INITIAL_VIEW)

export function openDialog(dialog: DialogName | undefined): void {
  useView.setState({ dialog })
}

export function toggleIn(name: "collapsed" | "folded" | "muted" | "soloed", id: string): void {
  const ids = new Set(useView.getState()[name])
  if (!ids.delete(id)) ids.add(id)
  useView.setState({ [name]: ids })
}
