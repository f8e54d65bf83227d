import { viewTransition } from "keyspring"
import { useState } from "react"
import { flushSync } from "react-dom"

/** Transition */
const transition = { type: "spring", stiffness: 240, damping: 24 } as const

const planets = [
  { name: "Mercury", text: "A year of 88 days.", hue: 70 },
  { name: "Earth", text: "Mostly water, so far inhabited.", hue: 210 },
  { name: "Mars", text: "Two small moons and much rust.", hue: 30 },
  { name: "Neptune", text: "The fastest winds of them all.", hue: 265 },
]
type Planet = (typeof planets)[number]

function Globe({ name, hue }: Planet) {
  const background = `radial-gradient(circle at 32% 28%, oklch(0.88 0.09 ${hue}), oklch(0.42 0.15 ${hue}) 80%)`
  return <i id={name} style={{ background }} />
}

export default function Planets() {
  const [open, setOpen] = useState<Planet>()
  const go = (next: Planet | undefined, { name }: Planet) =>
    viewTransition(() => flushSync(() => setOpen(next)), {
      ...transition,
      shared: { globe: `#${name}` },
    })
  return (
    <main>
      <style>{css}</style>
      {open ? (
        <article>
          <Globe {...open} />
          <h1>{open.name}</h1>
          <p>{open.text}</p>
          <button autoFocus onClick={() => go(undefined, open)}>
            All planets
          </button>
        </article>
      ) : (
        planets.map((planet) => (
          <button key={planet.name} onClick={() => go(planet, planet)}>
            <Globe {...planet} />
            {planet.name}
          </button>
        ))
      )}
    </main>
  )
}

const css = `
  main { display: grid; grid-template-columns: 140px 140px; gap: 12px;
    place-content: center; min-height: 100vh; text-align: center }
  button { padding: 20px; border: 0; border-radius: 20px; cursor: pointer;
    background: light-dark(#fff, #20232c); color: inherit; font: inherit }
  i { display: block; width: 72px; aspect-ratio: 1; margin: 0 auto 12px;
    border-radius: 50% }
  article { grid-column: span 2;
    i { width: 220px }
    button { padding: 10px 18px } }
  p { margin: -8px 0 24px; opacity: 0.7 }
`
