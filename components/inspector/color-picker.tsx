import { clamp } from "keyspring/studio"
import { useState, type PointerEvent, type ReactNode } from "react"
import { toHex, toHsva, type Hsva } from "@/editor/tracks/color.ts"
import { cancelEdit, type EditHandlers } from "../ui/edit.ts"
import { SliderField } from "../ui/slider.tsx"
import { trackDrag } from "../ui/track-drag.ts"
import { useLatest } from "../ui/use-latest.ts"

export function ColorPicker({ value, ...edit }: { value: string } & EditHandlers<string>): ReactNode {
  // Grey has no hue and black no saturation, so what was last picked is kept while it still gives this colour.
  const [picked, setPicked] = useState<Hsva>()
  const color = picked && toHex(picked) === value ? picked : toHsva(value)
  const latest = useLatest(edit)
  const pure = toHex({ hue: color.hue, saturation: 1, brightness: 1, alpha: 1 })

  function change(changes: Partial<Hsva>): void {
    // Picking a colour for something transparent is meant to be seen.
    const next = { ...color, alpha: color.alpha || 1, ...changes }
    setPicked(next)
    latest.current.onChange(toHex(next))
  }

  function dragInSquare(press: PointerEvent): void {
    const { left, top, width, height } = press.currentTarget.getBoundingClientRect()
    trackDrag(press, {
      threshold: 0,
      move: ({ x, y }) =>
        change({
          saturation: clamp((x - left) / width, 0, 1),
          brightness: 1 - clamp((y - top) / height, 0, 1),
        }),
      commit: () => latest.current.onCommit?.(),
      cancel: () => cancelEdit(latest.current, value),
    })
  }

  const fraction = (label: string, name: keyof Hsva): ReactNode => (
    <SliderField
      {...edit}
      label={label}
      value={color[name]}
      range={[0, 1]}
      min={0}
      max={1}
      step={0.01}
      digits={2}
      percent
      onChange={(part) => change({ [name]: part })}
    />
  )

  return (
    <div className="flex flex-col gap-1">
      <div
        aria-hidden
        onPointerDown={dragInSquare}
        className="relative mb-1 h-32 cursor-crosshair touch-none rounded-md"
        style={{ background: `linear-gradient(transparent, #000), linear-gradient(90deg, #fff, ${pure})` }}
      >
        <span
          className="absolute size-3 -translate-1/2 rounded-full border-2 border-white shadow-[0_0_0_1px_#0006]"
          style={{ left: `${color.saturation * 100}%`, top: `${100 - color.brightness * 100}%` }}
        />
      </div>
      <SliderField
        {...edit}
        label="Hue"
        value={color.hue}
        range={[0, 360]}
        min={0}
        max={360}
        digits={0}
        color={pure}
        onChange={(hue) => change({ hue })}
      />
      {fraction("Saturation", "saturation")}
      {fraction("Value", "brightness")}
      {fraction("Alpha", "alpha")}
    </div>
  )
}
