import { AnimateNumber, Ticker, type Transition } from "keyspring/react"
import { useState } from "react"

/** Velocity: -200 to 200 px/s */
const velocity = 50
/** Hovered: 0 to 1 */
const hoverFactor = 0.2
/** Roll */
const transition: Transition = { type: "spring", stiffness: 140, damping: 20 }

const prices = { Apples: 2.4, Honey: 8.75, Rye: 3.9, Cheese: 12.5, Cider: 5.2 }
const euros = { style: "currency", currency: "EUR" } as const

export default function Market() {
  const [total, setTotal] = useState(94.6)
  const items = Object.entries(prices).map(([name, price]) => (
    <button key={name} onClick={() => setTotal(total + price)}>
      {name} <b>+{price.toFixed(2)}</b>
    </button>
  ))
  return (
    <main>
      <style>{css}</style>
      <p>Your basket</p>
      <AnimateNumber
        className="total"
        locales="en"
        format={euros}
        transition={transition}
      >
        {total}
      </AnimateNumber>
      <Ticker
        className="stall"
        items={items}
        velocity={velocity}
        hoverFactor={hoverFactor}
      />
      <button onClick={() => setTotal(0)}>Empty it</button>
    </main>
  )
}

const css = `
  main { display: flex; flex-direction: column; align-items: center;
    justify-content: center; height: 100vh }
  p { margin: 0; opacity: 0.7 }
  .total { font-size: 64px; font-weight: 700; line-height: 1.2 }
  .stall { width: 100%; margin: 32px 0;
    mask: linear-gradient(90deg, #0000, #000 15% 85%, #0000) }
  button { padding: 12px 18px; border: 0; border-radius: 24px; cursor: pointer;
    background: light-dark(#fff, #20232c); color: inherit; font: inherit }
  b { color: light-dark(#06755a, #3ddbb0) }
`
