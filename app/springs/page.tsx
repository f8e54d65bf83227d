import type { Metadata } from "next"
import type { ReactNode } from "react"
import { Explorer } from "@/components/springs/explorer.tsx"

export const metadata: Metadata = {
  title: "Springs",
  description: "Feel a spring, compare it with others, and take it to any platform.",
}

export default function SpringsPage(): ReactNode {
  return <Explorer />
}
