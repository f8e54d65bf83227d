import { ChevronDown } from "lucide-react"
import type { ReactNode } from "react"
import { copyText } from "@/editor/actions/transfer.ts"
import { toast } from "@/editor/state/toasts.ts"
import { IconButton } from "../ui/button.tsx"
import { Menu, type MenuItem } from "../ui/menu.tsx"
import { Segmented } from "../ui/segmented.tsx"
import { useExportSettings, useLook } from "./export-settings.ts"
import type { LiveExport } from "./use-export.ts"

const CHOICES = [
  { value: "motion", label: "Motion only" },
  { value: "look", label: "With its look" },
] as const

/** Whether the code is for markup that the user has, or is a whole component. */
export function LookChoice(): ReactNode {
  return (
    <Segmented<"motion" | "look">
      label="What to export"
      value={useLook() ? "look" : "motion"}
      options={CHOICES}
      onChange={(choice) => useExportSettings.setState({ look: choice === "look" })}
    />
  )
}

/** Copies the HTML, the CSS or the script alone, if the code holds them all. */
export function PieceMenu({ live }: { live: LiveExport }): ReactNode {
  const items = live.exported?.pieces?.map(({ label, code }): MenuItem => ({
    label: `Only the ${label}`,
    onSelect: async () => (await copyText(code)) && toast(`Copied the ${label}.`),
  }))
  return (
    items && (
      <Menu items={items} align="end">
        <IconButton icon={ChevronDown} label="Take one part" />
      </Menu>
    )
  )
}
