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

const months = ["Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep"]
const xOf = (month: number) => 44 + month * 54
const yOf = (millimetres: number) => 180 - millimetres * 1.1

/** Every year's path has the same commands, which is what lets them morph. */
function curve(values: number[]) {
  const steps = values.slice(1).map((value, index) => {
    const middle = xOf(index + 0.5)
    return `C${middle} ${yOf(values[index])} ${middle} ${yOf(value)} ${xOf(index + 1)} ${yOf(value)}`
  })
  return `M${xOf(0)} ${yOf(values[0])}${steps.join("")}`
}

function Axes() {
  return (
    <>
      {[0, 50, 100, 150].map((level) => (
        <g key={level} transform={`translate(0 ${yOf(level)})`}>
          <path d="M44 0H368" stroke="#8883" />
          <text x="20" y="4">
            {level}
          </text>
        </g>
      ))}
      {months.map((month, index) => (
        <text key={month} x={xOf(index)} y="200">
          {month}
        </text>
      ))}
    </>
  )
}

export default function Rainfall() {
  const [[year, values], setYear] = useState(Object.entries(years)[1])
  const d = curve(values)
  const area = `${d}L368 180L44 180Z`
  const total = values.reduce((sum, value) => sum + value)
  return (
    <main>
      <style>{css}</style>
      <h2>
        <small>Rainfall, March to September</small>
        {total} mm
      </h2>
      <svg viewBox="0 0 392 208" role="img" aria-label={`Rainfall in ${year}`}>
        <linearGradient id="wash" x2="0" y2="1">
          <stop stopColor="#7c8cff88" />
          <stop offset="1" stopColor="#7c8cff00" />
        </linearGradient>
        <Axes />
        <motion.path
          fill="url(#wash)"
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
        {values.map((value, index) => (
          <motion.circle
            key={index}
            cx={xOf(index)}
            initial={{ cy: yOf(value), r: 0 }}
            animate={{ cy: yOf(value), r: 4.5 }}
            transition={{
              cy: transition,
              r: { delay: (drawing * (index + 1)) / 7, ease: "backOut" },
            }}
          />
        ))}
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
  main { width: min(84vw, 392px); margin: max(50vh - 190px, 8px) auto 0; padding: 8px 12px 16px;
    border-radius: 20px; background: light-dark(#fff, #20232c) }
  h2 { margin: 12px 20px; font-size: 30px }
  small { display: block; font-size: 13px; font-weight: 500; opacity: 0.7 }
  text { fill: currentColor; opacity: 0.65; font-size: 11px; text-anchor: middle }
  circle { fill: light-dark(#fff, #20232c); stroke: #7c8cff; stroke-width: 2.5 }
  .line { fill: none; stroke: #7c8cff; stroke-width: 3; stroke-linecap: round }
  nav { display: flex; gap: 6px; margin: 12px 20px 4px }
  button { flex: 1; padding: 8px; border: 0; border-radius: 10px; cursor: pointer;
    background: #8882; color: inherit; font: inherit }
  [aria-pressed=true] { background: #7c8cff; color: #0d0e12 }
`
