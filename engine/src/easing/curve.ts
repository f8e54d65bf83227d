/** Maps progress in time, from 0 to 1, to progress in value. */
export type EasingFunction = (progress: number) => number

/** An easing that knows where it jumps or turns a corner, so that sampling cannot miss those places. */
export interface Curve extends EasingFunction {
  corners?: number[]
}

/** A stop of a CSS `linear()` easing. */
export type LinearPoint = [input: number, output: number]

/** Gives a CSS easing as a function, or an error that names it. */
export type EasingReader = (easing: string) => Curve
