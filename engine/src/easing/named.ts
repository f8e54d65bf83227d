import { cubicBezier } from "./cubic-bezier.ts"
import type { EasingFunction } from "./curve.ts"

/** Plays `easing` backwards, which turns an ease-in into its ease-out. */
export function reverseEasing(easing: EasingFunction): EasingFunction {
  return (progress) => 1 - easing(1 - progress)
}

/** Plays `easing` and then its reverse, which turns an ease-in into its ease-in-out. */
export function mirrorEasing(easing: EasingFunction): EasingFunction {
  return (progress) => (progress < 0.5 ? easing(2 * progress) / 2 : 1 - easing(2 - 2 * progress) / 2)
}

/** A ball dropped from 1, which lands at progress 1 / 2.75 and rises to a quarter of its last height each time. */
function bounceIn(progress: number): number {
  const time = (1 - progress) * 2.75
  const [peakTime, peak] =
    time < 1 ? [0, 1] : time < 2 ? [1.5, 1 / 4] : time < 2.5 ? [2.25, 1 / 16] : [2.625, 1 / 64]
  return peak - (time - peakTime) ** 2
}

/** The ease-in of each family. All are Robert Penner's curves, but for `back`, which is the one Motion uses. */
export const EASING_FAMILIES = {
  sine: (progress) => 1 - Math.cos((progress * Math.PI) / 2),
  quad: (progress) => progress ** 2,
  cubic: (progress) => progress ** 3,
  quart: (progress) => progress ** 4,
  quint: (progress) => progress ** 5,
  expo: (progress) => 2 ** (10 * progress - 10),
  circ: (progress) => 1 - Math.sqrt(1 - progress ** 2),
  back: (progress) => cubicBezier(0.31, 0.01, 0.67, -0.53)(progress),
  elastic: (progress) => 2 ** (10 * progress - 10) * Math.cos(((progress - 1) * 2 * Math.PI) / 0.3),
  bounce: bounceIn,
} satisfies Record<string, EasingFunction>

export type EasingFamily = keyof typeof EASING_FAMILIES

export type NamedEasing = `${EasingFamily}${"In" | "Out" | "InOut"}`

/** The easing called `name`, such as `"sineIn"` or `"bounceInOut"`, if there is one. */
export function namedEasing(name: NamedEasing): EasingFunction
export function namedEasing(name: string): EasingFunction | undefined
export function namedEasing(name: string): EasingFunction | undefined {
  const [, family = "", direction] = /^([a-z]+)(In|Out|InOut)$/.exec(name) ?? []
  if (!Object.hasOwn(EASING_FAMILIES, family)) return
  const curve = EASING_FAMILIES[family as EasingFamily]
  const easeIn: EasingFunction = (progress) => (progress <= 0 ? 0 : progress >= 1 ? 1 : curve(progress))
  return direction === "In" ? easeIn : direction === "Out" ? reverseEasing(easeIn) : mirrorEasing(easeIn)
}
