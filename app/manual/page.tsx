import type { Metadata } from "next"
import type { ReactNode } from "react"
import { Manual } from "@/components/manual/manual.tsx"
import { readManual } from "@/components/manual/read-manual.ts"

export const metadata: Metadata = {
  title: "Manual",
  description: "How to start, guides by task, and the reference for the editor and the runtime.",
}

export default function ManualPage(): ReactNode {
  return <Manual pages={readManual()} />
}
