"use client"

import { Spline } from "lucide-react"
import type { ReactNode } from "react"
import { bezierOf, easingNameOf, formatBezier, readEasing } from "@/formats/springs/curves.ts"
import { IconButton } from "../ui/button.tsx"
import { commitValue, type EditHandlers } from "../ui/edit.ts"
import { TextField } from "../ui/text-field.tsx"

/** Any CSS easing, an easing's name or four numbers, typed. A curve without handles can be given some. */
export function EasingField({ easing, ...edit }: { easing: string } & EditHandlers<string>): ReactNode {
  async function addHandles(): Promise<void> {
    const { fitBezier } = await import("@/formats/springs/fit.ts")
    commitValue(edit, formatBezier(fitBezier(easing)))
  }
  return (
    <TextField
      label="CSS easing"
      value={easingNameOf(easing) ?? easing}
      validate={(text) =>
        readEasing(text)
          ? undefined
          : "This is not an easing. Try ease-out, expoOut or cubic-bezier(0.2, 0, 0, 1)."
      }
      onCommit={(text) => commitValue(edit, readEasing(text)!)}
      end={
        !bezierOf(easing) && (
          <IconButton
            small
            icon={Spline}
            label="Change to the nearest curve with handles"
            onClick={addHandles}
          />
        )
      }
    />
  )
}
