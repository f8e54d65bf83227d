import type { Stop } from "../../dom/listen.ts"
import type { VariantControls } from "../hooks/use-animation.ts"
import { Animator } from "./animator.ts"
import type { Feature } from "./node.ts"
import { asControls, TARGET_PROPS, leadsVariants } from "./variants.ts"

export const animationFeature: Feature = {
  // A component that has once animated keeps the feature, so that it can go back when its last target is taken away.
  applies: (props, node) =>
    node.animator ??
    props.variants ??
    props.onUpdate ??
    (TARGET_PROPS.some((prop) => props[prop]) || leadsVariants(props)),
  start(node) {
    const animator = (node.animator = new Animator(node))
    let controls: VariantControls | undefined
    let endStay: Stop | undefined
    return {
      update() {
        const { props, presence } = node
        animator.resume()
        controls?.animators.delete(animator)
        controls = asControls(props.animate)
        controls?.animators.add(animator)

        const isLeaving = presence?.isPresent === false
        animator.setActive("exit", isLeaving)
        if (isLeaving === !!endStay) return
        endStay?.()
        endStay = isLeaving ? presence.hold() : undefined
        if (endStay) void animator.exited().then(endStay)
      },
      suspend: () => animator.suspend(),
      stop() {
        node.animator = undefined
        controls?.animators.delete(animator)
        animator.destroy()
        endStay?.()
      },
    }
  },
}
