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

export interface MotionConfigProps extends MotionSettings {
  children?: ReactNode
}

export const ConfigContext = /* @__PURE__ */ createContext<MotionSettings>({})

/** Sets defaults for the components inside it. What it leaves out comes from the `MotionConfig` above. */
export function MotionConfig(props: MotionConfigProps): ReactNode {
  const outer = useContext(ConfigContext)
  const { transition = outer.transition, reducedMotion = outer.reducedMotion, nonce = outer.nonce } = props
  const content = JSON.stringify(transition)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a transition written inline is new in every render
  const settings = useMemo(() => ({ transition, reducedMotion, nonce }), [content, reducedMotion, nonce])
  return <ConfigContext.Provider value={settings}>{props.children}</ConfigContext.Provider>
}
