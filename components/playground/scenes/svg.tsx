import { motion, type Transition } from "keyspring/react"
import { useState } from "react"

/** Drawing: 0.2 to 3 s */
const drawing = 1.2
/** Morph */
const transition: Transition = { type: "spring", stiffness: 160, damping: 16 }

const years = {
  2023: [30, 42, 38, 60, 52, 74, 66],
  2024: [70, 48, 82, 64, 100, 88, 118],
  2025: [110, 124, 86, 96, 58, 78, 44],
}

/** Every year's path has the same commands, which is what lets them morph. */
function curve(values: number[]) {
  const steps = values.slice(1).map((value, index) => {
    const x = 20 + index * 44
    return `C${x + 22} ${150 - values[index]} ${x + 22} ${150 - value} ${x + 44} ${150 - value}`
  })
  return `M20 ${150 - values[0]}${steps.join("")}`
}

export default function Rainfall() {
  const [[year, values], setYear] = useState(Object.entries(years)[1])
  const d = curve(values)
  const area = `${d}L284 160L20 160Z`
  return (
    <main>
      <style>{css}</style>
      <h2>Rainfall</h2>
      <svg viewBox="0 0 304 160" role="img" aria-label={`Rainfall in ${year}`}>
        <motion.path
          fill="#7c8cff33"
          initial={{ d: area, opacity: 0 }}
          animate={{ d: area, opacity: 1 }}
          transition={{
            d: transition,
            opacity: { delay: drawing, duration: 0.4 },
          }}
        />
        <motion.path
          className="line"
          initial={{ d, pathLength: 0 }}
          animate={{ d, pathLength: 1 }}
          transition={{
            d: transition,
            pathLength: { duration: drawing, ease: "easeInOut" },
          }}
        />
        <motion.circle
          cx={284}
          fill="#3ddbb0"
          initial={{ cy: 150 - values[6], r: 0 }}
          animate={{ cy: 150 - values[6], r: 6 }}
          transition={{
            cy: transition,
            r: { delay: drawing, ease: "backOut" },
          }}
        />
      </svg>
      <nav>
        {Object.entries(years).map((entry) => (
          <button
            key={entry[0]}
            aria-pressed={entry[0] === year}
            onClick={() => setYear(entry)}
          >
            {entry[0]}
          </button>
        ))}
      </nav>
    </main>
  )
}

const css = `
  main { width: 304px; margin: calc(50vh - 150px) auto 0; padding: 8px 12px 16px;
    border-radius: 20px; background: light-dark(#fff, #20232c) }
  h2 { margin: 12px 20px }
  .line { fill: none; stroke: #7c8cff; stroke-width: 3; stroke-linecap: round }
  nav { display: flex; gap: 6px; margin: 12px 20px 4px }
  button { flex: 1; padding: 8px; border: 0; border-radius: 10px; cursor: pointer;
    background: #8882; color: inherit; font: inherit }
  [aria-pressed=true] { background: #7c8cff; color: #0d0e12 }
`
