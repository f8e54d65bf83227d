import type { Font } from "keyspring/studio"
import { Upload } from "lucide-react"
import type { ReactNode } from "react"
import { chooseFile } from "@/editor/actions/choose-file.ts"
import { addFont, familyStyle } from "@/editor/actions/fonts.ts"
import { reporting } from "@/editor/actions/report.ts"
import { changeText, textsOf } from "@/editor/actions/text.ts"
import { styleLayers } from "@/editor/edits/layers.ts"
import { edit, useDocument } from "@/editor/state/document-store.ts"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { useIsRenaming } from "../editor/rename-field.tsx"
import { IconButton } from "../ui/button.tsx"
import { Segmented } from "../ui/segmented.tsx"
import { Select } from "../ui/select.tsx"
import { TextField } from "../ui/text-field.tsx"

const COMMON_FONTS = [
  { value: "system-ui, sans-serif", label: "System" },
  { value: "Georgia, serif", label: "Serif" },
  { value: "ui-monospace, monospace", label: "Monospace" },
  { value: "ui-rounded, system-ui, sans-serif", label: "Rounded" },
]

const ALIGNMENTS = [
  { value: "left", label: "Left" },
  { value: "center", label: "Centre" },
  { value: "right", label: "Right" },
]

/** An element with more runs of text than this is better edited in its source. */
const MOST_TEXTS = 6

function fontOptions(
  { isPart }: LayerEntry,
  fonts: Font[],
  chosen: string,
): { value: string; label: string }[] {
  const own = [...new Set(fonts.map(({ family }) => family))].map((family) => ({
    value: familyStyle(family),
    label: family,
  }))
  const options = [{ value: "inherit", label: isPart ? "From its CSS" : "Inter" }, ...own, ...COMMON_FONTS]
  return options.some(({ value }) => value === chosen)
    ? options
    : [...options, { value: chosen, label: chosen }]
}

/** The words and the font of a text layer, or of a pasted element that holds text. */
export function TextFields({ entry }: { entry: LayerEntry }): ReactNode {
  const { layer, isPart } = entry
  const fonts = useDocument(({ document }) => document.fonts) ?? []
  // The stage has the field while the text is typed there.
  const isTyping = useIsRenaming("text", layer.id)
  const texts = textsOf(entry).slice(0, MOST_TEXTS)
  const font = `${layer.style?.fontFamily || "inherit"}`
  if (!texts.length) return null
  return (
    <>
      {texts.map((text, index) => (
        <TextField
          key={index}
          label={index ? `Text ${index + 1}` : isTyping ? "Text, being typed on the stage" : "Text"}
          prefix="Text"
          value={text}
          disabled={isTyping}
          onCommit={(next) => void reporting(() => changeText(entry, index, next))}
        />
      ))}
      <div className="flex gap-0.5">
        <Select
          label="Font"
          prefix="Font"
          className="flex-1"
          value={font}
          options={fontOptions(entry, fonts, font)}
          onChange={(family) =>
            edit("Change font", styleLayers({ fontFamily: family === "inherit" ? undefined : family }))
          }
        />
        <IconButton
          icon={Upload}
          label="Add a font file"
          onClick={() => chooseFile(".woff2,.woff,.ttf,.otf", (file) => reporting(() => addFont(file)))}
        />
      </div>
      {!isPart && layer.type === "text" && (
        <Segmented
          label="Alignment"
          value={`${layer.style?.textAlign ?? "left"}`}
          options={ALIGNMENTS}
          onChange={(textAlign) => edit("Align text", styleLayers({ textAlign }))}
        />
      )}
    </>
  )
}
