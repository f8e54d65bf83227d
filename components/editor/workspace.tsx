import { lazy, Suspense, useState, type ReactNode } from "react"
import { Group, Panel, Separator, type PanelProps } from "react-resizable-panels"
import { useDocument } from "@/editor/document-store.ts"
import { setPreferences, usePreferences } from "@/editor/preferences.ts"
import { useShortcuts } from "../commands/use-shortcuts.ts"
import { Inspector } from "../inspector/inspector.tsx"
import { ClipList } from "../layers/clip-list.tsx"
import { LayerList } from "../layers/layer-list.tsx"
import { Stage } from "../stage/stage.tsx"
import { Timeline } from "../timeline/timeline.tsx"
import { ErrorBoundary } from "../ui/error-boundary.tsx"
import { useIncoming } from "./use-incoming.ts"

const CodePanel = lazy(async () => ({ default: (await import("../code/code-panel.tsx")).CodePanel }))

/** Panels side by side or one above the other, whose sizes are remembered. */
function Split({
  id,
  vertical,
  children,
}: {
  id: string
  vertical?: boolean
  children: ReactNode
}): ReactNode {
  const [initial] = useState(() => usePreferences.getState().layouts[id])
  return (
    <Group
      id={id}
      orientation={vertical ? "vertical" : "horizontal"}
      defaultLayout={initial}
      resizeTargetMinimumSize={{ fine: 6, coarse: 16 }}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (isUserInteraction)
          setPreferences({ layouts: { ...usePreferences.getState().layouts, [id]: layout } })
      }}
    >
      {children}
    </Group>
  )
}

function Divider({ label }: { label: string }): ReactNode {
  return (
    <Separator
      aria-label={label}
      className="bg-line focus-visible:bg-accent data-[separator=active]:bg-accent data-[separator=hover]:bg-accent/60 z-10 outline-none aria-[orientation=horizontal]:h-px aria-[orientation=vertical]:w-px"
    />
  )
}

/** A crash stays inside the panel, which is tried again after the next edit or undo. */
function Guard({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const steps = useDocument(({ past }) => past)
  return (
    <ErrorBoundary name={name} resetKey={steps}>
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  )
}

function Pane({ name, children, ...sizes }: { name: string } & PanelProps): ReactNode {
  return (
    <Panel id={name.replace(" ", "-")} className="bg-panel" style={{ overflow: "hidden" }} {...sizes}>
      <Guard name={name}>{children}</Guard>
    </Panel>
  )
}

export function Workspace(): ReactNode {
  useShortcuts()
  useIncoming()
  const keepsWidth = "preserve-pixel-size"
  return (
    <Split id="workspace" vertical>
      <Panel id="top" minSize={200}>
        <Split id="scene">
          <Panel id="lists" defaultSize={220} minSize={160} maxSize={420} groupResizeBehavior={keepsWidth}>
            <Split id="outline" vertical>
              <Pane name="layer list" minSize={70}>
                <LayerList />
              </Pane>
              <Divider label="Resize the layer list" />
              <Pane name="clip list" defaultSize="36%" minSize={70}>
                <ClipList />
              </Pane>
            </Split>
          </Panel>
          <Divider label="Resize the lists" />
          <Pane name="stage" minSize={400}>
            <Stage />
          </Pane>
          <Divider label="Resize the inspector" />
          <Pane
            name="inspector"
            defaultSize={288}
            minSize={260}
            maxSize={480}
            groupResizeBehavior={keepsWidth}
          >
            <Inspector />
          </Pane>
        </Split>
      </Panel>
      <Divider label="Resize the timeline" />
      <Panel id="bottom" defaultSize="38%" minSize={150}>
        <Split id="time">
          <Pane name="timeline" minSize={560}>
            <Timeline />
          </Pane>
          <Divider label="Resize the code panel" />
          <Pane name="code panel" defaultSize="33%" minSize={360} collapsible>
            <CodePanel />
          </Pane>
        </Split>
      </Panel>
    </Split>
  )
}
