// Motion's small functions, for which the main entries have no need.
import { resolveElements, type ElementTarget } from "../../dom/elements.ts"
import { layoutSize, type Point } from "../../dom/geometry.ts"
import { listen, type Stop } from "../../dom/listen.ts"

/** Keeps `value` between `min` and `max`. */
export function clamp(min: number, max: number, value: number): number {
  return Math.min(Math.max(value, min), max)
}

/** How far `value` lies on the way from `from` to `to`, which are 0 and 1. */
export function progress(from: number, to: number, value: number): number {
  return from === to ? 1 : (value - from) / (to - from)
}

/** How far apart two numbers are. */
export function distance(a: number, b: number): number {
  return Math.abs(a - b)
}

/** How far apart two points are. */
export function distance2D(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y)
}

/** One function that hands a value through each of `steps` in turn. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each step may change the value's type
export function pipe(...steps: ((value: any) => any)[]): (value: any) => any {
  return (value) => steps.reduce((result, step) => step(result), value)
}

/** Reports the size of the window, or of elements, whenever it changes. */
export function resize(onResize: (size: { width: number; height: number }) => void): Stop
export function resize(
  target: ElementTarget,
  onResize: (element: Element, size: { width: number; height: number }) => void,
): Stop
export function resize(
  target: ElementTarget | ((size: { width: number; height: number }) => void),
  onResize?: (element: Element, size: { width: number; height: number }) => void,
): Stop {
  if (typeof target === "function")
    return listen(window, "resize", () => target({ width: innerWidth, height: innerHeight }))
  const report = ({ target: element }: ResizeObserverEntry): void => {
    const { x: width, y: height } = layoutSize(element)
    onResize?.(element, { width, height })
  }
  const observer = globalThis.ResizeObserver && new ResizeObserver((entries) => entries.forEach(report))
  for (const element of resolveElements(target)) observer?.observe(element)
  return () => observer?.disconnect()
}
