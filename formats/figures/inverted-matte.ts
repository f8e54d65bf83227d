// SVG has no inverted mask. One is made of a white plane, with the matte turned black on top of it.
import { figure, type Figure } from "./figure.ts"

const BLACK_WITH_ALPHA = "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 0"
const BY_BRIGHTNESS = "luminanceToAlpha"

export type MatteKind = "alpha" | "luma"

/** The filter that turns a picture black, and keeps as its alpha either its own or its brightness. */
export function blackening(kind: MatteKind): Figure {
  const matrix = (attributes: Record<string, string>): Figure => figure("feColorMatrix", { attributes })
  const children =
    kind === "alpha"
      ? [matrix({ values: BLACK_WITH_ALPHA })]
      : [
          matrix({ type: BY_BRIGHTNESS }),
          figure("feComposite", { attributes: { in2: "SourceAlpha", operator: "in" } }),
        ]
  const region = { x: "-50%", y: "-50%", width: "200%", height: "200%", filterUnits: "userSpaceOnUse" }
  return figure("filter", { attributes: { ...region, "color-interpolation-filters": "sRGB" }, children })
}

/** The kind of matte that `filter` blackens, if it is such a filter. */
export function kindBlackenedBy(filter: Figure | undefined): MatteKind | undefined {
  const { values, type } = filter?.children[0]?.attributes ?? {}
  if (values === BLACK_WITH_ALPHA) return "alpha"
  return type === BY_BRIGHTNESS ? "luma" : undefined
}
