import {
  motion,
  useReducedMotion,
  useScroll,
  useSpring,
  useTransform,
} from "keyspring/react"

/** Depth: 0 to 1 */
const depth = 0.7
/** Progress bar: spring */
const spring = { type: "spring", stiffness: 200, damping: 30 }

const ridges = [
  ["#8f9bff", "M0 55L18 35L34 50L56 22L78 48L100 34V100H0Z"],
  ["#5562d9", "M0 62L22 50L42 64L66 46L100 66V100H0Z"],
  ["#2c3380", "M0 80L26 66L52 80L80 68L100 76V100H0Z"],
]

function Ridge({ index }: { index: number }) {
  const { scrollY } = useScroll()
  // The further away it is, the more of the scrolling it undoes.
  const lag = useReducedMotion() ? 0 : depth * (1 - (index + 1) / ridges.length)
  const y = useTransform(scrollY, (scrolled) => scrolled * lag)
  const [fill, d] = ridges[index]
  return (
    <motion.svg viewBox="0 0 100 100" preserveAspectRatio="none" style={{ y }}>
      <path d={d} fill={fill} />
    </motion.svg>
  )
}

export default function Article() {
  const { scrollY, scrollYProgress } = useScroll()
  const scaleX = useSpring(scrollYProgress, spring)
  const opacity = useTransform(scrollY, [0, 220], [1, 0])
  return (
    <main>
      <style>{css}</style>
      <motion.div className="progress" style={{ scaleX, originX: 0 }} />
      <header>
        <motion.h1 style={{ opacity }}>Three ridges</motion.h1>
        {ridges.map((_, index) => (
          <Ridge key={index} index={index} />
        ))}
      </header>
      {["Dawn", "The first col", "Noon", "Scree", "The hut"].map((title) => (
        <section key={title}>
          <h2>{title}</h2>
          <p>
            The path climbs through larch and then leaves the trees behind. What
            looked like one wall from the valley comes apart into ridges, each
            paler than the last, and each slower to move as we walk.
          </p>
        </section>
      ))}
    </main>
  )
}

const css = `
  .progress { position: fixed; inset: 0 0 auto; z-index: 1; height: 5px;
    background: #3ddbb0 }
  header { position: relative; height: 80vh; overflow: hidden;
    background: linear-gradient(#ffd9a0, #ff9eb0 70%) }
  h1 { margin: 0; padding-top: 9vh; text-align: center; font-size: 40px;
    color: #1c2050 }
  svg { position: absolute; inset: 0; width: 100%; height: 100% }
  section { max-width: 400px; margin: 56px auto; padding: 0 24px }
  p { line-height: 1.7; opacity: 0.7 }
`
