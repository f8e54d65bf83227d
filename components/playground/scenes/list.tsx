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

// One name for each thirty degrees of hue.
const names =
  "Rose Coral Amber Honey Olive Fern Jade Lagoon Sky Iris Violet Orchid"
const nameOf = (hue: number) => names.split(" ")[Math.floor(hue / 30)]

export default function Swatches() {
  const [hues, setHues] = useState([30, 270, 160, 60, 210, 330, 120, 240, 0])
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
      <h2>
        Paint box <small>{shown.length} colours</small>
      </h2>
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
              style={{ color: `oklch(0.74 0.16 ${hue})` }}
              aria-label={`Remove hue ${hue}`}
              onClick={() => setHues(hues.filter((other) => other !== hue))}
            >
              <motion.i layout />
              <motion.b layout="position">{nameOf(hue)}</motion.b>
              <motion.small layout="position">{hue}°</motion.small>
            </motion.button>
          ))}
        </AnimatePresence>
      </div>
    </main>
  )
}

const css = `
  main { max-width: 380px; margin: auto; padding: 20px }
  h2 { display: flex; justify-content: space-between; align-items: baseline }
  small { color: light-dark(#596073, #9096a6); font-size: 13px; font-weight: 400 }
  nav { display: flex; gap: 8px; margin-bottom: 16px }
  button { font: inherit; border: 0; border-radius: 12px; cursor: pointer }
  nav button { flex: 1; padding: 10px; background: #8883; color: inherit }
  nav [aria-pressed=true] { background: #7c8cff; color: #0d0e12 }
  .grid, .list { display: grid; gap: 10px; position: relative }
  .grid { grid-template-columns: repeat(3, 1fr) }
  div > button { display: flex; flex-wrap: wrap; align-items: center; gap: 8px;
    padding: 6px; border-radius: 16px; background: light-dark(#fff, #20232c);
    box-shadow: 0 1px 3px #0002 }
  i { width: 32px; height: 32px; border-radius: 11px;
    background: radial-gradient(circle at 100% 0, #fff5 30%, #0000 31%),
      radial-gradient(circle at 0 130%, #0002 45%, #0000 46%), currentColor }
  b { padding-left: 4px; color: light-dark(#181a21, #e6e8ee); font-size: 14px }
  div small { margin: 0 4px 0 auto; font-size: 12px }
  .grid > button { gap: 6px 0; padding-bottom: 9px }
  .grid i { width: 100%; height: 72px }
`
