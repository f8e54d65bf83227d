import { AnimatePresence, motion, type Transition } from "keyspring/react"
import { useState } from "react"

/** Marker: underline | pill */
const marker = "underline"
/** Transition */
const transition: Transition = { type: "spring", stiffness: 420, damping: 30 }

const steps = {
  Day: [2, 3, 7, 9, 5, 8, 4],
  Week: [6, 8, 5, 9, 7, 3, 4],
  "This month": [4, 5, 6, 5, 8, 9, 7],
  Year: [9, 7, 5, 3, 4, 6, 8],
}

export default function Activity() {
  const [chosen, setChosen] = useState<keyof typeof steps>("Day")
  return (
    <main>
      <style>{css}</style>
      <div role="tablist">
        {(Object.keys(steps) as (typeof chosen)[]).map((tab) => (
          <button
            key={tab}
            role="tab"
            aria-selected={tab === chosen}
            onClick={() => setChosen(tab)}
          >
            {tab === chosen && (
              <motion.i
                layoutId="marker"
                className={marker}
                transition={transition}
              />
            )}
            {tab}
          </button>
        ))}
      </div>
      <AnimatePresence mode="wait" initial={false}>
        <motion.div
          key={chosen}
          role="tabpanel"
          aria-label={chosen}
          initial={{ opacity: 0, y: 8 }}
          animate={{ opacity: 1, y: 0 }}
          exit={{ opacity: 0, y: -8 }}
          transition={{ duration: 0.14 }}
        >
          {steps[chosen].map((count, day) => (
            <span key={day} style={{ height: `${count * 10}%` }} />
          ))}
        </motion.div>
      </AnimatePresence>
    </main>
  )
}

const css = `
  main { width: 300px; margin: calc(50vh - 140px) auto 0; padding: 16px;
    border-radius: 20px; background: light-dark(#fff, #20232c) }
  [role=tablist] { display: flex; isolation: isolate }
  button { position: relative; flex: auto; padding: 10px; border: 0;
    background: none; color: inherit; font: inherit; cursor: pointer }
  i { position: absolute; z-index: -1; border-radius: 10px }
  .underline { inset: auto 6px 0; height: 3px; background: #7c8cff }
  .pill { inset: 0; background: #7c8cff55 }
  [role=tabpanel] { display: flex; align-items: end; gap: 10px; height: 190px }
  span { flex: 1; border-radius: 8px;
    background: linear-gradient(#3ddbb0, #7c8cff) }
`
