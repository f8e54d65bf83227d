import { expect, test } from "vitest"
import { typeErrors } from "../../../scripts/testing/type-errors.ts"

const WRITTEN_FOR_MOTION = `
  import { motion, useMotionValue, useTransform, type MotionValue, type SVGMotionProps } from "keyspring/react"
  import type { CSSProperties } from "react"

  const Path = (props: SVGMotionProps<SVGPathElement>) => <motion.path {...props} />
  const Link = motion("a")

  export function Icon({ style, isOn }: { style: CSSProperties; isOn: boolean }) {
    const d: MotionValue = useTransform(useMotionValue(0), [0, 1], ["M0 0", "M1 1"], {
      mixer: (from, to) => (progress) => (progress < 0.5 ? from.trim() : to),
    })
    return (
      <Link href="/" style={style} animate={isOn && { x: 1 }}>
        <Path d={d} style={{ "--size": 1, x: d }} />
      </Link>
    )
  }`

test("the types take what is commonly written for Motion", () => {
  expect(typeErrors({ "docs/written-for-motion.tsx": WRITTEN_FOR_MOTION })).toEqual([])
})
