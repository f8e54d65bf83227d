import { useMemo, type ComponentType, type ReactNode } from "react"
import { useDocument } from "@/editor/state/document-store.ts"
import { useShortcuts } from "../commands/use-shortcuts.ts"
import { Inspector } from "../inspector/inspector.tsx"
import { Stage } from "../stage/stage.tsx"
import { Timeline } from "../timeline/timeline.tsx"
import { ErrorBoundary } from "../ui/error-boundary.tsx"
import { onDemand } from "../ui/on-demand.tsx"
import { Split } from "./split.tsx"
import { useIncoming } from "./use-incoming.ts"

// The stage and the timeline do not wait for these and their libraries.
const CodePanel = onDemand(async () => (await import("../code/code-panel.tsx")).CodePanel)
const LayerList = onDemand(async () => (await import("../layers/layer-list.tsx")).LayerList)
const ClipList = onDemand(async () => (await import("../layers/clip-list.tsx")).ClipList)
const StatesPanel = onDemand(async () => (await import("../states/states-panel.tsx")).StatesPanel)

/** A crash stays inside its panel, which is tried again after the next edit or undo. */
function Panel({ name, content: Content }: { name: string; content: ComponentType }): ReactNode {
  const steps = useDocument(({ past }) => past)
  const content = useMemo(() => <Content />, [Content])
  return (
    // A browser lays this box out by itself, which it does not do for a flex item, however contained.
    <div className="size-full contain-strict">
      <ErrorBoundary name={name} resetKey={steps}>
        {content}
      </ErrorBoundary>
    </div>
  )
}

export function Workspace(): ReactNode {
  useShortcuts()
  useIncoming()
  const hasStates = useDocument(({ document }) => Boolean(document.states?.length))
  const lists = (
    <Split
      name="clip list"
      side="bottom"
      initial="36%"
      least={[70, 70]}
      panel={<Panel name="clip list" content={ClipList} />}
    >
      <Panel name="layer list" content={LayerList} />
    </Split>
  )
  const timeAndCode = (
    <Split
      name="code panel"
      side="right"
      initial="33%"
      least={[456, 500]}
      panel={<Panel name="code panel" content={CodePanel} />}
    >
      <Panel name="timeline" content={Timeline} />
    </Split>
  )
  return (
    <Split name="timeline" side="bottom" initial="38%" least={[150, 200]} panel={timeAndCode}>
      <Split name="lists" side="left" initial="220px" least={[160, 680]} panel={lists}>
        <Split
          name="inspector"
          side="right"
          initial="288px"
          least={[260, 400]}
          panel={<Panel name="inspector" content={Inspector} />}
        >
          <div className="flex size-full">
            {hasStates && (
              <div className="w-56 shrink-0 border-r">
                <Panel name="states panel" content={StatesPanel} />
              </div>
            )}
            <div className="min-w-0 flex-1">
              <Panel name="stage" content={Stage} />
            </div>
          </div>
        </Split>
      </Split>
    </Split>
  )
}
