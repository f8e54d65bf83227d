import type { Stop } from "../../dom/listen.ts"
import { focusVisible } from "../../gestures/focus.ts"
import { hover } from "../../gestures/hover.ts"
import { pagePoint } from "../../gestures/pointer.ts"
import { press } from "../../gestures/press.ts"
import { inView } from "../../scroll/in-view.ts"
import type { MotionNode, Feature, Running } from "./node.ts"
import type { TargetProp } from "./variants.ts"

/** Listens anew whenever what `readSettings` returns has changed. */
export function listenWhileSame(readSettings: () => unknown[], listen: () => Stop): Running {
  let settings: unknown[] | undefined
  let stop: Stop | undefined
  return {
    update() {
      const next = readSettings()
      if (settings?.every((setting, index) => setting === next[index])) return
      settings = next
      stop?.()
      stop = listen()
    },
    stop: () => stop?.(),
  }
}

/** A gesture that stops being listened for must not leave its prop switched on. */
function driving(node: MotionNode, prop: TargetProp, stop: Stop): Running {
  return {
    stop() {
      stop()
      node.animator?.setActive(prop, false)
    },
  }
}

export const hoverFeature: Feature = {
  applies: (props) => props.whileHover ?? props.onHoverStart ?? props.onHoverEnd,
  start(node) {
    const report = (event: PointerEvent, isOn: boolean): void => {
      node.animator?.setActive("whileHover", isOn)
      node.props[isOn ? "onHoverStart" : "onHoverEnd"]?.(event, { point: pagePoint(event) })
    }
    const stop = hover(node.element, (_, event) => {
      report(event, true)
      return (end) => report(end, false)
    })
    return driving(node, "whileHover", stop)
  },
}

export const tapFeature: Feature = {
  applies: (props) => props.whileTap ?? props.onTap ?? props.onTapStart ?? props.onTapCancel,
  start(node) {
    const report = (event: PointerEvent, callback: "onTapStart" | "onTap" | "onTapCancel"): void => {
      node.animator?.setActive("whileTap", callback === "onTapStart")
      node.props[callback]?.(event, { point: pagePoint(event) })
    }
    const stop = press(node.element, (_, event) => {
      report(event, "onTapStart")
      return (end, { success }) => report(end, success ? "onTap" : "onTapCancel")
    })
    return driving(node, "whileTap", stop)
  },
}

export const focusFeature: Feature = {
  applies: (props) => props.whileFocus,
  start: (node) =>
    driving(
      node,
      "whileFocus",
      focusVisible(node.element, (isOn) => node.animator?.setActive("whileFocus", isOn)),
    ),
}

export const inViewFeature: Feature = {
  applies: (props) => props.whileInView ?? props.onViewportEnter ?? props.onViewportLeave,
  start(node) {
    const report = (entry: IntersectionObserverEntry, isOn: boolean): void => {
      node.animator?.setActive("whileInView", isOn)
      node.props[isOn ? "onViewportEnter" : "onViewportLeave"]?.(entry)
    }
    const watch = (): Stop => {
      let isStopped = false
      let stop: Stop | undefined
      // The root is an ancestor, whose ref React sets after this effect has run.
      queueMicrotask(() => {
        const { root, once, ...options } = node.props.viewport ?? {}
        const onEnter: Parameters<typeof inView>[1] = (_, entry) => {
          report(entry, true)
          if (!once) return (last) => report(last, false)
        }
        if (!isStopped) stop = inView(node.element, onEnter, { ...options, root: root?.current })
      })
      return () => {
        isStopped = true
        stop?.()
      }
    }
    return listenWhileSame(() => {
      const { root, margin, amount, once } = node.props.viewport ?? {}
      return [root, margin, amount, once]
    }, watch)
  },
}
