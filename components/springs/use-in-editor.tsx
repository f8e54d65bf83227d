"use client"

import { useRouter } from "next/navigation"
import { useTransition, type ReactNode } from "react"
import { PAGES } from "../shell/pages.ts"
import { Button } from "../ui/button.tsx"
import { useTraces } from "./traces.ts"

export function UseInEditor(): ReactNode {
  const router = useRouter()
  const { ease, duration } = useTraces().active
  const [pending, startTransition] = useTransition()

  async function carry(): Promise<void> {
    const { receiveEase } = await import("@/editor/actions/receive-ease.ts")
    await receiveEase(ease, duration)
    router.push(PAGES.editor.path)
  }

  return (
    <Button variant="primary" disabled={pending} onClick={() => startTransition(carry)}>
      Use in editor
    </Button>
  )
}
