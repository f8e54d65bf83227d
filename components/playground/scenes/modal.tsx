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
  { name: "Salt marsh", length: "6 km", hue: 170 },
  { name: "Old quarry", length: "9 km", hue: 40 },
  { name: "Heather ridge", length: "14 km", hue: 300 },
]
type Walk = (typeof walks)[number]

function Parts({ name, hue }: Walk) {
  const background = `linear-gradient(135deg, oklch(0.82 0.13 ${hue}), oklch(0.55 0.18 ${hue - 50}))`
  return (
    <>
      <motion.i layoutId={`${name} picture`} style={{ background }} />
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
        {walks.map((walk) => (
          <motion.button
            key={walk.name}
            layoutId={walk.name}
            className="card"
            onClick={() => setOpen(walk)}
          >
            <Parts {...walk} />
            <motion.small layout>{walk.length}</motion.small>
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
                <motion.p layout>
                  A round of {open.length} on good paths, with a bench at the
                  halfway mark and tea at the end.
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
  .card { display: flex; align-items: center; gap: 14px; width: 280px;
    box-sizing: border-box; padding: 10px; border-radius: 20px;
    background: light-dark(#fff, #20232c) }
  i { width: 64px; height: 64px; border-radius: 12px }
  small { margin: 0 8px 0 auto; opacity: 0.7 }
  .overlay, .shade { position: fixed; inset: 0; z-index: 1 }
  .shade { background: #0009; z-index: -1 }
  [role=dialog] { flex-direction: column; width: 320px; text-align: center;
    overflow: hidden;
    i { width: 100%; height: 200px }
    b { font-size: 22px }
    p { margin: 0 12px; opacity: 0.7 }
    button { width: 100%; padding: 12px; border-radius: 12px; background: #8883 } }
`
