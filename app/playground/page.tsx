import type { Metadata } from "next"
import type { ReactNode } from "react"
import { Playground } from "@/components/playground/playground.tsx"
import { readSources } from "@/components/playground/read-sources.ts"

export const metadata: Metadata = {
  title: "Playground",
  description: "Layout, presence, gesture and scroll animation, with code to tune and copy.",
}

export default function PlaygroundPage(): ReactNode {
  return <Playground sources={readSources()} />
}
