import type { KeyspringDocument } from "keyspring"
import type { ReactNode } from "react"
import { mediaFormatOf } from "@/editor/render/media-formats.ts"
import { LARGEST_SIDE, LONGEST_FILM, type MediaRequest } from "@/editor/render/request.ts"
import { stageOf } from "@/formats/scene/layers.ts"
import { ColorField } from "../inspector/color-field.tsx"
import { NumberField } from "../ui/number-field.tsx"
import { Select } from "../ui/select.tsx"
import { Switch } from "../ui/switch.tsx"
import { choose, usualClips, useMediaChoices, WHOLE_RANGE } from "./media-choices.ts"

interface SettingsProps {
  document: KeyspringDocument
  request: MediaRequest
}

const QUALITIES = [
  { value: "low", label: "Low" },
  { value: "medium", label: "Medium" },
  { value: "high", label: "High" },
] as const

/** No clip has this name. */
const ON_LOAD = "\0"

const SIDE = { min: 16, max: LARGEST_SIDE, integer: true }
const TIME = { unit: "s", step: 0.1, digits: 2 }

function ClipChoice({ document, request }: SettingsProps): ReactNode {
  const usual = usualClips(document)
  const moving = document.clips.filter(({ tracks }) => tracks.length)
  if (moving.length < 2) return null
  const options = [
    ...(usual.length > 1 ? [{ value: ON_LOAD, label: "All that play on load" }] : []),
    ...moving.map(({ name }) => ({ value: name, label: name })),
  ]
  return (
    <Select
      label="Clip"
      prefix="Clip"
      value={request.clip ?? (usual.length > 1 ? ON_LOAD : usual[0])}
      options={options}
      onChange={(clip) => choose({ ...WHOLE_RANGE, clip: clip === ON_LOAD ? undefined : clip })}
      className="col-span-2"
    />
  )
}

function SizeFields({ document, request }: SettingsProps): ReactNode {
  const stage = stageOf(document)
  const chooseHeight = (height: number): void => choose({ width: (height * stage.width) / stage.height })
  return (
    <>
      <NumberField
        label="Width"
        {...SIDE}
        step={2}
        value={request.width}
        onChange={(width) => choose({ width })}
      />
      <NumberField label="Height" {...SIDE} step={2} value={request.height} onChange={chooseHeight} />
    </>
  )
}

function FilmFields({ request }: Pick<SettingsProps, "request">): ReactNode {
  const { format, start, end, frameRate, quality } = request
  const rates = mediaFormatOf(format).frameRates!.toSorted((a, b) => a - b)
  return (
    <>
      <NumberField
        label="From"
        {...TIME}
        min={0}
        max={end}
        value={start}
        onChange={(start) => choose({ start, end })}
      />
      <NumberField
        label="To"
        {...TIME}
        min={start}
        max={start + LONGEST_FILM}
        value={end}
        onChange={(end) => choose({ end })}
      />
      <Select
        label="Frame rate"
        prefix="Frame rate"
        value={`${frameRate}`}
        options={rates.map((rate) => ({ value: `${rate}`, label: `${rate} fps` }))}
        onChange={(rate) => choose({ frameRate: Number(rate) })}
        className="col-span-2"
      />
      <Select
        label="Quality"
        prefix="Quality"
        value={quality}
        options={QUALITIES}
        onChange={(quality) => choose({ quality })}
        className="col-span-2"
      />
    </>
  )
}

function BackgroundFields({ request }: Pick<SettingsProps, "request">): ReactNode {
  const color = useMediaChoices((choices) => choices.color)
  const options = [
    { value: "stage", label: "The stage's" },
    { value: "transparent", label: "Transparent", disabled: mediaFormatOf(request.format).isOpaque },
    { value: "color", label: "A colour" },
  ] as const
  return (
    <>
      <Select
        label="Background"
        prefix="Background"
        value={request.background}
        options={options}
        onChange={(background) => choose({ background })}
        className="col-span-2"
      />
      {request.background === "color" && (
        <ColorField
          label="Background colour"
          value={color}
          onChange={(color) => choose({ color })}
          className="col-span-2"
        />
      )}
    </>
  )
}

/** The settings that apply to the chosen format. */
export function MediaSettings({ document, request }: SettingsProps): ReactNode {
  const { kind, canLoop } = mediaFormatOf(request.format)
  return (
    <>
      <ClipChoice document={document} request={request} />
      {kind !== "drawing" && <SizeFields document={document} request={request} />}
      {kind === "film" && <FilmFields request={request} />}
      {kind === "still" && (
        <NumberField
          label="Time"
          {...TIME}
          min={0}
          value={request.moment}
          onChange={(moment) => choose({ moment })}
          className="col-span-2"
        />
      )}
      <BackgroundFields request={request} />
      {canLoop && (
        <Switch
          label="Loop"
          checked={request.loops}
          onChange={(loops) => choose({ loops })}
          className="col-span-2 px-2"
        />
      )}
    </>
  )
}
