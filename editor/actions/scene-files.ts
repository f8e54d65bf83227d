import { decodeFile } from "@/formats/document/decode.ts"
import { addImage } from "./layers.ts"

export function isSceneFile({ name, type }: File): boolean {
  return type.startsWith("image/") || /\.(svg|html?)$/i.test(name)
}

/** Adds a picture as an image layer, and an SVG or HTML file as markup whose parts can be animated. */
export async function addSceneFile(file: File): Promise<void> {
  if (!/\.(svg|html?)$/i.test(file.name)) return addImage(file)
  const [{ addMarkup }, text] = await Promise.all([import("../markup/add-markup.ts"), decodeFile(file)])
  addMarkup(text, "", file.name.replace(/\.\w+$/, ""))
}
