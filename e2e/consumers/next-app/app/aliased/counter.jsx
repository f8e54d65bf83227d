"use client"

import { MotionValue, useMotionValue } from "framer-motion"
import { MotionValue as OwnMotionValue } from "keyspring/react"

export function Counter() {
  const count = useMotionValue(3)
  return MotionValue === OwnMotionValue ? `Keyspring ${count.get()}` : "Motion"
}
