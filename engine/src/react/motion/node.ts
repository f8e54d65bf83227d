import type { ComponentType } from "react"
import type { Stop } from "../../dom/listen.ts"
import type { Values } from "../../values/value.ts"
import type { MotionSettings } from "../config.tsx"
import type { Presence } from "../presence/context.ts"
import type { Animator } from "./animator.ts"
import type { Dialect } from "./dialect.ts"
import type { MotionProps } from "./props.ts"

/** One `motion` component, as its features see it. The fields that are not read-only are those of the latest commit. */
export interface MotionNode {
  /** The nearest `motion` component above. */
  readonly parent?: MotionNode
  /** The component whose variant labels this one follows. */
  readonly leader?: MotionNode
  readonly dialect: Dialect
  /** The values that `initial` gave the first render. */
  readonly initial: Values
  /** The first render showed `animate` already. */
  readonly skipsEntrance: boolean
  element: Element
  /** False until the first commit has shown the values on the element. */
  isMounted: boolean
  props: MotionProps
  config: MotionSettings
  presence: Presence | null
  /** The still values in `style` that Keyspring writes and React does not. */
  statics: Values
  /** Its animations were once stopped, so it may stand anywhere. */
  hasPaused?: boolean
  /** Set while the animation feature runs. */
  animator?: Animator
}

/** A feature at work on one component. */
export interface Running {
  /** Called after every commit of the component, the first included. */
  update?(): void
  /** Called in place of `stop` when Activity or Suspense hides the component. `update` follows when it shows again. */
  suspend?(): void
  stop: Stop
}

/** Something that `motion` components can do. `LazyMotion` loads a list of them, and `motion` comes with all. */
export interface Feature {
  /** Whether a component with these props needs it. It starts and stops as the answer changes. */
  applies(props: MotionProps, node: MotionNode): unknown
  /** Called in a layout effect, children first, once the element is on the page. */
  start?(node: MotionNode): Running
  /** Rendered just before the element, for a feature that needs React's own lifecycle or context. */
  View?: ComponentType<{ node: MotionNode; props: MotionProps }>
}

/** What `LazyMotion` loads. */
export type FeatureBundle = readonly Feature[]

/** Starts, updates and stops the features of `node`, so that `running` holds exactly `wanted`. */
export function runFeatures(
  node: MotionNode,
  running: Map<Feature, Running | undefined>,
  wanted: FeatureBundle,
): void {
  for (const [feature, work] of running) {
    if (wanted.includes(feature)) continue
    running.delete(feature)
    work?.stop()
  }
  for (const feature of wanted) {
    if (!running.has(feature)) running.set(feature, feature.start?.(node))
    running.get(feature)?.update?.()
  }
}
