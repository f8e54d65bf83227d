import { AnimatePresence, motion, type Transition } from "keyspring/react"
import { useState } from "react"

/** Layout: grid | list */
const layout = "grid"
/** Enter and leave: scale | fade | slide | blur */
const effect = "scale"
/** Stagger: 0 to 0.1 s */
const gap = 0.01
/** Transition */
const transition: Transition = { type: "spring", stiffness: 380, damping: 28 }

const away = {
  scale: { opacity: 0, scale: 0.5 },
  fade: { opacity: 0 },
  slide: { opacity: 0, x: -48 },
  blur: { opacity: 0, filter: "blur(10px)" },
}[effect]
const here = { opacity: 1, scale: 1, x: 0, filter: "blur(0px)" }

export default function Swatches() {
  const [hues, setHues] = useState([20, 270, 160, 60, 210, 330, 120, 240, 0])
  const [warmOnly, setWarmOnly] = useState(false)
  const shown = hues.filter((hue) => !warmOnly || hue < 100 || hue > 320)

  const add = () => {
    let hue = (hues.length * 47) % 360
    while (hues.includes(hue)) hue++
    setHues([hue, ...hues])
  }
  const shuffle = () => {
    const ranks = new Map(hues.map((hue) => [hue, Math.random()]))
    setHues(hues.toSorted((a, b) => ranks.get(a)! - ranks.get(b)!))
  }

  return (
    <main>
      <style>{css}</style>
      <nav>
        <button onClick={add}>Add</button>
        <button onClick={shuffle}>Shuffle</button>
        <button aria-pressed={warmOnly} onClick={() => setWarmOnly(!warmOnly)}>
          Warm only
        </button>
      </nav>
      <div className={layout}>
        <AnimatePresence mode="popLayout" initial={false}>
          {shown.map((hue, index) => (
            <motion.button
              key={hue}
              layout
              initial={away}
              animate={here}
              exit={away}
              transition={{ ...transition, delay: index * gap }}
              style={{ background: `oklch(0.78 0.14 ${hue})` }}
              aria-label={`Remove hue ${hue}`}
              onClick={() => setHues(hues.filter((other) => other !== hue))}
            >
              {hue}°
            </motion.button>
          ))}
        </AnimatePresence>
      </div>
    </main>
  )
}

const css = `
  main { max-width: 360px; margin: auto; padding: 40px 20px }
  nav { display: flex; gap: 8px; margin-bottom: 20px }
  button { font: inherit; border: 0; border-radius: 12px; cursor: pointer }
  nav button { flex: 1; padding: 10px; background: #8883; color: inherit }
  nav [aria-pressed=true] { background: #7c8cff; color: #0d0e12 }
  .grid, .list { display: grid; gap: 10px; position: relative }
  .grid { grid-template-columns: repeat(3, 1fr) }
  div > button { color: #0d0e12; font-weight: 600; height: 44px }
  .grid > button { height: 100px }
`
