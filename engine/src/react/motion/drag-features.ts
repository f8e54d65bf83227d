import { listen, stopAll, type Stop } from "../../dom/listen.ts"
import { DragSession, type DragOptions } from "../../gestures/drag-session.ts"
import { keepInside, listenForDrag } from "../../gestures/drag.ts"
import { startPan } from "../../gestures/pan.ts"
import { isPrimary, pagePoint } from "../../gestures/pointer.ts"
import { elementValue } from "../../motion-value/bind.ts"
import type { Draggable } from "../hooks/use-drag-controls.ts"
import { listenWhileSame } from "./gesture-features.ts"
import type { Feature, MotionNode } from "./node.ts"

export const panFeature: Feature = {
  applies: (props) => props.onPan ?? props.onPanStart ?? props.onPanEnd ?? props.onPanSessionStart,
  start(node) {
    let stopPan: Stop | undefined
    const begin = (down: PointerEvent): void => {
      if (!isPrimary(down)) return
      stopPan?.()
      node.props.onPanSessionStart?.(down, { point: pagePoint(down) })
      stopPan = startPan(node.element, down, {
        onStart: (event, info) => node.props.onPanStart?.(event, info),
        onMove: (event, info) => node.props.onPan?.(event, info),
        onEnd: (event, info, panned) => panned && node.props.onPanEnd?.(event, info),
      })
    }
    return { stop: stopAll([listen(node.element, "pointerdown", begin), () => stopPan?.()]) }
  },
}

function dragOptions({ props, config, animator }: MotionNode): DragOptions {
  const { drag, dragConstraints: constraints } = props
  return {
    axis: typeof drag === "string" ? drag : undefined,
    constraints: constraints && "current" in constraints ? constraints.current : constraints || undefined,
    onMeasureConstraints: props.onMeasureDragConstraints,
    x: props._dragX,
    y: props._dragY,
    elastic: props.dragElastic,
    momentum: props.dragMomentum,
    transition: props.dragTransition,
    snapToOrigin: props.dragSnapToOrigin,
    directionLock: props.dragDirectionLock,
    propagation: props.dragPropagation,
    reducedMotion: config.reducedMotion,
    onStart(event, info) {
      animator?.setActive("whileDrag", true)
      props.onDragStart?.(event, info)
    },
    onMove: props.onDrag,
    onEnd(event, info) {
      animator?.setActive("whileDrag", false)
      props.onDragEnd?.(event, info)
    },
    onDirectionLock: props.onDirectionLock,
    onTransitionEnd: props.onDragTransitionEnd,
  }
}

export const dragFeature: Feature = {
  applies: (props) => props.drag,
  start(node) {
    const { element } = node
    const options = (): DragOptions => dragOptions(node)
    let session: DragSession | undefined
    const draggable: Draggable = {
      start(event, startOptions) {
        draggable.cancel()
        session = new DragSession(element, event, options, startOptions)
      },
      stop: () => session?.stop(),
      cancel() {
        session?.cancel()
        node.animator?.setActive("whileDrag", false)
      },
    }
    const listeners = listenWhileSame(
      () => [node.props.drag, node.props.dragListener, node.props.dragControls, !node.props.onUpdate],
      () => {
        const { dragListener = true, dragControls, onUpdate } = node.props
        dragControls?.components.add(draggable)
        const reported = onUpdate ? ["x", "y"] : []
        return stopAll([
          keepInside(element, options),
          ...(dragListener ? [listenForDrag(element, options().axis, draggable.start)] : []),
          ...reported.map((axis) =>
            elementValue(element, axis).on("change", (latest) => node.animator?.report(axis, latest)),
          ),
          () => dragControls?.components.delete(draggable),
        ])
      },
    )
    return {
      update() {
        listeners.update?.()
        // This commit may have moved the element's place in the layout.
        session?.follow()
      },
      stop: stopAll([listeners.stop, draggable.cancel]),
    }
  },
}
