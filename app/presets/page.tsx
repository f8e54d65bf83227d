import type { Metadata } from "next"
import type { ReactNode } from "react"
import { Gallery } from "@/components/presets/gallery.tsx"

export const metadata: Metadata = {
  title: "Presets",
  description: "Entrances, exits, components, loaders and more, to open in the editor or copy as code.",
}

export default function PresetsPage(): ReactNode {
  return <Gallery />
}
