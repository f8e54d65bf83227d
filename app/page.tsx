import type { ReactNode } from "react"
import { Editor } from "@/components/editor/editor.tsx"

export default function EditorPage(): ReactNode {
  return <Editor />
}
