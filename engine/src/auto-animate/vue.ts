import {
  onScopeDispose,
  shallowRef,
  watch,
  type ComponentPublicInstance,
  type Directive,
  type Plugin,
  type Ref,
} from "vue"
import { createAdapter, type Adapter } from "./adapter.ts"
import type { AutoAnimateConfig } from "./index.ts"

const adapters = /* @__PURE__ */ new WeakMap<Element, Adapter>()

/** `v-auto-animate`, with options or a plugin as its value. */
export const vAutoAnimate: Directive<Element, AutoAnimateConfig | undefined> = {
  mounted(parent, { value }) {
    adapters.set(parent, createAdapter(value))
    adapters.get(parent)!.attach(parent)
  },
  updated: (parent, { value }) => adapters.get(parent)?.configure(value),
  unmounted: (parent) => adapters.get(parent)?.attach(),
  getSSRProps: () => ({}),
}

/** Registers `v-auto-animate` for a whole app. */
export const autoAnimatePlugin: Plugin = {
  install: (app) => app.directive("auto-animate", vAutoAnimate),
}

/** Gives a template ref for the parent whose children are to be animated, and a switch. */
export function useAutoAnimate<Parent extends Element | ComponentPublicInstance>(
  config?: AutoAnimateConfig,
): [ref: Ref<Parent | undefined>, setEnabled: (enabled: boolean) => void] {
  const ref = shallowRef<Parent>()
  const { attach, setEnabled } = createAdapter(config)
  watch(ref, (parent) => attach(parent && "$el" in parent ? parent.$el : parent), { flush: "post" })
  onScopeDispose(attach)
  return [ref, setEnabled]
}
