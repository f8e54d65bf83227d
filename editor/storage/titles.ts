import type { KeyspringDocument, Layer } from "keyspring"
import { indexLayers, layerName, sceneLayers } from "@/formats/scene/layers.ts"

const UNNAMED = /^(Untitled)?$/

const LONGEST_SUBJECT = 28

/** What a person would call the motion of a property. The first row that matches is taken. */
const MOTIONS: [property: RegExp, word: string][] = [
  [/^[xyz]$|^(translate|left|top|along)$/, "move"],
  [/^scale/, "scale"],
  [/^rotate/, "turn"],
  [/^opacity$/, "fade"],
  [/^path/, "draw"],
  [/^d$/, "morph"],
  [/color|^(fill|stroke|background)$/i, "colour"],
  [/^(width|height)$/, "resize"],
]

function subjectOf(layer: Layer): string {
  const words = (layer.type === "text" && layer.text?.trim().replace(/\s+/g, " ")) || layerName(layer)
  const letters = [...words]
  return letters.length > LONGEST_SUBJECT ? `${letters.slice(0, LONGEST_SUBJECT - 1).join("")}…` : words
}

/** The document's name. Until the user gives it one, it is named for what moves and how, as in "Card: move and fade". */
export function titleOf(document: KeyspringDocument): string {
  if (!UNNAMED.test(document.name)) return document.name
  const layers = sceneLayers(document)
  const tracks = document.clips.flatMap((clip) => clip.tracks)
  const subject = indexLayers(layers).get(tracks[0]?.layer)?.layer ?? layers[0]
  if (!subject) return "Empty document"
  const words = tracks.flatMap(
    ({ property }) => MOTIONS.find(([pattern]) => pattern.test(property))?.[1] ?? [],
  )
  const motion = [...new Set(words)].slice(0, 2).join(" and ")
  return motion ? `${subjectOf(subject)}: ${motion}` : subjectOf(subject)
}

/** The words by which a search finds the document: its title, and the names and text of what is in it. */
export function searchTermsOf(document: KeyspringDocument): string[] {
  const layers = [...indexLayers(sceneLayers(document)).values()].map(({ layer }) => layer)
  return [
    titleOf(document),
    document.description ?? "",
    ...document.clips.map(({ name }) => name),
    ...layers.flatMap((layer) => [layerName(layer), layer.text ?? ""]),
  ]
}
