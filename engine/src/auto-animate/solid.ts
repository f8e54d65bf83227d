import { createEffect, createSignal, onCleanup, type Accessor, type Setter } from "solid-js"
import { createAdapter } from "./adapter.ts"
import type { AutoAnimateConfig } from "./index.ts"

declare module "solid-js" {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Solid finds a directive's type only here
  namespace JSX {
    interface Directives {
      autoAnimate: AutoAnimateConfig | true
    }
  }
}

/** Gives a ref for the parent whose children are to be animated, and a switch. */
export function createAutoAnimate<Parent extends Element>(
  config?: AutoAnimateConfig,
): [ref: Setter<Parent | null>, setEnabled: (enabled: boolean) => void] {
  const [parent, setParent] = createSignal<Parent | null>(null)
  const { attach, setEnabled } = createAdapter(config)
  createEffect(() => attach(parent()))
  onCleanup(attach)
  return [setParent, setEnabled]
}

/** The directive, for `use:autoAnimate`. */
export function autoAnimate(parent: Element, value: Accessor<AutoAnimateConfig | true>): void {
  const { attach, configure } = createAdapter()
  createEffect(() => {
    const config = value()
    configure(config === true ? undefined : config)
  })
  createEffect(() => attach(parent))
  onCleanup(attach)
}

/** Gives the directive. */
export function createAutoAnimateDirective(): typeof autoAnimate {
  return autoAnimate
}
