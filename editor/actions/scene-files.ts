import { toast } from "../state/toasts.ts"
import { addImage } from "./layers.ts"

/** An image that has no parts to animate, as an SVG has. */
export function isPicture({ name, type }: File): boolean {
  return type.startsWith("image/") && !/\.svg$/i.test(name)
}

/** Adds a picture as an image layer, and an SVG as markup whose parts can be animated. */
export async function addSceneFile(file: File): Promise<void> {
  if (!/\.svg$/i.test(file.name)) return addImage(file)
  const [{ importBytes, requireMarkup }, { addMarkup }] = await Promise.all([
    import("@/formats/import/import.ts"),
    import("../markup/add-markup.ts"),
  ])
  const { document, notes } = requireMarkup(
    await importBytes(new Uint8Array(await file.arrayBuffer()), file.name),
  )
  addMarkup(document)
  if (notes.length) toast(notes.map(({ message }) => `${message}.`).join(" "))
}
