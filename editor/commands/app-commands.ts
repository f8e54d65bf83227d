import { currentCamera, zoomStage } from "../actions/camera.ts"
import { useProject } from "../project/project.ts"
import { useDocument } from "../state/document-store.ts"
import { playhead } from "../time/playhead.ts"
import { STARTER } from "../scene/starter.ts"
import { canLinkFiles, linkToNewFile, openLinkedFile, unlinkFile, useFileLink } from "../storage/file-link.ts"
import { downloadDocument } from "../storage/files.ts"
import { createDocument } from "../storage/library.ts"
import { copyShareLink } from "../storage/share.ts"
import { fitTimeWindow, zoomTimeWindow } from "../time/time-window.ts"
import { openDialog, useView } from "../state/view-store.ts"
import { preferenceToggle, viewToggle, type Command } from "./command.ts"

export const VIEW_COMMANDS = {
  fit: { label: "Fit the timeline", keys: ["F"], run: fitTimeWindow },
  zoomIn: { label: "Zoom the timeline in", keys: ["="], run: () => zoomTimeWindow(1.5, playhead.time) },
  zoomOut: { label: "Zoom the timeline out", keys: ["-"], run: () => zoomTimeWindow(1 / 1.5, playhead.time) },
  animatedOnly: { label: "Animated rows only", keys: ["U"], ...viewToggle("animatedOnly") },
  graph: {
    label: "Graph view",
    keys: ["G"],
    checked: () => useView.getState().graph !== "off",
    run: () => useView.setState(({ graph }) => ({ graph: graph === "off" ? "value" : "off" })),
  },
  snapping: { label: "Snapping", keys: ["S"], ...preferenceToggle("snapping") },
  fitStage: { label: "Fit the stage", keys: ["Shift+F"], run: () => useView.setState({ camera: undefined }) },
  actualSize: { label: "Stage at 100%", run: () => useView.setState({ camera: { zoom: 1, x: 0, y: 0 } }) },
  zoomStageIn: {
    label: "Zoom the stage in",
    keys: ["Shift+="],
    run: () => zoomStage(currentCamera().zoom * 1.25),
  },
  zoomStageOut: {
    label: "Zoom the stage out",
    keys: ["Shift+-"],
    run: () => zoomStage(currentCamera().zoom / 1.25),
  },
  showApp: {
    label: "Your app",
    enabled: () => Boolean(useProject.getState().app),
    ...preferenceToggle("showsApp"),
  },
  onionSkin: { label: "Onion skin", ...preferenceToggle("onionSkin") },
  motionPath: { label: "Motion path", ...preferenceToggle("motionPath") },
  reducedMotion: { label: "Reduced motion", ...viewToggle("reducedMotion") },
  interact: {
    label: "Interact mode",
    keys: ["I"],
    checked: () => useView.getState().mode === "interact",
    run: () => useView.setState(({ mode }) => ({ mode: mode === "interact" ? "design" : "interact" })),
  },
  palette: { label: "All commands", keys: ["Mod+K"], isGlobal: true, run: () => openDialog("palette") },
  help: { label: "Keyboard shortcuts", keys: ["?"], run: () => openDialog("help") },
} satisfies Record<string, Command>

export const DOCUMENT_COMMANDS = {
  newDocument: { label: "New document", run: () => createDocument() },
  newStarter: { label: "New from the starter", run: () => createDocument(STARTER) },
  documents: { label: "All documents…", run: () => openDialog("documents") },
  renameDocument: {
    label: "Rename document",
    run: () => useView.setState({ renaming: { kind: "document", id: "" } }),
  },
  versions: { label: "Earlier versions…", run: () => openDialog("versions") },
  import: { label: "Import…", keys: ["Mod+O"], isGlobal: true, run: () => openDialog("import") },
  savePreset: {
    label: "Save as a preset",
    run: async () =>
      (await import("../storage/saved-presets.ts")).savePreset(useDocument.getState().document),
  },
  export: { label: "Export…", keys: ["Mod+E"], run: () => openDialog("export") },
  download: {
    label: "Save as a file",
    keys: ["Mod+S"],
    isGlobal: true,
    run: () => downloadDocument(useDocument.getState().document),
  },
  share: { label: "Copy a share link", run: copyShareLink },
  saveIntoFolder: {
    label: "Save into the folder",
    enabled: () => Boolean(useProject.getState().folder) && !useFileLink.getState().link,
    run: async () => (await import("../project/folder-library.ts")).saveIntoFolder(),
  },
  keptExports: {
    label: "Code in your project…",
    enabled: () => Boolean(useFileLink.getState().link?.inFolder),
    run: () => openDialog("keptExports"),
  },
  linkFile: { label: "Link to a new file…", enabled: canLinkFiles, run: linkToNewFile },
  openLinked: { label: "Open and link a file…", enabled: canLinkFiles, run: openLinkedFile },
  unlinkFile: { label: "Unlink the file", enabled: () => !!useFileLink.getState().link, run: unlinkFile },
} satisfies Record<string, Command>
