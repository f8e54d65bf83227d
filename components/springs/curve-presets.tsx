"use client"

import { parseEasing } from "keyspring/studio"
import { memo, type ReactNode } from "react"
import { CSS_KEYWORDS, NAMED_EASINGS, readEasing } from "@/formats/springs/curves.ts"
import { Section } from "../ui/section.tsx"
import { PresetGrid, type PresetTile } from "./preset-grid.tsx"
import { changeExplorer, useExplorer, withCurve } from "./store.ts"

function tileOf(name: string): PresetTile {
  const easing = readEasing(name)!
  function apply(): void {
    const { curves, active } = useExplorer.getState()
    changeExplorer(withCurve({ name, value: { ...curves[active].value, easing } }))
  }
  return { name, curve: parseEasing(easing), apply }
}

export const CurvePresets = memo(function CurvePresets(): ReactNode {
  return (
    <Section title="Presets">
      <PresetGrid origin="CSS" tiles={[...CSS_KEYWORDS, "steps(4)"].map(tileOf)} />
      <PresetGrid origin="Named easings" tiles={NAMED_EASINGS.map(tileOf)} />
    </Section>
  )
})
