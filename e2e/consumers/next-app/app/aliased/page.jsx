// A server component that was written for Motion.
import * as motion from "motion/react-client"
import { Counter } from "./counter.jsx"

export default function Aliased() {
  return (
    <motion.h1 initial={{ x: 0 }} animate={{ x: 80 }}>
      <Counter />
    </motion.h1>
  )
}
