import {
  Children,
  cloneElement,
  isValidElement,
  useContext,
  useId,
  type CSSProperties,
  type ReactNode,
} from "react"
import { fail, warnInDevelopment } from "../../errors.ts"
import { ConfigContext } from "../config.tsx"
import { hashText, wiggleKeyframes, type WiggleShape } from "./wiggle-keyframes.ts"

/** The props of `Wiggle`. */
export interface WiggleProps extends WiggleShape {
  children?: ReactNode
  /** A CSS time, or seconds. Defaults to `"400ms"`. */
  duration?: string | number
  delay?: string | number
  /** Defaults to `"infinite"`. */
  iterations?: number | string
  /** Defaults to true. */
  active?: boolean
  fillMode?: CSSProperties["animationFillMode"]
  direction?: CSSProperties["animationDirection"]
  /** A CSS easing between keyframes. Defaults to `"ease-in-out"`. */
  timingFunction?: string
  /** The same seed gives the same wiggle. Defaults to one of the component's own. */
  seed?: number | string
}

/** Nobody wants one wiggle to take this many seconds. */
const LIKELY_MILLISECONDS = 50

function cssTime(time: string | number): string {
  return typeof time === "number" ? `${time}s` : time
}

/** Shakes its child with generated CSS keyframes, which need no script once they are on the page. */
export function Wiggle(props: WiggleProps): ReactNode {
  const { children, duration = "400ms", delay = 0, iterations = Infinity, active = true } = props
  const { fillMode = "none", direction = "normal", timingFunction = "ease-in-out" } = props
  const { nonce, reducedMotion = "user" } = useContext(ConfigContext)
  const id = useId()
  const name = `wiggle-${hashText(id).toString(36)}`

  if (typeof duration === "number" && duration >= LIKELY_MILLISECONDS)
    warnInDevelopment(`Wiggle's duration of ${duration} is seconds. For milliseconds, write "${duration}ms"`)

  const count = iterations === Infinity ? "infinite" : iterations
  const timing = [cssTime(duration), timingFunction, cssTime(delay), count, direction, fillMode].join(" ")
  if (/[^\w\s.,()%+-]/.test(timing)) fail(`Wiggle's timing cannot be "${timing}"`)
  const rules = (shape: WiggleShape, plays: boolean): string =>
    `@keyframes ${name}{${wiggleKeyframes(shape, `${props.seed ?? id}`, count !== 1)}}` +
    `[data-wiggle=${name}],[data-wiggle-inside=${name}]>*{animation:${plays ? `${name} ${timing}` : "none"}}`

  // Reduced motion keeps the fade, unless it would never end.
  const { opacity, precision, interpolator } = props
  const reduced = rules({ opacity, precision, interpolator }, count !== "infinite")
  const css = {
    never: rules(props, true),
    always: reduced,
    skip: rules({}, false),
    user: `${rules(props, true)}@media (prefers-reduced-motion:reduce){${reduced}}`,
  }[reducedMotion]

  return (
    <>
      {mark(children, name)}
      {active && <style nonce={nonce} dangerouslySetInnerHTML={{ __html: css }} suppressHydrationWarning />}
    </>
  )
}

/** A component may not pass an attribute on, and text has none, so those two get a wrapper. */
function mark(children: ReactNode, name: string): ReactNode {
  // An element from a server component may reach the client in a lazy wrapper, which this opens.
  const list = Children.toArray(children)
  const child = list.length === 1 ? list[0] : list
  if (!isValidElement<Record<string, unknown>>(child)) {
    return (
      <span data-wiggle={name} style={{ display: "inline-block" }}>
        {child}
      </span>
    )
  }
  if (typeof child.type === "string") return cloneElement(child, { "data-wiggle": name })
  return (
    <span data-wiggle-inside={name} style={{ display: "contents" }}>
      {child}
    </span>
  )
}
