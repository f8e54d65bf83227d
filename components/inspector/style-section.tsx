import type { Layer, Value } from "keyspring"
import { toCssName, toCssValue } from "keyspring/studio"
import { Code, ImageUp, Scissors, X } from "lucide-react"
import type { ReactNode } from "react"
import { chooseFile } from "@/editor/actions/choose-file.ts"
import { readImage } from "@/editor/actions/layers.ts"
import { reporting } from "@/editor/actions/report.ts"
import { flowOf } from "@/editor/edits/flow.ts"
import { edit, editHandlers, useDocument } from "@/editor/state/document-store.ts"
import { setStyles, updateLayer } from "@/editor/edits/layers.ts"
import type { Edit } from "@/editor/edits/snapshot.ts"
import { startTrimming } from "@/editor/edits/trims.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { toPropertyName } from "@/editor/tracks/properties.ts"
import { hasSource, type LayerEntry } from "@/formats/scene/layers.ts"
import { Button, IconButton } from "../ui/button.tsx"
import { Section } from "../ui/section.tsx"
import { Switch } from "../ui/switch.tsx"
import { TextField } from "../ui/text-field.tsx"
import { AlignButtons, FLOW_STYLES, FlowFields, MaskField } from "./arrange-fields.tsx"
import { PaintField } from "./paint-field.tsx"
import { ShapeButtons } from "./path-fields.tsx"
import { PropertyField } from "./property-field.tsx"
import { selectorFault } from "./selector-fault.ts"
import { MOTION_PROPERTIES, useStyleProperties } from "./style-properties.ts"
import { TextFields } from "./text-fields.tsx"
import { readValue, ValueField } from "./value-field.tsx"

function styleEdit({ id }: Layer, property: string, value: Value | undefined): Edit {
  return setStyles(new Map([[id, { [property]: value }]]))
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

function StyleField({
  entry: { layer, isPart },
  property,
}: {
  entry: LayerEntry
  property: string
}): ReactNode {
  const isPaint = !isPart && (property === "fill" || property === "stroke")
  if (isPaint) return <PaintField layer={layer} property={property} />
  return (
    <>
      <PropertyField layer={layer} property={property} />
      {property === "pathLength" && (
        <Button
          variant="ghost"
          icon={Scissors}
          className="justify-start! px-2!"
          onClick={() => edit("Trim path", startTrimming(layer.id))}
        >
          Trim both ends
        </Button>
      )}
    </>
  )
}

/** How the layer looks. These can be keyed too, but without a track they change the layer itself. */
export function StyleSection({ entry }: { entry: LayerEntry }): ReactNode {
  const { layer } = entry
  const isEditable = useDocument(({ document }) => hasSource(document, entry))
  const properties = useStyleProperties(entry)
  const canFlow = !entry.isPart && layer.type === "box" && Boolean(layer.children?.length)
  const shown = [
    ...properties,
    "opacity",
    "flexShrink",
    ...(layer.type === "text" ? ["fontFamily", "textAlign"] : []),
    ...(canFlow && flowOf(layer) !== "free" ? FLOW_STYLES : []),
  ]
  const extras = Object.entries(layer.style ?? {}).filter(([property]) => !shown.includes(property))
  return (
    <Section title="Style">
      <div className="flex flex-col gap-1.5">
        <AlignButtons />
        {layer.mask && <MaskField layer={layer} />}
        {canFlow && <FlowFields layer={layer} />}
        <TextFields entry={entry} />
        {layer.type === "path" && <ShapeButtons />}
        {layer.type === "image" && <ImageFields layer={layer} />}
        {isEditable && (
          <Button icon={Code} onClick={() => openDialog("source")}>
            Edit the source
          </Button>
        )}
        <div className="grid grid-cols-2 gap-1.5">
          {properties.map((property) => (
            <StyleField key={property} entry={entry} property={property} />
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
