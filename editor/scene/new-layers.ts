import type { Layer } from "keyspring"

export interface Box {
  left: number
  top: number
  width: number
  height: number
}

export type Shape = "box" | "ellipse" | "text" | "path"

export const SHAPE_SIZES: Record<Shape, [width: number, height: number]> = {
  box: [120, 120],
  ellipse: [120, 120],
  text: [72, 42],
  path: [160, 80],
}

/** A new layer that fills `box`. */
export function newLayer(shape: Shape, box: Box): Layer {
  const { left, top, width, height } = box
  const name = shape[0].toUpperCase() + shape.slice(1)
  if (shape === "text") {
    return {
      id: shape,
      name,
      type: "text",
      text: "Text",
      style: { left, top, color: "#181a21", fontSize: 32, fontWeight: 700 },
    }
  }
  if (shape === "path") {
    const d = `M0 ${height} C${width / 2} ${height} ${width / 2} 0 ${width} 0`
    const style = {
      ...box,
      fill: "none",
      stroke: "#6673f5",
      strokeWidth: 6,
      strokeLinecap: "round",
      strokeLinejoin: "round",
    }
    return { id: shape, name, type: "path", d, style }
  }
  const look =
    shape === "box"
      ? { backgroundColor: "#6673f5", borderRadius: 16 }
      : { backgroundColor: "#12b886", borderRadius: "50%" }
  return { id: shape, name, type: "box", style: { ...box, ...look } }
}
