"use client"

import { RotateCcw } from "lucide-react"
import { Component, type ReactNode } from "react"
import { Button } from "./button.tsx"

interface Props {
  /** What the panel is called, such as `timeline`. */
  name: string
  /** When it changes, as the document does on undo, the panel is tried again. */
  resetKey?: unknown
  children: ReactNode
}

/** Keeps a crash inside one panel. */
export class ErrorBoundary extends Component<Props, { problem?: string }> {
  override state: { problem?: string } = {}

  static getDerivedStateFromError(error: unknown): { problem: string } {
    return { problem: error instanceof Error ? error.message : String(error) }
  }

  override componentDidUpdate(previous: Props): void {
    if (this.state.problem !== undefined && previous.resetKey !== this.props.resetKey) this.retry()
  }

  private retry = (): void => this.setState({ problem: undefined })

  override render(): ReactNode {
    if (this.state.problem === undefined) return this.props.children
    return (
      <div role="alert" className="flex h-full flex-col items-center justify-center gap-2 p-4 text-center">
        <p className="font-semibold">The {this.props.name} stopped working. Your work is not affected.</p>
        <p className="text-muted max-w-sm break-words">{this.state.problem}</p>
        <Button icon={RotateCcw} onClick={this.retry}>
          Try again
        </Button>
      </div>
    )
  }
}
