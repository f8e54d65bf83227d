import { CircleDot, Ellipsis, Magnet, Pause, Play, Repeat, SkipBack } from "lucide-react"
import type { ReactNode } from "react"
import { setPreferences, usePreferences } from "@/editor/state/preferences.ts"
import { useView } from "@/editor/state/view-store.ts"
import { CommandButton, CommandIconButton } from "../commands/command-button.tsx"
import { Button, IconButton } from "../ui/button.tsx"
import { Menu } from "../ui/menu.tsx"
import { Segmented } from "../ui/segmented.tsx"
import { Clock } from "./clock.tsx"
import { keyMenu } from "./menus.ts"

const SPEEDS = [0.1, 0.25, 0.5, 1, 2]

const VIEWS = [
  { value: "keys", label: "Keys" },
  { value: "graph", label: "Graph" },
] as const

export function TransportBar(): ReactNode {
  const isPlaying = useView(({ playing }) => playing)
  const isGraph = useView(({ graph }) => graph !== "off")
  const speed = usePreferences((preferences) => preferences.speed)
  const speeds = SPEEDS.map((value) => ({
    label: `${value}×`,
    checked: value === speed,
    onSelect: () => setPreferences({ speed: value }),
  }))
  return (
    <div className="flex h-10 shrink-0 items-center gap-1 border-b px-1.5">
      <CommandIconButton command="toStart" icon={SkipBack} tooltipSide="top" />
      <CommandIconButton
        command="play"
        variant="primary"
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? "Pause" : "Play"}
        tooltipSide="top"
      />
      <CommandIconButton command="loop" icon={Repeat} tooltipSide="top" />
      <Clock />
      <Menu items={speeds} side="top">
        <Button variant="ghost" aria-label={`Speed, ${speed}×`} className="mr-auto px-1.5!">
          {speed}×
        </Button>
      </Menu>
      <CommandButton
        command="autoKey"
        icon={CircleDot}
        className="aria-pressed:bg-record/12! aria-pressed:text-record!"
      />
      <CommandIconButton command="snapping" icon={Magnet} tooltipSide="top" />
      <Segmented
        bare
        label="Timeline view"
        value={isGraph ? "graph" : "keys"}
        options={VIEWS}
        onChange={(view) => useView.setState({ graph: view === "graph" ? "value" : "off" })}
      />
      <Menu items={keyMenu} align="end" side="top">
        <IconButton icon={Ellipsis} label="Timeline actions" tooltipSide="top" />
      </Menu>
    </div>
  )
}
