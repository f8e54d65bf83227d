import {
  motion,
  useScroll,
  useSpring,
  useTransform,
  useVelocity,
} from "keyspring/react"
import { useRef } from "react"

/** Length: 2 to 8 screens */
const screens = 4
/** Lean: 0 to 20 ° */
const lean = 6
/** Spring: spring */
const spring = { type: "spring", stiffness: 220, damping: 32 }

const places = ["Dunes", "Lagoon", "Fjord", "Moor", "Canyon", "Delta"]

export default function Gallery() {
  const target = useRef<HTMLElement>(null)
  const { scrollYProgress } = useScroll({ target })
  const progress = useSpring(scrollYProgress, spring)
  const x = useTransform(progress, (part) => `calc(${part} * (100vw - 100%))`)
  const skewX = useTransform(useVelocity(progress), [-1, 1], [-lean, lean])
  return (
    <main ref={target} style={{ height: `${screens * 100}vh` }}>
      <style>{css}</style>
      <div className="window">
        <h1>Six landscapes</h1>
        <motion.div className="strip" style={{ x }}>
          {places.map((place, index) => {
            const hue = 70 + index * 130
            const background = `radial-gradient(90% 45% at 30% 100%, oklch(0.42 0.12 ${hue - 40}) 99%, #0000),
              radial-gradient(90% 60% at 90% 100%, oklch(0.6 0.15 ${hue - 20}) 99%, #0000),
              oklch(0.84 0.1 ${hue})`
            return (
              <motion.figure key={place} style={{ skewX, background }}>
                {place}
              </motion.figure>
            )
          })}
        </motion.div>
      </div>
    </main>
  )
}

const css = `
  .window { position: sticky; top: 0; display: grid; align-content: center;
    height: 100vh; overflow: hidden }
  h1 { margin: 0 32px 20px }
  .strip { display: flex; gap: 16px; width: max-content; padding: 0 32px }
  figure { display: grid; align-content: end; width: 200px; height: 280px;
    margin: 0; padding: 20px; border-radius: 20px; color: #fff;
    font-size: 22px; font-weight: 700 }
`
