import { Wiggle } from "keyspring/react"
import { useState } from "react"

/** Shift: 0 to 12 px */
const shift = 1.5
/** Rotation: 0 to 20 ° */
const rotation = 4
/** Duration: 0.2 to 3 s */
const duration = 0.5
/** Precision: 0.05 to 0.5 */
const precision = 0.2
/** Seed: 1 to 50 */
const seed = 1

const apps = [
  "Mail",
  "Maps",
  "Notes",
  "Music",
  "Photos",
  "Clock",
  "Books",
  "Files",
  "Tides",
]

export default function HomeScreen() {
  const [isEditing, setEditing] = useState(true)
  return (
    <main>
      <style>{css}</style>
      {apps.map((app, index) => (
        <Wiggle
          key={app}
          active={isEditing}
          horizontal={shift}
          vertical={shift}
          rotation={rotation}
          duration={duration}
          precision={precision}
          seed={`${seed} ${app}`}
        >
          <figure>
            <i style={{ background: `oklch(0.76 0.14 ${index * 40})` }}>
              {app[0]}
            </i>
            {app}
          </figure>
        </Wiggle>
      ))}
      <button onClick={() => setEditing(!isEditing)}>
        {isEditing ? "Done" : "Edit"}
      </button>
    </main>
  )
}

const css = `
  main { display: grid; grid-template-columns: repeat(3, 68px); gap: 20px 28px;
    place-content: center; min-height: 100vh }
  figure { margin: 0; text-align: center; font-size: 12px }
  i { display: grid; place-content: center; height: 68px; margin-bottom: 6px;
    border-radius: 18px; color: #0d0e12; font-size: 28px; font-style: normal;
    font-weight: 700 }
  button { grid-column: span 3; padding: 10px; border: 0; border-radius: 12px;
    background: #8883; color: inherit; font: inherit; cursor: pointer }
`
