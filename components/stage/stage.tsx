import { clamp } from "keyspring/studio"
import { useLayoutEffect, useRef, useState, type ReactNode } from "react"
import { currentCamera, fitted, panStage, zoomForIcon, zoomStage } from "@/editor/actions/camera.ts"
import { useShowsApp } from "@/editor/project/project.ts"
import { useDocument } from "@/editor/state/document-store.ts"
import { usePreferences } from "@/editor/state/preferences.ts"
import { useView } from "@/editor/state/view-store.ts"
import { stageStyle } from "@/formats/scene/html.ts"
import { DEFAULT_STAGE, sceneLayers, stageOf } from "@/formats/scene/layers.ts"
import { commandItem } from "../commands/use-command.ts"
import { useWheel } from "../editor/use-wheel.ts"
import { addLayerMenu, layerMenu } from "../layers/menus.ts"
import { classes } from "../ui/classes.ts"
import { ContextMenu, type MenuItem } from "../ui/menu.tsx"
import { onDemand } from "../ui/on-demand.tsx"
import { useSize } from "../ui/use-size.ts"
import { announceStageChange } from "./follow-editor.ts"
import { DesignScene, OnionSkin } from "./scenes.tsx"
import { enterLayer, nudgeLayers, pressSurface } from "./surface-gestures.ts"
import { StageFooter, Tools } from "./toolbars.tsx"

const Hint = onDemand(async () => (await import("./hint.tsx")).Hint)
const Overlay = onDemand(async () => (await import("./overlay.tsx")).Overlay)
const InteractScene = onDemand(async () => (await import("./interact-scene.tsx")).InteractScene)
const AppStage = onDemand(async () => (await import("../running-app/app-stage.tsx")).AppStage)
const CompareExport = onDemand(async () => (await import("../code/compare-export.tsx")).CompareExport)

/** Room for the toolbars above and below, and a margin at the sides. */
const MARGINS = { width: 48, height: 112 }

/** While designing, layers that are off the stage show too, so that they can be picked. */
const SPILLING = "contain: size layout style; overflow: visible"

function stageMenu(): MenuItem[] {
  if (useView.getState().layers.length) return layerMenu()
  return [{ label: "Add", items: addLayerMenu() }, commandItem("paste"), "separator", commandItem("fitStage")]
}

export function Stage(): ReactNode {
  const surface = useRef<HTMLDivElement>(null)
  const artboard = useRef<HTMLDivElement>(null)
  const [toolbar, setToolbar] = useState<HTMLElement | null>(null)
  const size = useSize(surface)
  const { width, height } = useDocument(({ document }) => stageOf(document))
  const style = useDocument(({ document }) => stageStyle(document))
  const isEmpty = useDocument(({ document }) => !sceneLayers(document).length)
  const mode = useView((view) => view.mode)
  const isDrawing = useView(({ tool }) => tool !== "select" && tool !== "origin")
  const showsApp = useShowsApp()
  const hasOnionSkin = usePreferences(({ onionSkin }) => onionSkin)
  const isRecording = usePreferences(({ autoKey }) => autoKey) && mode === "design"
  // Only a small stage is enlarged, and to no more than the usual stage's width.
  const largest = clamp(Math.floor(DEFAULT_STAGE.width / width), 1, 4)
  const iconZoom = useDocument(({ document: { layers } }) =>
    layers?.length === 1 ? zoomForIcon(layers[0]) : undefined,
  )
  const fit =
    iconZoom ??
    Math.max(
      Math.min((size.width - MARGINS.width) / width, (size.height - MARGINS.height) / height, largest),
      0.05,
    )
  const { zoom, x, y } = useView(({ camera }) => camera) ?? { zoom: fit, x: 0, y: 0 }

  useLayoutEffect(() => {
    fitted.zoom = fit
    // The scene starts from the styles of a bare page, and `contain` keeps even a fixed element inside it.
    artboard.current!.style.cssText = `all: initial; display: block; color-scheme: light; ${style}; ${mode === "design" ? SPILLING : "contain: strict"}; user-select: none`
    announceStageChange()
  })

  useWheel(surface, ({ dx, dy, zoom: factor, event }) => {
    const bounds = surface.current!.getBoundingClientRect()
    const [fromX, fromY] = [
      event.clientX - bounds.x - bounds.width / 2,
      event.clientY - bounds.y - bounds.height / 2,
    ]
    if (factor) zoomStage(currentCamera().zoom * factor, fromX, fromY)
    else if (mode === "interact") return false
    else panStage(-dx, -dy)
    return true
  })

  // Whole pixels keep the scene's edges and text sharp.
  const [left, top] = [(size.width - width * zoom) / 2 + x, (size.height - height * zoom) / 2 + y].map(
    Math.round,
  )
  return (
    <section aria-label="Stage" className="bg-ground @container relative h-full">
      <ContextMenu items={stageMenu}>
        <div
          ref={surface}
          tabIndex={0}
          role="group"
          aria-label="Canvas. The arrow keys move the selected layers"
          onKeyDown={nudgeLayers}
          onDoubleClick={mode === "design" ? enterLayer : undefined}
          onPointerDown={(press) =>
            mode === "design" && pressSurface(press, artboard.current!.getBoundingClientRect())
          }
          className={classes(
            "absolute inset-0 overflow-clip bg-[radial-gradient(color-mix(in_srgb,var(--color-muted)_40%,transparent)_1px,transparent_1px)] bg-size-[20px_20px] outline-none",
            mode === "design" && "touch-none",
            isDrawing && "cursor-crosshair",
          )}
        >
          <div
            className={classes(
              "absolute origin-top-left shadow-lg shadow-black/10",
              mode !== "design" && "overflow-clip",
            )}
            style={{ left, top, scale: zoom }}
          >
            <div ref={artboard} data-artboard>
              {mode !== "interact" && <DesignScene />}
              {mode === "design" && hasOnionSkin && <OnionSkin />}
              {mode === "interact" && toolbar && <InteractScene toolbar={toolbar} />}
            </div>
            {mode === "compare" && toolbar && <CompareExport toolbar={toolbar} />}
          </div>
          {mode === "design" && (
            <div
              className={classes(
                "ring-ground/75 pointer-events-none absolute ring-[200vmax]",
                isRecording && "outline-record outline-2",
              )}
              style={{ left, top, width: width * zoom, height: height * zoom }}
            />
          )}
          {isEmpty && (
            <p
              className="pointer-events-none absolute grid place-items-center p-4 text-center text-sm text-[#565c6d]"
              style={{ left, top, width: width * zoom, height: height * zoom }}
            >
              Draw a box with R, or paste your own HTML or SVG.
            </p>
          )}
          {mode === "design" && <Overlay place={{ left, top, zoom }} />}
        </div>
      </ContextMenu>
      <div
        ref={setToolbar}
        role="group"
        aria-label="Tools"
        className="bg-panel absolute top-2.5 left-1/2 flex w-max max-w-[95%] -translate-x-1/2 items-center gap-0.5 rounded-lg border p-1 empty:hidden"
      >
        {mode === "design" && <Tools />}
      </div>
      {mode === "design" && <Hint />}
      {showsApp && <AppStage />}
      <StageFooter zoom={zoom} />
    </section>
  )
}
