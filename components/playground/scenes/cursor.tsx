import { Cursor } from "keyspring/react"
import { useState } from "react"

/** Follow: spring */
const spring = { type: "spring", stiffness: 300, damping: 24 }
/** Size: 16 to 80 px */
const size = 32

const works = ["Harbour", "Salt flats", "Night train", "Orchard"]

export default function Portfolio() {
  const [hovered, setHovered] = useState(-1)
  const diameter = hovered < 0 ? size : 110
  return (
    <main>
      <style>{css}</style>
      {works.map((name, index) => (
        <h2
          key={name}
          onPointerEnter={() => setHovered(index)}
          onPointerLeave={() => setHovered(-1)}
        >
          {name}
        </h2>
      ))}
      <Cursor
        className="ring"
        spring={spring}
        initial={false}
        animate={{
          width: diameter,
          height: diameter,
          backgroundColor: `oklch(0.76 0.14 ${200 + hovered * 50} / ${hovered < 0 ? 0 : 0.9})`,
        }}
      >
        {hovered >= 0 && "View"}
      </Cursor>
      <Cursor className="dot" spring={false} />
    </main>
  )
}

const css = `
  main { display: grid; place-content: center; min-height: 100vh; cursor: none }
  h2 { margin: 0; padding: 10px 0; font-size: 44px; letter-spacing: -0.03em }
  .ring { display: grid; place-content: center; border: 1.5px solid #7c8cff;
    border-radius: 50%; color: #0d0e12; font-weight: 600 }
  .dot { width: 6px; height: 6px; border-radius: 50%; background: currentColor }
`
