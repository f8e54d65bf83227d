import { bake, round, sampleTrack, solveDocumentTrack, type SolvedTrack } from "keyspring/studio"

/** Fractions are judged as on a path of this many pixels. */
const USUAL_LENGTH = 1000

/**
 * GSAP has `pathLength` and `pathSpacing` in one value. A spacing that stands still is written with each length,
 * and one that moves is baked with the length into a track of that value.
 */
export function withWholeDashes(tracks: SolvedTrack[]): SolvedTrack[] {
  const [length, spacing] = ["pathLength", "pathSpacing"].map((name) =>
    tracks.find(({ property }) => property === name),
  )
  const others = tracks.filter((track) => track !== spacing)
  if (!spacing?.segments.length) return others

  const at = (time: number): number[] =>
    [length, spacing].map((track) => Math.max(track ? Number(sampleTrack(track, time)) : 1, 0))
  const [lengths, spacings] = bake({
    sources: length ? [length, spacing] : [spacing],
    at,
    pixels: USUAL_LENGTH,
  })
  const keyframes = lengths.map(({ time, value }, index) => ({
    time,
    value: [value, spacings[index].value].map((part) => round(Number(part), 4)).join(" "),
  }))
  const dashes = solveDocumentTrack({ layer: "", property: "strokeDasharray", keyframes })
  return [...others.filter((track) => track !== length), dashes]
}
