import type { Layer } from "keyspring"
import { clamp } from "keyspring/studio"
import { useView, type View } from "../state/view-store.ts"

export type Camera = NonNullable<View["camera"]>

/** The zoom at which the stage fits its panel. The stage keeps it up to date. */
export const fitted = { zoom: 1 }

const MOST_ZOOM = 16

/** A drawing no larger than this is an icon, and the view enlarges it to the working size. Both are pixels. */
const ICON = { largest: 100, working: 240 }

/** The zoom at which the parts of a pasted icon can be seen and picked, if `layer` is one. */
export function zoomForIcon({ source, nodes = [] }: Layer): number | undefined {
  const [root, another] = nodes.filter((node) => typeof node !== "string")
  if (!source || another || root?.tag !== "svg") return
  const sides = [root.attributes?.width, root.attributes?.height].map((side = "") => {
    const [, amount = 0, unit] = /^([\d.]+)(px|r?em)?$/.exec(side) ?? []
    return Number(amount) * (unit?.endsWith("em") ? 16 : 1)
  })
  const longest = Math.max(...sides)
  return longest && longest < ICON.largest
    ? Math.min(Math.floor(ICON.working / longest), MOST_ZOOM)
    : undefined
}

export function currentCamera(): Camera {
  return useView.getState().camera ?? { zoom: fitted.zoom, x: 0, y: 0 }
}

/** Zooms to `zoom`, and keeps still the point that is `x`, `y` from the panel's centre. */
export function zoomStage(zoom: number, x = 0, y = 0): void {
  const camera = currentCamera()
  const factor = clamp(zoom, 0.05, MOST_ZOOM) / camera.zoom
  useView.setState({
    camera: { zoom: camera.zoom * factor, x: x + (camera.x - x) * factor, y: y + (camera.y - y) * factor },
  })
}

export function panStage(dx: number, dy: number, from = currentCamera()): void {
  useView.setState({ camera: { ...from, x: from.x + dx, y: from.y + dy } })
}
