import { clamp, createMixer, readColor, round } from "keyspring/studio"
import { ArrowLeftRight, Plus, Trash2 } from "lucide-react"
import { useState, type PointerEvent, type ReactNode } from "react"
import { toHex, toHsva } from "@/editor/tracks/color.ts"
import { writeGradient, type Gradient, type GradientStop } from "@/formats/scene/gradients.ts"
import { IconButton } from "../ui/button.tsx"
import { classes } from "../ui/classes.ts"
import { cancelEdit, commitValue, editPart, type EditHandlers } from "../ui/edit.ts"
import { NumberField } from "../ui/number-field.tsx"
import { Segmented } from "../ui/segmented.tsx"
import { trackDrag } from "../ui/track-drag.ts"
import { useLatest } from "../ui/use-latest.ts"
import { CHECKS, ColorField } from "./color-field.tsx"

const KINDS = [
  { value: "linear", label: "Linear" },
  { value: "radial", label: "Radial" },
  { value: "conic", label: "Conic" },
] as const

const PERCENT = { percent: true, step: 0.01 }

/** A stop at `position`, of the colour that the gradient has there. */
function stopAt(stops: GradientStop[], position: number): GradientStop {
  const before = stops.findLast((stop) => stop.position <= position) ?? stops[0]
  const after = stops.find((stop) => stop.position > position) ?? before
  const part = (position - before.position) / (after.position - before.position || Infinity)
  const mixer = createMixer([before.color, after.color], "color", readColor)
  const [from = [], to = []] = mixer?.rows ?? []
  const mixed = mixer?.format(from.map((start, slot) => start + (to[slot] - start) * part))
  return { position, color: mixed ? toHex(toHsva(`${mixed}`)) : before.color }
}

/** The middle of the widest gap between two stops. */
function roomiest(stops: GradientStop[]): number {
  const gaps = stops.slice(1).map(({ position }, index) => position - stops[index].position)
  const widest = gaps.indexOf(Math.max(...gaps))
  return round(stops[widest].position + gaps[widest] / 2, 2)
}

interface StopBarProps extends EditHandlers<GradientStop[]> {
  stops: GradientStop[]
  chosen: number
  onChoose(index: number): void
}

/** The gradient from left to right. A stop is dragged along it, and a press between two adds one. */
function StopBar({ stops, chosen, onChoose, ...edit }: StopBarProps): ReactNode {
  const latest = useLatest(edit)

  function press(event: PointerEvent<HTMLElement>): void {
    const { left, width } = event.currentTarget.getBoundingClientRect()
    const positionAt = (x: number): number => round(clamp((x - left) / width, 0, 1), 2)
    const pressed = (event.target as HTMLElement).dataset.stop
    const held = pressed ? stops[Number(pressed)] : stopAt(stops, positionAt(event.clientX))
    const others = stops.filter((stop) => stop !== held)
    trackDrag(event, {
      threshold: pressed ? 3 : 0,
      move({ x }) {
        const position = positionAt(x)
        const index = others.filter((stop) => stop.position <= position).length
        onChoose(index)
        latest.current.onChange(others.toSpliced(index, 0, { ...held, position }))
      },
      commit: () => latest.current.onCommit?.(),
      cancel: () => cancelEdit(latest.current, stops),
    })
  }

  const picture = writeGradient({ kind: "linear", angle: 90, centre: { x: 0, y: 0 }, stops })
  return (
    <div
      data-gradient-bar
      onPointerDown={press}
      className="relative mx-2 my-1 h-6 cursor-copy touch-none rounded-md"
      style={{ background: `${picture}, ${CHECKS}` }}
    >
      {stops.map(({ color, position }, index) => (
        <button
          key={index}
          type="button"
          data-stop={index}
          aria-label={`Stop ${index + 1}`}
          aria-pressed={index === chosen}
          onPointerDown={() => onChoose(index)}
          onFocus={() => onChoose(index)}
          style={{ left: `${clamp(position, 0, 1) * 100}%`, background: color }}
          className={classes(
            "absolute -inset-y-1 w-3.5 -translate-x-1/2 cursor-ew-resize rounded-md border-2 border-white",
            index === chosen ? "ring-accent z-1 ring-2" : "ring-1 ring-black/40",
          )}
        />
      ))}
    </div>
  )
}

interface GradientEditorProps extends EditHandlers<string> {
  gradient: Gradient
  /** SVG has no conic gradient. */
  isSvg?: boolean
}

export function GradientEditor({ gradient, isSvg, ...given }: GradientEditorProps): ReactNode {
  const { kind, angle, centre, stops } = gradient
  const [wanted, setChosen] = useState(0)
  const chosen = Math.min(wanted, stops.length - 1)
  const edit = editPart(given, (changes: Partial<Gradient>) => writeGradient({ ...gradient, ...changes }))
  const stopsEdit = editPart(edit, (next: GradientStop[]) => ({ stops: next }))
  const stopEdit = editPart(stopsEdit, (changes: Partial<GradientStop>) =>
    stops.with(chosen, { ...stops[chosen], ...changes }),
  )

  function add(): void {
    const position = roomiest(stops)
    setChosen(stops.filter((stop) => stop.position <= position).length)
    commitValue(stopsEdit, [...stops, stopAt(stops, position)])
  }
  const reverse = (): void =>
    commitValue(stopsEdit, stops.map((stop) => ({ ...stop, position: 1 - stop.position })).reverse())

  return (
    <div className="flex flex-col gap-2">
      <Segmented
        label="Kind of gradient"
        value={kind}
        options={KINDS.filter(({ value }) => !isSvg || value !== "conic")}
        onChange={(next) => commitValue(edit, { kind: next })}
      />
      <StopBar stops={stops} chosen={chosen} onChoose={setChosen} {...stopsEdit} />
      <div className="grid grid-cols-2 gap-1.5">
        <ColorField
          label="Stop colour"
          value={stops[chosen].color}
          {...editPart(stopEdit, (color: string) => ({ color }))}
        />
        <NumberField
          {...PERCENT}
          label="Stop position"
          prefix="At"
          // A stop that passed another would change its place in the list under the user's hand.
          min={stops[chosen - 1]?.position ?? 0}
          max={stops[chosen + 1]?.position ?? 1}
          value={stops[chosen].position}
          {...editPart(stopEdit, (position: number) => ({ position }))}
        />
        {kind !== "linear" &&
          (["x", "y"] as const).map((axis) => (
            <NumberField
              {...PERCENT}
              key={axis}
              label={`Centre ${axis.toUpperCase()}`}
              value={centre[axis]}
              {...editPart(edit, (part: number) => ({ centre: { ...centre, [axis]: part } }))}
            />
          ))}
        {kind !== "radial" && (
          <NumberField
            label="Angle"
            unit="°"
            value={angle}
            {...editPart(edit, (next: number) => ({ angle: next }))}
          />
        )}
        <div className="col-start-2 flex justify-end">
          <IconButton icon={Plus} label="Add a stop" onClick={add} />
          <IconButton
            icon={Trash2}
            label="Remove the stop"
            disabled={stops.length < 3}
            onClick={() => commitValue(stopsEdit, stops.toSpliced(chosen, 1))}
          />
          <IconButton icon={ArrowLeftRight} label="Reverse the gradient" onClick={reverse} />
        </div>
      </div>
    </div>
  )
}
