import { clamp } from "keyspring/studio"
import { useView, type View } from "../state/view-store.ts"

export type Camera = NonNullable<View["camera"]>

/** The zoom at which the stage fits its panel. The stage keeps it up to date. */
export const fitted = { zoom: 1 }

export function currentCamera(): Camera {
  return useView.getState().camera ?? { zoom: fitted.zoom, x: 0, y: 0 }
}

/** Zooms to `zoom`, and keeps still the point that is `x`, `y` from the panel's centre. */
export function zoomStage(zoom: number, x = 0, y = 0): void {
  const camera = currentCamera()
  const factor = clamp(zoom, 0.05, 16) / camera.zoom
  useView.setState({
    camera: { zoom: camera.zoom * factor, x: x + (camera.x - x) * factor, y: y + (camera.y - y) * factor },
  })
}

export function panStage(dx: number, dy: number, from = currentCamera()): void {
  useView.setState({ camera: { ...from, x: from.x + dx, y: from.y + dy } })
}
