import type { Alignment } from "../actions/align.ts"
import { layerIndex, type Edit } from "../edits/snapshot.ts"
import { edit, snapshot } from "../state/document-store.ts"
import { useView } from "../state/view-store.ts"
import { hasLayers, type Command } from "./command.ts"

// What these commands do is loaded when one is first run.
const arranging = () => import("../actions/arrange.ts")

function alignment(label: string, key: string, name: Alignment): Command {
  return {
    label,
    keys: [`Alt+${key}`],
    enabled: hasLayers,
    run: async () => (await arranging()).alignLayers(name),
  }
}

function distribution(label: string, key: string, axis: "x" | "y"): Command {
  return {
    label,
    synonyms: "space evenly",
    keys: [`Alt+Shift+${key}`],
    enabled: () => useView.getState().layers.length > 2,
    run: async () => (await arranging()).distributeLayers(axis),
  }
}

function arrangement(
  label: string,
  pick: (edits: Awaited<ReturnType<typeof arranging>>) => Edit,
): Command["run"] {
  return async () => edit(label, pick(await arranging()))
}

/** Whether any selected layer is a drawn box, with children or without. */
function hasBox(withChildren: boolean): () => boolean {
  return () => {
    const { document, layers } = snapshot()
    return layers.some((id) => {
      const { layer, isPart } = layerIndex(document).get(id) ?? {}
      return !isPart && layer?.type === "box" && Boolean(layer.children?.length) === withChildren
    })
  }
}

export const ARRANGE_COMMANDS = {
  group: {
    label: "Group",
    keys: ["Mod+G"],
    enabled: hasLayers,
    run: arrangement("Group layers", ({ groupLayers }) => groupLayers()),
  },
  ungroup: {
    label: "Ungroup",
    keys: ["Mod+Shift+G"],
    enabled: hasBox(true),
    run: arrangement("Ungroup", ({ ungroupLayers }) => ungroupLayers),
  },
  mask: {
    label: "Use as a mask",
    synonyms: "clip matte",
    keys: ["Mod+Alt+M"],
    enabled: hasLayers,
    run: async () => (await arranging()).toggleMask(),
  },
  addFlow: {
    label: "Lay out in a row or column",
    synonyms: "auto layout flex stack",
    keys: ["Shift+A"],
    enabled: hasLayers,
    run: arrangement("Add layout", ({ addFlow }) => addFlow),
  },
  toPath: {
    label: "Convert to a path",
    synonyms: "outline morph",
    enabled: hasBox(false),
    run: arrangement("Convert to a path", ({ convertSelected }) => convertSelected),
  },
  drawOn: {
    label: "Draw on",
    synonyms: "trim stroke outline reveal logo",
    enabled: hasLayers,
    run: async () => (await arranging()).drawSelectedOn(),
  },
  alignLeft: alignment("Align left", "A", "left"),
  alignCentre: alignment("Align centres", "H", "centre"),
  alignRight: alignment("Align right", "D", "right"),
  alignTop: alignment("Align top", "W", "top"),
  alignMiddle: alignment("Align middles", "V", "middle"),
  alignBottom: alignment("Align bottom", "S", "bottom"),
  distributeAcross: distribution("Distribute horizontally", "H", "x"),
  distributeDown: distribution("Distribute vertically", "V", "y"),
} satisfies Record<string, Command>
