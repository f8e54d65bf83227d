import type { Value } from "keyspring"
import { barePath, cssPropertyOf, toCssValue, type SolvedTrack } from "keyspring/studio"
import { groupBy } from "../../group-by.ts"
import { usesOnly, type Library } from "../plan/carriers.ts"

/** What all the tracks of one element hold for one property. */
interface Survey {
  first: Value
  hasText: boolean
  arePercentages: boolean
}

const surveys = new WeakMap<SolvedTrack[], Map<string, Survey>>()

const isPercentage = (value: Value): boolean => value === 0 || /^-?[\d.]+%$/.test(`${value}`)

/** Each value that is written asks this, so it is worked out once for an element's tracks. */
function surveyOf(tracks: SolvedTrack[]): Map<string, Survey> {
  if (!surveys.has(tracks)) {
    const entries = [...groupBy(tracks, ({ property }) => property)].map(
      ([property, own]): [string, Survey] => {
        const values = own.flatMap(({ keyframes }) => keyframes.map(({ value }) => value))
        const hasText = values.some((value) => typeof value === "string")
        return [property, { first: values[0], hasText, arePercentages: values.every(isPercentage) }]
      },
    )
    surveys.set(tracks, new Map(entries))
  }
  return surveys.get(tracks)!
}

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
    [...surveyOf(tracks)].every(
      ([property, { hasText, arePercentages }]) => !hasText || (/^[xy]$/.test(property) && arePercentages),
    ),
  carry(property, value, tracks) {
    if (/^[xy]$/.test(property) && surveyOf(tracks).get(property)?.hasText) {
      return [`${property}Percent`, parseFloat(`${value}`)]
    }
    if (property === "pathLength")
      return ["strokeDasharray", `${value}px ${surveyOf(tracks).get("pathSpacing")?.first ?? 1}px`]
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
