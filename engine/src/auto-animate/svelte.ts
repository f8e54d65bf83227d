import { createAdapter } from "./adapter.ts"
import type { AutoAnimateConfig } from "./index.ts"

/** The action, for `use:autoAnimate`. */
export function autoAnimate(
  parent: Element,
  config?: AutoAnimateConfig,
): { update(config?: AutoAnimateConfig): void; destroy(): void } {
  const { attach, configure } = createAdapter(config)
  attach(parent)
  return { update: configure, destroy: () => attach() }
}

export default autoAnimate
export { autoAnimate as animate }
