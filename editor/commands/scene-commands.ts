import { hasSource } from "@/formats/scene/layers.ts"
import { chooseFile } from "../actions/choose-file.ts"
import { addShape, arrangeLayer } from "../actions/layers.ts"
import { reporting } from "../actions/report.ts"
import { addSceneFile } from "../actions/scene-files.ts"
import { currentClip, edit, snapshot, useDocument } from "../state/document-store.ts"
import { addClip, deleteClip, moveClip } from "../edits/clips.ts"
import { layerIndex } from "../edits/snapshot.ts"
import { fitTimeWindow } from "../time/time-window.ts"
import { openDialog, useView, type Tool } from "../state/view-store.ts"
import { hasLayers, type Command } from "./command.ts"

function tool(name: Tool): Pick<Command, "checked" | "run"> {
  return {
    checked: () => useView.getState().tool === name,
    run: () => useView.setState({ tool: name, mode: "design" }),
  }
}

export const TOOL_COMMANDS = {
  selectTool: { label: "Select", keys: ["V"], ...tool("select") },
  originTool: { label: "Move the origin", keys: ["Y"], ...tool("origin") },
  boxTool: { label: "Draw a box", keys: ["R"], ...tool("box") },
  ellipseTool: { label: "Draw an ellipse", keys: ["O"], ...tool("ellipse") },
  textTool: { label: "Place text", keys: ["T"], ...tool("text") },
  pathTool: { label: "Draw or reshape a path", synonyms: "pen line morph", keys: ["P"], ...tool("path") },
} satisfies Record<string, Command>

function hasMarkup(): boolean {
  const { document, layers } = snapshot()
  return hasSource(document, layerIndex(document).get(layers.at(-1) ?? ""))
}

const marks = (): Promise<typeof import("../actions/marks.ts")> => import("../actions/marks.ts")

export const LAYER_COMMANDS = {
  addBox: { label: "Add a box", run: () => addShape("box") },
  addEllipse: { label: "Add an ellipse", run: () => addShape("ellipse") },
  addText: { label: "Add text", run: () => addShape("text") },
  addPath: { label: "Add a path", run: () => addShape("path") },
  addSpinner: {
    label: "Add a spinner",
    synonyms: "loading",
    run: async () => (await marks()).addMark("Spinner"),
  },
  addTick: {
    label: "Add a tick",
    synonyms: "check success",
    run: async () => (await marks()).addMark("Tick"),
  },
  addCross: {
    label: "Add a cross",
    synonyms: "close error",
    run: async () => (await marks()).addMark("Cross"),
  },
  addImage: {
    label: "Add an image…",
    run: () => chooseFile("image/*", (file) => reporting(() => addSceneFile(file))),
  },
  addMarkup: { label: "Add HTML or SVG…", run: () => openDialog("markup") },
  editSource: {
    label: "Edit the source…",
    synonyms: "markup html svg css",
    enabled: hasMarkup,
    run: () => openDialog("source"),
  },
  renameLayer: {
    label: "Rename layer",
    keys: ["F2"],
    enabled: hasLayers,
    run: () =>
      useView.setState(({ layers }) => ({ renaming: { kind: "layer", id: layers[layers.length - 1] } })),
  },
  layerUp: {
    label: "Move up the list",
    keys: ["Alt+ArrowUp"],
    enabled: hasLayers,
    run: () => arrangeLayer("up"),
  },
  layerDown: {
    label: "Move down the list",
    keys: ["Alt+ArrowDown"],
    enabled: hasLayers,
    run: () => arrangeLayer("down"),
  },
  layerIn: {
    label: "Nest in the layer above",
    keys: ["Mod+]"],
    enabled: hasLayers,
    run: () => arrangeLayer("in"),
  },
  layerOut: {
    label: "Move out of its parent",
    keys: ["Mod+["],
    enabled: hasLayers,
    run: () => arrangeLayer("out"),
  },
} satisfies Record<string, Command>

const clipPlace = (): number => useDocument.getState().document.clips.indexOf(currentClip())
const clipCount = (): number => useDocument.getState().document.clips.length

export const CLIP_COMMANDS = {
  addClip: {
    label: "Add a clip",
    run() {
      edit("Add clip", addClip({ name: "clip", trigger: { type: "manual" }, tracks: [] }))
      useView.setState(({ clip }) => ({ layers: [], renaming: { kind: "clip", id: clip } }))
      fitTimeWindow()
    },
  },
  addState: {
    label: "Add a state",
    synonyms: "variant interaction machine",
    run: async () => (await import("../actions/states.ts")).newState(),
  },
  renameClip: {
    label: "Rename clip",
    run: () => useView.setState(({ clip }) => ({ renaming: { kind: "clip", id: clip } })),
  },
  duplicateClip: { label: "Duplicate clip", run: () => edit("Duplicate clip", addClip(currentClip())) },
  clipUp: {
    label: "Move clip up",
    enabled: () => clipPlace() > 0,
    run: () => edit("Move clip", moveClip(-1)),
  },
  clipDown: {
    label: "Move clip down",
    enabled: () => clipPlace() < clipCount() - 1,
    run: () => edit("Move clip", moveClip(1)),
  },
  deleteClip: {
    label: "Delete clip",
    enabled: () => clipCount() > 1,
    run: () => edit("Delete clip", deleteClip),
  },
} satisfies Record<string, Command>
