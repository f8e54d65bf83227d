import { namedEasing, parseEasing, round, type LinearPoint } from "keyspring/studio"
import { bezierOf, curveToLinear, easingNameOf, stepsOf } from "./curves.ts"
import { fitBezier, fitSpring } from "./fit.ts"
import type { TimedCurve } from "./link.ts"
import { cssSnippets, gsapSnippet, objectCode, polylinePath, stopsOf, type Snippet } from "./snippet.ts"
import { flipToolkitCode } from "./write.ts"

/** Short enough to pass for a jump, for libraries that need their inputs to rise. */
const JUMP = 1e-5

/** The curve as straight pieces from (0, 0) to (1, 1), each of which takes some time. */
function risingStops(linear: string): LinearPoint[] {
  const stops = stopsOf(linear)
  if (stops[0][1]) stops.unshift([0, 0])
  return stops.map(([input, output], index) => {
    if (!input) return [index && JUMP, output]
    return [stops[index + 1]?.[0] === input ? round(input - JUMP, 8) : input, output]
  })
}

/** The curve for every platform: its own construct where that is exact, and otherwise straight pieces. */
export function writeCurve({ easing: given, duration }: TimedCurve, tolerance: number): Snippet[] {
  const name = easingNameOf(given)
  const curve = name ? namedEasing(name) : parseEasing(given)
  const linear = curveToLinear(curve, tolerance)
  const easing = given.startsWith("linear(") ? linear : given
  const milliseconds = round(duration * 1000, 0)
  const bezier = bezierOf(easing)
  const stops = risingStops(linear)
  const [inputs, outputs] = [0, 1].map((axis) => `[${stops.map((stop) => stop[axis]).join(", ")}]`)
  const handles = bezier ?? fitBezier(easing).map((value) => round(value, 3))
  const list = handles.join(", ")
  const nearest = bezier
    ? undefined
    : `This is the nearest cubic curve${stepsOf(easing) ? ", without the steps" : ""}.`
  const fit = fitSpring(easing, duration)
  const animeStops = stops.map(([input, output], index) =>
    index % (stops.length - 1) ? `"${output} ${round(input * 100, 6)}%"` : output,
  )

  return [
    ...cssSnippets(easing, duration, "custom"),
    { platform: "Keyspring", code: objectCode({ duration, ease: JSON.stringify(name ?? easing) }) },
    {
      platform: "Motion",
      code: objectCode({ duration, ease: bezier ? `[${list}]` : `transform(${inputs}, ${outputs})` }),
      note: bezier ? undefined : "Import transform from Motion.",
    },
    {
      platform: "react-spring",
      code: objectCode({ duration: milliseconds, easing: `createInterpolator(${inputs}, ${outputs})` }),
      note: "Import createInterpolator from react-spring.",
    },
    {
      platform: "react-flip-toolkit",
      code: flipToolkitCode(fit.spring),
      note: `It has only springs. This is the nearest, which differs by up to ${round(fit.error * 100, 1)}%.`,
    },
    {
      platform: "anime.js",
      code: objectCode({
        duration: milliseconds,
        ease: bezier ? `cubicBezier(${list})` : `linear(${animeStops.join(", ")})`,
      }),
    },
    gsapSnippet(bezier ? `M0,0 C${bezier.join(",")},1,1` : polylinePath(stops), duration, "custom"),
    { platform: "SwiftUI", code: `.timingCurve(${list}, duration: ${duration})`, note: nearest },
    {
      platform: "Jetpack Compose",
      code: `tween(${milliseconds}, easing = CubicBezierEasing(${handles.map((value) => `${value}f`).join(", ")}))`,
      note: nearest,
    },
  ]
}
