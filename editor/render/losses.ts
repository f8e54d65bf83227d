// What a browser shows on the stage, but not when it draws the same markup as a picture.
import type { KeyspringDocument } from "keyspring"
import { quote } from "@/formats/document/input-error.ts"
import { indexLayers, layerName, sceneLayers } from "@/formats/scene/layers.ts"

const LOSSES: [property: string, isLost: (value: string) => boolean, phrase: string][] = [
  ["backdrop-filter", (value) => !/^(none)?$/.test(value), "its backdrop filter"],
  ["transform-style", (value) => value === "preserve-3d", "the order in depth of its children"],
  ["backface-visibility", (value) => value === "hidden", "the hiding of its back"],
]

/** A note for each such thing on `stage`, by its layer. */
export function lossesOn(stage: HTMLElement, document: KeyspringDocument): string[] {
  const layers = indexLayers(sceneLayers(document))
  const tracks = document.clips.flatMap((clip) => clip.tracks)
  const blurring = new Set(
    tracks.flatMap(({ layer, property }) => (property === "backdropFilter" ? layer : [])),
  )
  const notes = [...stage.querySelectorAll("*")].flatMap((element) => {
    const style = getComputedStyle(element)
    const id = element.closest<HTMLElement>("[data-layer]")?.dataset.layer ?? ""
    const lost = LOSSES.filter(([property, isLost]) => isLost(style.getPropertyValue(property)))
    if (blurring.has(id)) lost.push(LOSSES[0])
    const { layer } = layers.get(id) ?? {}
    return layer ? lost.map(([, , phrase]) => `${quote(layerName(layer))}: ${phrase} will not be drawn.`) : []
  })
  return [...new Set(notes)]
}
