"use client"

import { useEffect, useState, type ComponentType, type ReactNode } from "react"
import type { Format } from "@/formats/export/formats.ts"
import { classes } from "../ui/classes.ts"

export interface CodeProblem {
  message: string
  /** From 1. Without a column the whole line is marked. */
  line?: number
  column?: number
  length?: number
}

export interface CodeEditorProps {
  /** The accessible name. */
  label: string
  value: string
  language: Format["language"]
  /** Without it the code cannot be edited. */
  onChange?(value: string): void
  onBlur?(): void
  /** Underlined in place, with their message on hover. */
  problems?: CodeProblem[]
  lineNumbers?: boolean
  /** Breaks long lines, where they would scroll. */
  wraps?: boolean
  /** Must give it a height. */
  className?: string
}

/** More than fills any panel; laying out megabytes of plain text would only delay Monaco. */
const MOST_PLAIN_CHARACTERS = 20_000

let loadedView: ComponentType<CodeEditorProps> | undefined

/** Code in Monaco, which loads on first use. Until then, or if it cannot load, the code is plain text. */
export function CodeEditor(props: CodeEditorProps): ReactNode {
  const [View, setView] = useState(() => loadedView)

  useEffect(() => {
    import("./monaco/monaco-view.tsx").then(
      ({ MonacoView }) => setView(() => (loadedView = MonacoView)),
      (error) => console.warn("The code editor could not be loaded.", error),
    )
  }, [])

  return (
    <div className={classes("bg-panel relative min-h-0 min-w-0", props.className)}>
      {View ? (
        <View {...props} />
      ) : (
        <pre
          role="group"
          tabIndex={0}
          aria-label={props.label}
          className={classes(
            "absolute inset-0 overflow-auto py-2.5 font-mono text-[11.5px] leading-[19px]",
            props.lineNumbers ? "pl-[42px]" : "pl-3.5",
          )}
        >
          {props.value.slice(0, MOST_PLAIN_CHARACTERS)}
        </pre>
      )}
    </div>
  )
}
