"use client"

import { animate, drag } from "keyspring"
import { useEffect, useLayoutEffect, useRef, type ReactNode, type RefObject } from "react"
import { useLatest } from "../../ui/use-latest.ts"
import type { Trace } from "../traces.ts"
import { drive, transitionOf, type Pose } from "./drive.ts"

export interface SceneProps {
  trace: Trace
  /** Where the scene is headed, from 0 to 1. Only a click on the Move preview gives a value between. */
  target: number
  /** 1 is real time. */
  slowness: number
}

/** A ref for an element that is sent to `poseAt(target)` whenever the target or the window changes. */
function useDriven(
  props: SceneProps,
  poseAt: (target: number, element: HTMLElement) => Pose,
  delay?: number,
): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null)
  const latest = useLatest({ ...props, poseAt, delay })
  useLayoutEffect(() => {
    const send = (): void => {
      const { trace, slowness, poseAt, delay } = latest.current
      drive(ref.current!, poseAt(props.target, ref.current!), trace, slowness, delay)
    }
    send()
    addEventListener("resize", send)
    return () => removeEventListener("resize", send)
  }, [props.target, latest])
  return ref
}

/** The part of the preview's width that is left at each end of a lane, for overshoot. */
export const LANE_MARGIN = 0.16

const STROBE_SECONDS = [0, 0.04, 0.08, 0.12, 0.16]

export function Lane(props: SceneProps): ReactNode {
  const { color, position } = props.trace
  const ref = useDriven(props, (target, { parentElement }) => ({ x: target * parentElement!.offsetWidth }))
  const square = "absolute top-1/2 -mt-4 -ml-4 size-8 rounded-[10px]"
  return (
    <div className="relative flex-1" style={{ marginInline: `${LANE_MARGIN * 100}%` }}>
      <div className="bg-line absolute inset-x-0 top-1/2 h-px" />
      {STROBE_SECONDS.map((time, index) => (
        <div
          key={time}
          className={square}
          style={{
            left: `${(position(time) * 100).toFixed(1)}%`,
            background: color,
            opacity: 0.07 + index * 0.035,
          }}
        />
      ))}
      <div ref={ref} data-preview className={square} style={{ background: color }} />
    </div>
  )
}

export function Scale(props: SceneProps): ReactNode {
  const ref = useDriven(props, (target) => ({ scale: 0.35 + 0.65 * Math.round(target) }))
  return (
    <div
      ref={ref}
      data-preview
      className="aspect-square w-3/5 max-w-24 rounded-3xl"
      style={{ background: props.trace.color }}
    />
  )
}

export function Toggle(props: SceneProps): ReactNode {
  const knob = useDriven(props, (target) => ({ x: 32 * Math.round(target) }))
  const tint = useDriven(props, (target) => ({ opacity: Math.round(target) }))
  return (
    <div className="bg-raised relative h-11 w-19 shrink-0 rounded-full p-1">
      <div ref={tint} className="absolute inset-0 rounded-full" style={{ background: props.trace.color }} />
      <div ref={knob} data-preview className="relative size-9 rounded-full bg-white shadow-md" />
    </div>
  )
}

export function Sheet(props: SceneProps): ReactNode {
  const ref = useDriven(props, (target) => ({ y: -80 * Math.round(target) }))
  return (
    <div className="bg-ground relative h-36 w-22 overflow-hidden rounded-2xl border-2">
      <div className="bg-raised m-2.5 h-2 w-8 rounded-full" />
      <div className="bg-field mx-2.5 h-10 rounded-md" />
      <div
        ref={ref}
        data-preview
        className="absolute inset-x-0 top-31 h-60 rounded-xl pt-1.5"
        style={{ background: props.trace.color }}
      >
        <div className="bg-panel/60 mx-auto h-1 w-6 rounded-full" />
      </div>
    </div>
  )
}

function Row({ index, ...props }: SceneProps & { index: number }): ReactNode {
  const ref = useDriven(
    props,
    (target) => ({ y: 28 * (1 - Math.round(target)), opacity: 0.15 + 0.85 * Math.round(target) }),
    index * 0.05,
  )
  return (
    <div ref={ref} data-preview className="bg-field flex h-6 items-center gap-2 rounded-md px-1.5">
      <div className="size-3 shrink-0 rounded-full" style={{ background: props.trace.color }} />
      <div className="bg-muted/40 h-1.5 rounded-full" style={{ width: `${70 - ((index * 17) % 35)}%` }} />
    </div>
  )
}

export function List(props: SceneProps): ReactNode {
  return (
    <div className="-mt-4 flex w-4/5 max-w-36 flex-col gap-1">
      {[0, 1, 2, 3].map((index) => (
        <Row key={index} index={index} {...props} />
      ))}
    </div>
  )
}

/** How far Replay lifts the card before it lets go. */
const LIFT = 40

export function Fling(props: SceneProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null)
  const latest = useLatest(props)
  const shownTarget = useRef(props.target)

  useEffect(() => {
    const card = ref.current!
    return drag(card, {
      momentum: false,
      onEnd(_event, { velocity }) {
        const { trace, slowness } = latest.current
        const home = transitionOf(trace, slowness)
        animate(
          card,
          { x: 0, y: 0 },
          {
            x: { ...home, velocity: velocity.x / slowness },
            y: { ...home, velocity: velocity.y / slowness },
          },
        )
      },
    })
  }, [latest])

  useEffect(() => {
    if (shownTarget.current === props.target) return
    shownTarget.current = props.target
    animate(
      ref.current!,
      { y: [-LIFT, 0] },
      { y: transitionOf(latest.current.trace, latest.current.slowness) },
    )
  }, [props.target, latest])

  return (
    <div className="rounded-xl border border-dashed">
      <div
        ref={ref}
        data-preview
        className="relative z-10 text-black grid h-20 w-16 cursor-grab place-items-center rounded-xl font-semibold shadow-lg active:cursor-grabbing"
        style={{ background: props.trace.color }}
      >
        {props.trace.letter}
      </div>
    </div>
  )
}
