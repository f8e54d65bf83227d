import fc from "fast-check"

const hundredths = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100)

export const eases = fc.oneof(
  fc.constantFrom(
    undefined,
    "ease",
    "ease-in-out",
    "cubic-bezier(0.3, -0.6, 0.6, 1.8)",
    "steps(3)",
    "step-start",
    "linear(0, 1.2 40%, 0.7)",
  ),
  fc.record({
    type: fc.constant("spring"),
    stiffness: hundredths(40, 2500),
    damping: hundredths(6, 80),
    mass: hundredths(0.5, 2),
    velocity: hundredths(-4, 4),
  }),
  fc.record({ type: fc.constant("spring"), bounce: hundredths(-0.4, 0.7) }),
)

const ranges = {
  x: [-400, 400],
  y: [-400, 400],
  rotate: [-180, 180],
  scale: [0.4, 1.6],
  scaleX: [0.5, 1.5],
  skewX: [-15, 15],
  opacity: [0, 1],
}

function keyframes(property) {
  const step = fc.record({
    gap: fc.oneof({ weight: 9, arbitrary: hundredths(0.05, 0.6) }, fc.constant(0)),
    value: hundredths(...ranges[property]),
    ease: eases,
  })
  return fc.array(step, { minLength: 2, maxLength: 5 }).map((steps) => {
    let time = 0
    return steps.map(({ gap, value, ease }, index) => ({
      time: (time = +(time + (index || gap > 0.4 ? gap : 0)).toFixed(2)),
      value,
      ease,
    }))
  })
}

/** Tracks for the layer `box`: several channels and opacity, each on its own timing. */
export const randomTracks = fc
  .subarray(Object.keys(ranges), { minLength: 1 })
  .chain((properties) =>
    fc.tuple(
      ...properties.map((property) =>
        keyframes(property).map((keys) => ({ layer: "box", property, keyframes: keys })),
      ),
    ),
  )
