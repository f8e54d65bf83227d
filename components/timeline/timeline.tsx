import { ListFilter, Maximize2 } from "lucide-react"
import { useEffect, useMemo, useRef, useState, type ReactNode } from "react"
import { setTimeWindow, zoomTimeWindow } from "@/editor/time/time-window.ts"
import { useView } from "@/editor/state/view-store.ts"
import { CommandIconButton } from "../commands/command-button.tsx"
import { useWheel } from "../editor/use-wheel.ts"
import { ContextMenu } from "../ui/menu.tsx"
import { onDemand } from "../ui/on-demand.tsx"
import { Segmented } from "../ui/segmented.tsx"
import { useSize } from "../ui/use-size.ts"
import { timeAt } from "./edge-scroll.ts"
import { Grid, Lines, useScrollLength } from "./lane-marks.tsx"
import { keyMenu } from "./menus.ts"
import { Navigator } from "./navigator.tsx"
import { RowList } from "./row-list.tsx"
import { Ruler } from "./ruler.tsx"
import { createTimeScale, LABEL_WIDTH, TimeScaleContext } from "./time-scale.ts"
import { TransportBar } from "./transport-bar.tsx"

const Graph = onDemand(async () => (await import("./graph/graph.tsx")).Graph)

const GRAPHS = [
  { value: "value", label: "Value" },
  { value: "speed", label: "Speed" },
] as const

export function Timeline(): ReactNode {
  const section = useRef<HTMLElement>(null)
  const rows = useRef<HTMLDivElement>(null)
  const [scroller, setScroller] = useState<HTMLElement | null>(null)
  const { width, height } = useSize(rows)
  const timeWindow = useView((view) => view.timeWindow)
  const graph = useView((view) => view.graph)
  const whole = useScrollLength()
  const scale = useMemo(
    () => createTimeScale(timeWindow, width - LABEL_WIDTH, whole),
    [timeWindow, width, whole],
  )
  useEffect(() => setScroller(rows.current), [])

  useWheel(section, ({ dx, dy, zoom, event }) => {
    if (zoom) zoomTimeWindow(zoom, Math.max(timeAt(rows.current!, scale, event.clientX), 0))
    else if (Math.abs(dx) > Math.abs(dy))
      setTimeWindow(useView.getState().timeWindow.start + dx / scale.pixelsPerSecond)
    else return false
    return true
  })

  const lanes = { left: LABEL_WIDTH, width: Math.max(scale.width, 0) }
  return (
    <section ref={section} aria-label="Timeline" data-timeline className="flex h-full flex-col select-none">
      <TransportBar />
      <TimeScaleContext value={scale}>
        <div className="flex h-7 shrink-0">
          <div
            className="flex shrink-0 items-center justify-end gap-0.5 border-r pr-1 pl-1.5"
            style={{ width: LABEL_WIDTH }}
          >
            {graph !== "off" && (
              <Segmented
                label="Graph"
                value={graph}
                options={GRAPHS}
                className="mr-auto"
                onChange={(kind) => useView.setState({ graph: kind })}
              />
            )}
            <CommandIconButton small command="animatedOnly" icon={ListFilter} />
            <CommandIconButton small command="fit" icon={Maximize2} />
          </div>
          <Ruler />
        </div>
        <ContextMenu items={keyMenu}>
          <div className="relative min-h-0 flex-1">
            <div className="absolute inset-y-0 overflow-clip shadow-[-1px_0_var(--color-line)]" style={lanes}>
              <Grid />
            </div>
            <div
              ref={rows}
              data-rows
              className="absolute inset-0 overflow-x-hidden overflow-y-auto [scrollbar-gutter:stable]"
            >
              {scroller && <RowList scroller={scroller} hasLanes={graph === "off"} />}
            </div>
            <div className="pointer-events-none absolute inset-y-0 overflow-clip" style={lanes}>
              {graph !== "off" && <Graph kind={graph} height={height} />}
              <Lines />
              <Navigator />
            </div>
          </div>
        </ContextMenu>
      </TimeScaleContext>
    </section>
  )
}
