"use client"

import { Link2 } from "lucide-react"
import type { ReactNode } from "react"
import { AppHeader } from "../shell/app-header.tsx"
import { CopyButton } from "../ui/copy-button.tsx"
import { ErrorBoundary } from "../ui/error-boundary.tsx"
import { Tabs } from "../ui/tabs.tsx"
import { CurvePresets } from "./curve-presets.tsx"
import { Figures } from "./figures.tsx"
import { PasteBox } from "./paste-box.tsx"
import { Plots } from "./plots.tsx"
import { Previews } from "./previews/previews.tsx"
import { Snippets } from "./snippets.tsx"
import { SpringPresets } from "./spring-presets.tsx"
import { changeExplorer, explorerUrl, useAddressState, useExplorer } from "./store.ts"
import { Tuning } from "./tuning.tsx"
import { UseInEditor } from "./use-in-editor.tsx"

const TABS = [
  { value: "springs", label: "Springs" },
  { value: "curves", label: "Curves" },
] as const

/** Three columns on a wide screen. On a narrow one the plot stays in view while the rest scrolls beneath it. */
export function Explorer(): ReactNode {
  useAddressState()
  const tab = useExplorer((state) => state.tab)
  const actions = (
    <>
      <CopyButton label="Share" icon={Link2} text={explorerUrl} />
      <UseInEditor />
    </>
  )

  return (
    <div className="flex min-h-dvh flex-col lg:h-dvh">
      <AppHeader page="springs" actions={actions} />
      <main className="flex min-h-0 flex-1 flex-col lg:grid lg:grid-cols-[18.75rem_minmax(0,1fr)_clamp(18rem,27.5vw,25rem)]">
        <Tabs
          label="What to tune"
          value={tab}
          options={TABS}
          onChange={(tab) => changeExplorer({ tab, active: 0 })}
          className="bg-panel max-lg:order-1 max-lg:border-y lg:border-r"
          barClassName="border-b px-3 py-2"
          panelClassName="lg:overflow-y-auto"
        >
          <Tuning />
          {tab === "springs" ? <SpringPresets /> : <CurvePresets />}
        </Tabs>
        <div className="flex flex-col gap-2.5 p-3 max-lg:contents lg:overflow-y-auto lg:px-4">
          <ErrorBoundary name="plot" resetKey={tab}>
            <Plots />
            <Figures />
          </ErrorBoundary>
          <ErrorBoundary name="preview" resetKey={tab}>
            <Previews />
          </ErrorBoundary>
        </div>
        <div className="bg-panel relative max-lg:order-3 lg:overflow-y-auto lg:border-l">
          <PasteBox />
          <ErrorBoundary name="code" resetKey={tab}>
            <Snippets />
          </ErrorBoundary>
        </div>
      </main>
    </div>
  )
}
