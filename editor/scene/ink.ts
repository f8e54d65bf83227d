// What is on the stage beneath a new layer, so that the layer can be seen on it.
import { readColor } from "keyspring/studio"
import { sceneLayers, stageOf } from "@/formats/scene/layers.ts"
import { snapshot } from "../state/document-store.ts"
import type { Point } from "./point.ts"
import { stageElements } from "./stage-elements.ts"

const [DARK, LIGHT] = ["#181a21", "#ffffff"]

/** Where the stage shows a layer now, in the stage's own pixels. */
function shownBox(id: string): DOMRect | undefined {
  const element = stageElements.get(id)
  if (!element) return
  const stage = (element.getRootNode() as ShadowRoot).host.getBoundingClientRect()
  const zoom = stage.width / stageOf(snapshot().document).width
  const { x, y, width, height } = element.getBoundingClientRect()
  return new DOMRect((x - stage.x) / zoom, (y - stage.y) / zoom, width / zoom, height / zoom)
}

/** The middle of the selected layer, or of the hindmost one, or of the stage. */
export function middleOfScene(): Point {
  const { document, layers } = snapshot()
  const id = layers.at(-1) ?? sceneLayers(document).find(({ backdrop }) => !backdrop)?.id
  const { x = 0, y = 0, width, height } = shownBox(id ?? "") ?? { x: 0, y: 0, ...stageOf(document) }
  return { x: x + width / 2, y: y + height / 2 }
}

/** White or near black, whichever stands out from the background at `point`. */
export function inkAt({ x, y }: Point): string {
  const beneath = [...stageElements].flatMap(([id, element]) => {
    const { left, right, top, bottom } = shownBox(id)!
    const { backgroundColor, opacity } = getComputedStyle(element)
    return x >= left && x <= right && y >= top && y <= bottom && +opacity > 0.5 ? backgroundColor : []
  })
  const colors = [stageOf(snapshot().document).background, ...beneath].map((color) =>
    readColor(color, "srgb"),
  )
  const [red, green, blue] = colors.findLast((color) => color && color[3] > 0.5) ?? [1, 1, 1]
  return 0.299 * red + 0.587 * green + 0.114 * blue < 0.62 ? LIGHT : DARK
}
