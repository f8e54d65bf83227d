import { cssPropertyOf, toCssValue, type SolvedTrack, type Value } from "keyspring/studio"
import { barePath, usesOnly, type Library } from "../plan/carriers.ts"

const valuesOf = (tracks: SolvedTrack[], name: string): Value[] =>
  tracks
    .filter(({ property }) => property === name)
    .flatMap(({ keyframes }) => keyframes.map(({ value }) => value))
const isPercentage = (value: Value): boolean => value === 0 || /^-?[\d.]+%$/.test(`${value}`)
const RENAMED = new Map([
  ["rotate", "rotation"],
  ["rotateX", "rotationX"],
  ["rotateY", "rotationY"],
  ["perspective", "transformPerspective"],
])

// GSAP applies perspective, translation, rotation (z, y, x), skew and then scale.
export const GSAP: Library = {
  snaps: { transformOrigin: "50% 50%" },
  composes: (tracks) =>
    [
      "x y rotate scale skewX",
      "x y rotate scaleX scaleY",
      "x y rotate rotateX",
      "x y rotate rotateY",
      "perspective z rotate rotateX",
      "perspective z rotate rotateY",
    ].some((channels) => usesOnly(tracks, channels)) &&
    tracks.every(({ property }) => {
      const values = valuesOf(tracks, property)
      return (
        values.every((value) => typeof value === "number") ||
        (/^[xy]$/.test(property) && values.every(isPercentage))
      )
    }),
  carry(property, value, tracks) {
    if (/^[xy]$/.test(property) && valuesOf(tracks, property).some((other) => typeof other === "string")) {
      return [`${property}Percent`, parseFloat(`${value}`)]
    }
    if (property === "pathLength")
      return ["strokeDasharray", `${value}px ${valuesOf(tracks, "pathSpacing")[0] ?? 1}px`]
    if (property === "pathOffset") return ["strokeDashoffset", -value]
    if (property === "d") return ["d", `path("${barePath(value)}")`]
    // GSAP would take a bare number for one of its own settings, or give it the unit that the element has now.
    return [
      RENAMED.get(property) ?? property,
      cssPropertyOf(property) === property && !/^(opacity|rotate|scale|--)/.test(property)
        ? toCssValue(property, value)
        : value,
    ]
  },
}
