// anime.js has many ways to write what a property does. Each comes to a list of steps.
import { createFields, isFields, isValue, type Fields, type Known } from "../values/known.ts"
import type { Options } from "../options.ts"
import type { Version } from "./ease.ts"

/** What is not the name of a property. */
export const SETTINGS =
  /^(targets|duration|delay|endDelay|easing|ease|loop|loopDelay|direction|alternate|reversed|autoplay|keyframes|id|defaults)$/

const UNSUPPORTED =
  /^(on[A-Z]\w*|update|begin|complete|change\w*|loop(Begin|Complete)|round|modifier|composition|playback\w+|frameRate|persist|innerHTML|textContent|value|points|baseFrequency|skew)$/

/** One step: its `to`, perhaps its `from`, and its own timing. */
function stepOf(given: Known): Fields {
  if (!isFields(given)) return stepOf(createFields({ to: given }))
  const to = given.value ?? given.to
  return createFields(given, Array.isArray(to) && to.length === 2 ? { from: to[0], to: to[1] } : { to })
}

function stepsOfValue(given: Known, version: Version): Fields[] {
  if (!Array.isArray(given) || (given.length === 2 && !isFields(given[0]))) return [stepOf(given)]
  // In version 4 a plain list starts at its first value, and in version 3 it goes there first.
  const startsAtFirst = version === 4 && given.length > 2 && !isFields(given[0])
  return (startsAtFirst ? [given.slice(0, 2), ...given.slice(2)] : given).map(stepOf)
}

const propertiesIn = (frames: Fields[]): string[] =>
  [...new Set(frames.flatMap(Object.keys))].filter((name) => !SETTINGS.test(name))

function settingsIn(frame: Fields): Fields {
  const settings = createFields(frame)
  for (const name of propertiesIn([frame])) delete settings[name]
  return settings
}

/** `keyframes: [{ x: 9 }, { y: 9 }]`. A property that a frame leaves out waits through it. */
function stepsOfFrames(frames: Fields[]): [string, Fields[]][] {
  return propertiesIn(frames).map((name) => [
    name,
    frames.map((frame) => stepOf(createFields(settingsIn(frame), { to: frame[name] }))),
  ])
}

/** `keyframes: { "50%": { x: 9 } }`. A frame's ease shapes the step that leaves it. */
function stepsOfPercentages(keyframes: Fields, duration: number): [string, Fields[]][] {
  const frames = Object.entries(keyframes)
    .flatMap(([percent, frame]) =>
      isFields(frame) ? { time: (parseFloat(percent) / 100) * duration, frame } : [],
    )
    .sort((a, b) => a.time - b.time)
  return propertiesIn(frames.map(({ frame }) => frame)).map((name) => {
    const own = frames.filter(({ frame }) => frame[name] !== undefined)
    const steps = own.map(({ time, frame }, index) => {
      const before = own[index - 1]
      const ease = before?.frame.ease
      return createFields({
        from: before?.frame[name],
        to: frame[name],
        duration: time - (before?.time ?? 0),
        ...(ease && { ease }),
      })
    })
    return [name, own[0].time ? steps : steps.slice(1)]
  })
}

/** The steps of each property that `options` animate. What cannot be followed gets a note. */
export function readSteps(options: Options, version: Version): [name: string, steps: Fields[]][] {
  const { keyframes } = options.fields
  const framed =
    Array.isArray(keyframes) && keyframes.every(isFields)
      ? stepsOfFrames(keyframes)
      : isFields(keyframes)
        ? stepsOfPercentages(keyframes, options.number("duration", 0, 1e7) ?? 1000)
        : (options.skip("keyframes") ?? [])
  options.allowOnly(new RegExp(`^(?!${UNSUPPORTED.source})`))
  const listed = propertiesIn([options.fields]).filter((name) => name !== "…" && !UNSUPPORTED.test(name))
  return [
    ...framed,
    ...listed.map((name): [string, Fields[]] => [name, stepsOfValue(options.fields[name], version)]),
  ].filter(([name, steps]) => {
    const isKnown = steps.every(({ from, to }) =>
      [from, to].every((value) => value === undefined || isValue(value)),
    )
    if (!isKnown) options.skip(name in options.fields ? name : "keyframes")
    return isKnown
  })
}
