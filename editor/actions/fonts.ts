import type { Font } from "keyspring/studio"
import { cssString } from "@/formats/css-text.ts"
import { InputError } from "@/formats/document/input-error.ts"
import { fontOfFile } from "@/formats/scene/font-files.ts"
import { withFields } from "../edits/fields.ts"
import { setStyles } from "../edits/layers.ts"
import { layerIndex, sequence, type Edit } from "../edits/snapshot.ts"
import { tryEdit } from "../state/document-store.ts"
import { toast } from "../state/toasts.ts"
import { dataUrlOf } from "./layers.ts"

/** A font is kept inside its document, and must leave room there for the rest. */
const LARGEST_FONT_BYTES = 8_000_000

/** The value of `fontFamily` that asks for one of the document's fonts. */
export function familyStyle(family: string): string {
  return `${cssString(family)}, sans-serif`
}

async function readFont(file: File): Promise<Font> {
  if (file.size > LARGEST_FONT_BYTES)
    throw new InputError(`“${file.name}” is larger than 8 MB, the most for one font`)
  const { type, ...font } = fontOfFile(file.name)
  await new FontFace("trial", await file.arrayBuffer())
    .load()
    .catch(() => Promise.reject(new InputError(`“${file.name}” is not a font that this browser can read`)))
  return { ...font, src: await dataUrlOf(file, type) }
}

function putFont(font: Font): Edit {
  const isSameFace = ({ family, weight, style }: Font): boolean =>
    family === font.family && weight === font.weight && style === font.style
  return ({ document }) => ({
    document: { ...document, fonts: [...(document.fonts ?? []).filter((other) => !isSameFace(other)), font] },
  })
}

function setOnSelectedTexts({ family }: Font): Edit {
  return (state) => {
    const index = layerIndex(state.document)
    const texts = state.layers.filter((id) => index.get(id)?.layer.type === "text" || index.get(id)?.isPart)
    return setStyles(new Map(texts.map((id) => [id, { fontFamily: familyStyle(family) }])))(state)
  }
}

/** Keeps a font file with the document, and gives it to the selected texts. */
export async function addFont(file: File): Promise<void> {
  const font = await readFont(file)
  if (tryEdit("Add font", sequence(putFont(font), setOnSelectedTexts(font))))
    toast(`${font.family} is now kept with this document.`)
}

export function removeFont(font: Font): Edit {
  return ({ document }) => {
    const fonts = document.fonts?.filter((other) => other !== font)
    return { document: withFields(document, { fonts: fonts?.length ? fonts : undefined }) }
  }
}
