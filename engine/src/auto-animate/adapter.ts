import {
  autoAnimate,
  type AnimationController,
  type AutoAnimateConfig,
  type AutoAnimationPlugin,
} from "./index.ts"

/** What each framework's entry keeps for one parent. Its three parts can be set in any order. */
export interface Adapter {
  /** Starts on `parent`, and ends on the one before. */
  attach(parent?: Element | null): void
  configure(config?: AutoAnimateConfig): void
  setEnabled(enabled: boolean): void
}

export function createAdapter(initial?: AutoAnimateConfig): Adapter {
  let controller: AnimationController | undefined
  let config = initial
  let enabled = true

  const setEnabled = (next: boolean): void => {
    enabled = next
    controller?.[enabled ? "enable" : "disable"]()
  }
  // A plugin written inline is new in every render, so the latest is looked up and nothing restarts.
  const latestPlugin: AutoAnimationPlugin = (...args) => (config as AutoAnimationPlugin)(...args)
  const attach: Adapter["attach"] = (parent) => {
    controller?.destroy()
    controller = parent
      ? autoAnimate(parent, typeof config === "function" ? latestPlugin : config)
      : undefined
    setEnabled(enabled)
  }
  return {
    attach,
    setEnabled,
    configure(next) {
      const [was, is] = [config, next].map((given) => typeof given + JSON.stringify(given))
      config = next
      if (was !== is) attach(controller?.parent)
    },
  }
}
