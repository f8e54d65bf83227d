import {
  AnimatePresence,
  motion,
  MotionConfig,
  type Transition,
} from "keyspring/react"
import { useState } from "react"

/** Transition */
const transition: Transition = { type: "spring", stiffness: 300, damping: 28 }

const walks = [
  {
    name: "Salt marsh",
    km: 6,
    climb: 20,
    hue: 190,
    ridge: "0 52 30 47 62 53 100 48",
  },
  {
    name: "Old quarry",
    km: 9,
    climb: 180,
    hue: 55,
    ridge: "0 36 26 36 34 50 64 50 72 30 100 30",
  },
  {
    name: "Heather ridge",
    km: 14,
    climb: 640,
    hue: 320,
    ridge: "0 54 30 22 46 40 60 30 100 56",
  },
]
type Walk = (typeof walks)[number]

function Parts({ name, hue, ridge }: Walk) {
  const tone = (light: number, shift: number) =>
    `oklch(${light} 0.11 ${hue - shift})`
  const background = `linear-gradient(${tone(0.78, 0)}, ${tone(0.92, -40)})`
  return (
    <>
      <motion.i layoutId={`${name} picture`} style={{ background }}>
        <svg viewBox="0 0 100 70" aria-hidden>
          <circle cx="78" cy="18" r="7" fill="#fffbeb" />
          <polygon points={`${ridge} 100 70 0 70`} fill={tone(0.56, 20)} />
          <path d="M0 60Q25 50 50 60T100 58V70H0Z" fill={tone(0.38, 35)} />
        </svg>
      </motion.i>
      <motion.b layoutId={`${name} title`}>{name}</motion.b>
    </>
  )
}

export default function Walks() {
  const [open, setOpen] = useState<Walk>()
  const close = () => setOpen(undefined)
  return (
    <MotionConfig transition={transition}>
      <style>{css}</style>
      <main onKeyDown={({ key }) => key === "Escape" && close()}>
        <h2>Walks near you</h2>
        {walks.map((walk) => (
          <motion.button
            key={walk.name}
            layoutId={walk.name}
            className="card"
            onClick={() => setOpen(walk)}
          >
            <Parts {...walk} />
            <motion.small layout>{walk.km} km</motion.small>
          </motion.button>
        ))}
        <AnimatePresence>
          {open && (
            <div className="overlay">
              <motion.div
                className="shade"
                initial={{ opacity: 0 }}
                animate={{ opacity: 1 }}
                exit={{ opacity: 0 }}
                onClick={close}
              />
              <motion.div
                layoutId={open.name}
                className="card"
                role="dialog"
                aria-label={open.name}
              >
                <Parts {...open} />
                <motion.ul layout>
                  <li>{open.km} km</li>
                  <li>{open.climb} m of climb</li>
                  <li>{Math.round(open.km / 4)} hours</li>
                </motion.ul>
                <motion.p layout>
                  A round on good paths, with a bench at the halfway mark and
                  tea at the end.
                </motion.p>
                <motion.button layout autoFocus onClick={close}>
                  Close
                </motion.button>
              </motion.div>
            </div>
          )}
        </AnimatePresence>
      </main>
    </MotionConfig>
  )
}

const css = `
  main, .overlay { display: grid; place-content: center; gap: 10px }
  main { min-height: 100vh }
  button { border: 0; color: inherit; font: inherit; cursor: pointer }
  .card { display: flex; align-items: center; gap: 14px; width: 340px;
    box-sizing: border-box; padding: 10px; border-radius: 20px;
    background: light-dark(#fff, #20232c); box-shadow: 0 1px 3px #0002 }
  h2 { margin: 0 4px 4px }
  i { width: 100px; aspect-ratio: 10 / 7; border-radius: 12px; overflow: hidden }
  svg { display: block }
  small { margin: 0 8px 0 auto; opacity: 0.7 }
  .overlay, .shade { position: fixed; inset: 0; z-index: 1 }
  .shade { background: #0009; z-index: -1 }
  [role=dialog] { flex-direction: column; width: 356px; text-align: center;
    overflow: hidden;
    i { width: 100% }
    ul { display: flex; gap: 6px; margin: 0; padding: 0; list-style: none }
    li { padding: 4px 10px; border-radius: 12px; background: #8882; font-size: 13px }
    b { font-size: 22px }
    p { margin: 0 12px; opacity: 0.7 }
    button { width: 100%; padding: 12px; border-radius: 12px; background: #8883 } }
`
