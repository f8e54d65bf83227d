import type { Stop } from "../../dom/listen.ts"
import { tolerate } from "../../errors.ts"
import { focusVisible } from "../../gestures/focus.ts"
import { hover } from "../../gestures/hover.ts"
import { pagePoint } from "../../gestures/pointer.ts"
import { press } from "../../gestures/press.ts"
import { watchInView } from "../../scroll/place-in-view.ts"
import { isTransformChannel } from "../../values/channels.ts"
import type { Feature, MotionNode, Running } from "./node.ts"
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

function watchViewport(node: MotionNode): Stop {
  const { root, once, ...options } = node.props.viewport ?? {}
  const isDisplaced = Object.keys(node.initial).some(isTransformChannel)
  const onChange = (isIn: boolean, entry: IntersectionObserverEntry): void => {
    if (once) stop()
    node.animator?.setActive("whileInView", isIn)
    node.props[isIn ? "onViewportEnter" : "onViewportLeave"]?.(entry)
  }
  const stop =
    tolerate(() => watchInView(node.element, { ...options, root: root?.current }, isDisplaced, onChange)) ??
    watchInView(node.element, {}, isDisplaced, onChange)
  return stop
}

export const inViewFeature: Feature = {
  applies: (props) => props.whileInView ?? props.onViewportEnter ?? props.onViewportLeave,
  start(node) {
    const watch = (): Stop => {
      let isStopped = false
      let stop: Stop | undefined
      // The root is an ancestor, whose ref React sets after this effect has run.
      queueMicrotask(() => {
        if (!isStopped) stop = watchViewport(node)
      })
      return () => {
        isStopped = true
        stop?.()
      }
    }
    const readSettings = (): unknown[] => {
      const { root, margin, amount, once } = node.props.viewport ?? {}
      return [root, margin, amount, once]
    }
    // A hidden element is out of view, which its observer says by itself.
    return { ...listenWhileSame(readSettings, watch), suspend: () => {} }
  },
}
