import { Circle, Code, Crosshair, Image, MousePointer2, Spline, Square, Type } from "lucide-react"
import type { ReactNode } from "react"
import { useProject, useShowsApp } from "@/editor/project/project.ts"
import { useView } from "@/editor/state/view-store.ts"
import { CommandButton, CommandIconButton } from "../commands/command-button.tsx"
import { commandItem } from "../commands/use-command.ts"
import { Button } from "../ui/button.tsx"
import { Menu, type MenuItem } from "../ui/menu.tsx"
import { onDemand } from "../ui/on-demand.tsx"
import { Segmented } from "../ui/segmented.tsx"

const Advice = onDemand(async () => (await import("./advice.tsx")).Advice)

export function Tools(): ReactNode {
  return (
    <>
      <CommandIconButton command="selectTool" icon={MousePointer2} />
      <CommandIconButton command="originTool" icon={Crosshair} />
      <CommandIconButton command="boxTool" icon={Square} />
      <CommandIconButton command="ellipseTool" icon={Circle} />
      <CommandIconButton command="textTool" icon={Type} />
      <CommandIconButton command="pathTool" icon={Spline} />
      <CommandIconButton command="addImage" icon={Image} />
      <CommandIconButton command="addMarkup" icon={Code} />
    </>
  )
}

const MODES = [
  { value: "design", label: "Design" },
  { value: "interact", label: "Interact" },
  { value: "compare", label: "Compare export" },
] as const

function zoomMenu(): MenuItem[] {
  const zooms = (["zoomStageIn", "zoomStageOut", "fitStage", "actualSize"] as const).map((id) =>
    commandItem(id),
  )
  return [...zooms, "separator", commandItem("motionPath")]
}

export function StageFooter({ zoom }: { zoom: number }): ReactNode {
  const mode = useView((view) => view.mode)
  const hasApp = useProject(({ app }) => Boolean(app))
  const showsApp = useShowsApp()
  const percent = `${Math.round(zoom * 100)}%`
  return (
    <div className="bg-ground/85 absolute inset-x-0 bottom-0 flex h-11 items-center gap-0.5 overflow-x-auto px-3 [scrollbar-width:none]">
      <Segmented
        bare
        label="Stage mode"
        value={mode}
        options={MODES}
        onChange={(next) => useView.setState({ mode: next })}
        className="mr-auto"
      />
      {hasApp && <CommandButton command="showApp" />}
      <Advice />
      {!showsApp && <CommandButton command="onionSkin" />}
      <CommandButton command="reducedMotion" />
      {!showsApp && (
        <Menu items={zoomMenu} side="top" align="end">
          <Button variant="ghost" aria-label={`Stage zoom, ${percent}`}>
            {percent}
          </Button>
        </Menu>
      )}
    </div>
  )
}
