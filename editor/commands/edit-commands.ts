import { copySelection, deleteSelection, hasCopied, pasteSelection } from "../actions/clipboard.ts"
import {
  addKeyToSelection,
  copyEase,
  duplicateKeys,
  hasCopiedEase,
  nudgeKeys,
  pasteEase,
} from "../actions/keys.ts"
import { deselect, selectAll, selectKeys } from "../actions/selection.ts"
import { edit, redo, snapshot, undo, useDocument } from "../state/document-store.ts"
import { duplicateLayers } from "../edits/layers.ts"
import { distributeKeys, reverseKeys } from "../edits/retime.ts"
import { openDialog, useView } from "../state/view-store.ts"
import { hasAtLeastKeys, hasKeys, hasLayers, preferenceToggle, type Command } from "./command.ts"

const hasSelection = (): boolean => hasKeys() || hasLayers()

function copy(): void {
  const text = copySelection()
  // The menu's Paste does without the system clipboard, so a refusal loses nothing.
  if (text) navigator.clipboard?.writeText(text).catch(() => {})
}

export const EDIT_COMMANDS = {
  undo: { label: "Undo", keys: ["Mod+Z"], enabled: () => useDocument.getState().past.length > 0, run: undo },
  redo: {
    label: "Redo",
    keys: ["Mod+Shift+Z", "Mod+Y"],
    enabled: () => useDocument.getState().future.length > 0,
    run: redo,
  },
  cut: {
    label: "Cut",
    keys: ["Mod+X"],
    isNative: true,
    enabled: hasSelection,
    run() {
      copy()
      deleteSelection()
    },
  },
  copy: { label: "Copy selection", keys: ["Mod+C"], isNative: true, enabled: hasSelection, run: copy },
  paste: { label: "Paste", keys: ["Mod+V"], isNative: true, enabled: hasCopied, run: () => pasteSelection() },
  duplicate: {
    label: "Duplicate",
    keys: ["Mod+D"],
    enabled: hasSelection,
    run: () => (hasKeys() ? duplicateKeys() : edit("Duplicate layers", duplicateLayers)),
  },
  delete: { label: "Delete", keys: ["Delete", "Backspace"], enabled: hasSelection, run: deleteSelection },
  selectAll: { label: "Select all", keys: ["Mod+A"], run: selectAll },
  deselect: { label: "Deselect", keys: ["Escape"], run: deselect },
} satisfies Record<string, Command>

export const KEY_COMMANDS = {
  addKey: { label: "Add a keyframe", keys: ["Shift+K"], enabled: hasLayers, run: addKeyToSelection },
  autoKey: { label: "Auto-key", synonyms: "record", keys: ["A"], ...preferenceToggle("autoKey") },
  nudgeBack: { label: "Nudge earlier", keys: ["Alt+,"], enabled: hasKeys, run: () => nudgeKeys(-1) },
  nudgeOn: { label: "Nudge later", keys: ["Alt+."], enabled: hasKeys, run: () => nudgeKeys(1) },
  nudgeBackTen: {
    label: "Nudge ten frames earlier",
    keys: ["Alt+Shift+,"],
    enabled: hasKeys,
    run: () => nudgeKeys(-10),
  },
  nudgeOnTen: {
    label: "Nudge ten frames later",
    keys: ["Alt+Shift+."],
    enabled: hasKeys,
    run: () => nudgeKeys(10),
  },
  shift: {
    label: "Shift by a time…",
    synonyms: "retime delay move offset",
    enabled: hasKeys,
    run: () => openDialog("shift"),
  },
  stretch: {
    label: "Stretch…",
    synonyms: "retime duration length scale speed slower faster",
    enabled: hasAtLeastKeys(2),
    run: () => openDialog("stretch"),
  },
  reverse: {
    label: "Reverse",
    enabled: hasAtLeastKeys(2),
    run: () => edit("Reverse keyframes", reverseKeys),
  },
  distribute: {
    label: "Distribute evenly",
    enabled: hasAtLeastKeys(3),
    run: () => edit("Distribute keyframes", distributeKeys),
  },
  stagger: {
    label: "Stagger across layers…",
    enabled: () => hasKeys() && useView.getState().layers.length > 1,
    run: () => openDialog("stagger"),
  },
  copyEase: { label: "Copy easing", keys: ["Mod+Alt+C"], enabled: hasKeys, run: copyEase },
  pasteEase: {
    label: "Paste easing",
    keys: ["Mod+Alt+V"],
    enabled: () => hasKeys() && hasCopiedEase(),
    run: pasteEase,
  },
  selectSameEase: {
    label: "Select keys with this easing",
    synonyms: "same spring curve shared",
    enabled: hasKeys,
    async run() {
      const { keysEasedLike, selectedOpeners } = await import("../edits/eases.ts")
      const [first] = selectedOpeners(snapshot())
      if (first) selectKeys(keysEasedLike(first, snapshot()))
    },
  },
  preset: { label: "Apply a preset…", enabled: hasLayers, run: () => openDialog("preset") },
  wiggle: {
    label: "Wiggle…",
    synonyms: "random noise shake",
    enabled: hasLayers,
    run: () => openDialog("wiggle"),
  },
} satisfies Record<string, Command>
