"use client"

import type { Ease } from "keyspring"
import { EASING_FAMILIES } from "keyspring/studio"
import { SwatchBook } from "lucide-react"
import type { ReactNode } from "react"
import { useSavedSprings } from "@/editor/storage/saved-springs.ts"
import { CSS_KEYWORDS, NAMED_EASINGS, namedEasingCss } from "@/formats/springs/curves.ts"
import { SPRING_PRESETS, type SpringPreset } from "@/formats/springs/presets.ts"
import { springToEase, summarize } from "@/formats/springs/spring.ts"
import { IconButton } from "../ui/button.tsx"
import { Menu, type MenuItem } from "../ui/menu.tsx"
import { steady } from "../ui/steady.tsx"

interface PresetMenuProps {
  kind: "spring" | "curve"
  onSelect(ease: Ease): void
}

export const PresetMenu = steady(function PresetMenu({ kind, onSelect }: PresetMenuProps): ReactNode {
  const saved = useSavedSprings()
  const springItem = ({ name, spring }: SpringPreset): MenuItem => ({
    label: name,
    hint: summarize(spring),
    onSelect: () => onSelect(springToEase(spring)),
  })

  const springs = (): MenuItem[] => [
    ...(saved.length ? [{ heading: "Your springs" }, ...saved.map(springItem), "separator" as const] : []),
    ...Object.entries(SPRING_PRESETS).map(([label, presets]) => ({ label, items: presets.map(springItem) })),
  ]
  const curves = (): MenuItem[] => [
    ...CSS_KEYWORDS.map((label) => ({ label, onSelect: () => onSelect(label) })),
    "separator",
    ...Object.keys(EASING_FAMILIES).map((family) => ({
      label: family,
      items: NAMED_EASINGS.filter((name) => name.startsWith(family)).map((name) => ({
        label: name,
        onSelect: () => onSelect(namedEasingCss(name)),
      })),
    })),
  ]

  return (
    <Menu align="end" items={kind === "spring" ? springs : curves}>
      <IconButton small icon={SwatchBook} label={kind === "spring" ? "Spring presets" : "Curve presets"} />
    </Menu>
  )
})
