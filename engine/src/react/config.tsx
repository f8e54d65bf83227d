import { createContext, useContext, useMemo, type ReactNode } from "react"
import type { Transition } from "../timing/transition.ts"
import type { ReducedMotion } from "../dom/reduced-motion.ts"

export interface MotionSettings {
  /** For every component inside that has no `transition` of its own. */
  transition?: Transition
  /** Whether to drop movement. Defaults to `"user"`, which follows the system's setting. */
  reducedMotion?: ReducedMotion
  /** For the `<style>` elements that Keyspring renders, under a content security policy. */
  nonce?: string
}

/** The props of `MotionConfig`. */
export interface MotionConfigProps extends MotionSettings {
  children?: ReactNode
  /** Makes everything inside arrive at once, as tests and screenshots want. */
  skipAnimations?: boolean
}

/** The settings of the nearest `MotionConfig`. */
export const ConfigContext = /* @__PURE__ */ createContext<MotionSettings>({})

function reducedMotionOf(
  { skipAnimations, reducedMotion }: MotionConfigProps,
  outer?: ReducedMotion,
): ReducedMotion | undefined {
  if (outer === "skip") return skipAnimations === false ? reducedMotion : outer
  return skipAnimations ? "skip" : (reducedMotion ?? outer)
}

/** Sets defaults for the components inside it. What it leaves out comes from the `MotionConfig` above. */
export function MotionConfig(props: MotionConfigProps): ReactNode {
  const outer = useContext(ConfigContext)
  const { transition = outer.transition, nonce = outer.nonce } = props
  const reducedMotion = reducedMotionOf(props, outer.reducedMotion)
  const content = JSON.stringify(transition)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a transition written inline is new in every render
  const settings = useMemo(() => ({ transition, reducedMotion, nonce }), [content, reducedMotion, nonce])
  return <ConfigContext.Provider value={settings}>{props.children}</ConfigContext.Provider>
}
