import { useContext, useMemo, useRef, type CSSProperties, type HTMLAttributes, type ReactNode } from "react"
import { animateValue } from "../../animate/run.ts"
import type { Transition } from "../../timing/transition.ts"
import { wrap } from "../../math.ts"
import { ConfigContext } from "../config.tsx"
import { useMotionValue } from "../hooks/use-motion-value.ts"
import { useTransform } from "../hooks/use-transform.ts"
import { motion } from "../motion/motion.ts"
import { AnimatePresence } from "../presence/animate-presence.tsx"
import { useLatest, useLayoutEffect } from "../use-layout-effect.ts"
import { numberGlyphs } from "./number-glyphs.ts"

/** The props of `AnimateNumber`. */
export interface AnimateNumberProps extends Omit<HTMLAttributes<HTMLSpanElement>, "children"> {
  children: number | bigint | string
  /** Give it when the server renders the number, as its own language may not be the browser's. */
  locales?: Intl.LocalesArgument
  format?: Intl.NumberFormatOptions
  prefix?: string
  suffix?: string
  transition?: Transition
  /** Digits roll up (1) or down (-1). Defaults to the way in which the number moved. */
  trend?: 1 | -1
}

interface WheelProps {
  digit: number
  numerals: string[]
  /** Read when the digit changes. */
  roll: { readonly current: { direction: number; transition: Transition } }
}

const ROLL: Transition = { type: "spring", visualDuration: 0.5, bounce: 0.1 }

const UNSEEN: CSSProperties = {
  position: "absolute",
  width: 1,
  height: 1,
  overflow: "hidden",
  clipPath: "inset(50%)",
}

/** The ten digits and a second 0 below them, seen through a slot one line high. */
function Wheel({ digit, numerals, roll }: WheelProps): ReactNode {
  const turn = useMotionValue(digit)
  const goal = useRef(digit)
  const y = useTransform(() => `${(wrap(0, 10, turn.get()) * -100) / 11}%`)
  // A passive effect would leave the old digit on show for a frame; a microtask lets the parent's effects run first.
  useLayoutEffect(() => {
    queueMicrotask(() => {
      const { direction, transition } = roll.current
      const steps = wrap(0, 10, (digit - goal.current) * direction)
      if (steps) animateValue(turn, (goal.current += steps * direction), transition, "y")
    })
  }, [digit, roll, turn])

  return (
    <span style={{ display: "block", position: "relative", clipPath: "inset(0)", overflowY: "clip" }}>
      <span style={{ visibility: "hidden" }}>{numerals[digit]}</span>
      <motion.span style={{ position: "absolute", top: 0, left: 0, y }}>
        {[...numerals, numerals[0]].join("\n")}
      </motion.span>
    </span>
  )
}

/** A number whose digits roll to each new value. Screen readers and the clipboard get it as plain text. */
export function AnimateNumber(props: AnimateNumberProps): ReactNode {
  const {
    children,
    locales,
    format,
    prefix = "",
    suffix = "",
    transition: own,
    trend,
    style,
    ...rest
  } = props
  const config = useContext(ConfigContext)
  const transition = { reducedMotion: config.reducedMotion, ...(own ?? config.transition ?? ROLL) }
  const value = typeof children === "string" ? +children : children

  const settings = JSON.stringify([locales, format])
  const [formatter, numerals] = useMemo(() => {
    const formatter = new Intl.NumberFormat(locales, format)
    const plain = new Intl.NumberFormat(locales, {
      numberingSystem: formatter.resolvedOptions().numberingSystem,
    })
    return [formatter, Array.from({ length: 10 }, (_, digit) => plain.format(digit))] as const
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a format written inline is new in every render
  }, [settings])
  const glyphs = [
    { key: "prefix", text: prefix },
    ...numberGlyphs(formatter.formatToParts(value), numerals),
    { key: "suffix", text: suffix },
  ]

  const size = Math.abs(Number(value))
  const previous = useLatest(size)
  const roll = useLatest({ direction: trend ?? (size < previous.current ? -1 : 1), transition })
  const collapsed = { width: 0, opacity: 0 }
  return (
    <span
      {...rest}
      style={{ position: "relative", whiteSpace: "pre", fontVariantNumeric: "tabular-nums", ...style }}
    >
      <span style={UNSEEN}>{glyphs.map(({ text }) => text).join("")}</span>
      <span
        aria-hidden
        style={{ display: "inline-flex", direction: "ltr", userSelect: "none", WebkitUserSelect: "none" }}
      >
        <AnimatePresence initial={false}>
          {glyphs.map(({ key, text, digit }) => (
            <motion.span
              key={key}
              initial={collapsed}
              animate={{ width: "auto", opacity: 1 }}
              exit={collapsed}
              transition={transition}
            >
              {digit === undefined ? text : <Wheel digit={digit} numerals={numerals} roll={roll} />}
            </motion.span>
          ))}
        </AnimatePresence>
      </span>
    </span>
  )
}
