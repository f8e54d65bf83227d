import type { Layer } from "keyspring"
import { toCssName, toCssValue, type Value } from "keyspring/studio"
import { Code, ImageUp, X } from "lucide-react"
import type { ReactNode } from "react"
import { chooseFile } from "@/editor/actions/choose-file.ts"
import { readImage } from "@/editor/actions/layers.ts"
import { reporting } from "@/editor/actions/report.ts"
import { edit, editHandlers, useDocument } from "@/editor/state/document-store.ts"
import { setStyles, updateLayer } from "@/editor/edits/layers.ts"
import type { Edit } from "@/editor/edits/snapshot.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { toPropertyName } from "@/editor/tracks/properties.ts"
import { hasSource, type LayerEntry } from "@/formats/scene/layers.ts"
import { stopRenaming, useIsRenaming } from "../editor/rename-field.tsx"
import { Button, IconButton } from "../ui/button.tsx"
import { Section } from "../ui/section.tsx"
import { Segmented } from "../ui/segmented.tsx"
import { Select } from "../ui/select.tsx"
import { Switch } from "../ui/switch.tsx"
import { TextField } from "../ui/text-field.tsx"
import { PropertyField } from "./property-field.tsx"
import { selectorFault } from "./selector-fault.ts"
import { MOTION_PROPERTIES, styleProperties } from "./style-properties.ts"
import { readValue, ValueField } from "./value-field.tsx"

const FONTS = [
  { value: "inherit", label: "Inter" },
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

function styleEdit({ id }: Layer, property: string, value: Value | undefined): Edit {
  return setStyles(new Map([[id, { [property]: value }]]))
}

function TextFields({ layer }: { layer: Layer }): ReactNode {
  const isTyping = useIsRenaming("text", layer.id)
  const font = `${layer.style?.fontFamily ?? "inherit"}`
  const fonts =
    FONTS.some(({ value }) => value === font) || !font ? FONTS : [...FONTS, { value: font, label: font }]
  return (
    <>
      <TextField
        key={`${isTyping}`}
        autoFocus={isTyping}
        onDone={stopRenaming}
        label="Text"
        prefix="Text"
        value={layer.text ?? ""}
        onCommit={(text) => edit("Change text", updateLayer(layer.id, { text }))}
      />
      <Select
        label="Font"
        prefix="Font"
        value={font}
        options={fonts}
        onChange={(family) =>
          edit("Change font", styleEdit(layer, "fontFamily", family === "inherit" ? undefined : family))
        }
      />
      <Segmented
        label="Alignment"
        value={`${layer.style?.textAlign ?? "left"}`}
        options={ALIGNMENTS}
        onChange={(side) => edit("Align text", styleEdit(layer, "textAlign", side))}
      />
    </>
  )
}

function ImageFields({ layer: { id, text = "" } }: { layer: Layer }): ReactNode {
  const replace = async (file: File): Promise<void> =>
    edit("Replace image", updateLayer(id, { src: (await readImage(file)).src }))
  return (
    <>
      <TextField
        label="Description"
        prefix="Description"
        value={text}
        onCommit={(next) => edit("Describe image", updateLayer(id, { text: next }))}
      />
      <Button icon={ImageUp} onClick={() => chooseFile("image/*", (file) => reporting(() => replace(file)))}>
        Replace the image
      </Button>
    </>
  )
}

/** Reads `letter-spacing: 2px`. */
function readDeclaration(text: string): [property: string, value: Value] | undefined {
  const [, name = "", rest = ""] = /^([^:]+):(.*?);?\s*$/.exec(text) ?? []
  const property = toPropertyName(name)
  if (!property) return
  const value = readValue(property, rest) ?? rest.trim()
  return CSS.supports(toCssName(property), toCssValue(property, value)) ? [property, value] : undefined
}

/** How the layer looks. These can be keyed too, but without a track they change the layer itself. */
export function StyleSection({ entry }: { entry: LayerEntry }): ReactNode {
  const { layer } = entry
  const isEditable = useDocument(({ document }) => hasSource(document, entry))
  const properties = styleProperties(entry)
  const shown = [...properties, "opacity", ...(layer.type === "text" ? ["fontFamily", "textAlign"] : [])]
  const extras = Object.entries(layer.style ?? {}).filter(([property]) => !shown.includes(property))
  return (
    <Section title="Style">
      <div className="flex flex-col gap-1.5">
        {layer.type === "text" && <TextFields layer={layer} />}
        {layer.type === "image" && <ImageFields layer={layer} />}
        {isEditable && (
          <Button icon={Code} onClick={() => openDialog("source")}>
            Edit the source
          </Button>
        )}
        <div className="grid grid-cols-2 gap-1.5">
          {properties.map((property) => (
            <PropertyField key={property} layer={layer} property={property} />
          ))}
          {extras.map(([property, value]) => (
            <ValueField
              key={property}
              property={property}
              label={MOTION_PROPERTIES.includes(property) ? `Own ${property}` : undefined}
              value={value}
              end={
                <IconButton
                  small
                  icon={X}
                  label={`Remove ${toCssName(property)}`}
                  onClick={() => edit("Remove style", styleEdit(layer, property, undefined))}
                />
              }
              {...editHandlers("Change style", (next: Value) => styleEdit(layer, property, next))}
            />
          ))}
        </div>
        <TextField
          label="Add a style"
          value=""
          placeholder="Any CSS, such as overflow: hidden"
          validate={(text) =>
            !text.trim() || readDeclaration(text) ? undefined : "Write a CSS property, a colon and its value"
          }
          onCommit={(text) => {
            const declaration = readDeclaration(text)
            if (declaration) edit("Add style", styleEdit(layer, ...declaration))
          }}
        />
        <TextField
          mono
          label="Selector in exported code"
          prefix="Selector"
          value={layer.selector ?? ""}
          placeholder={`.${layer.id}`}
          validate={selectorFault}
          onCommit={(text) =>
            edit("Change selector", updateLayer(layer.id, { selector: text.trim() || undefined }))
          }
        />
        {!entry.isPart && (
          <Switch
            label="Backdrop, left out of exports"
            checked={Boolean(layer.backdrop)}
            onChange={(isOn) =>
              edit("Mark as backdrop", updateLayer(layer.id, { backdrop: isOn || undefined }))
            }
          />
        )}
      </div>
    </Section>
  )
}
