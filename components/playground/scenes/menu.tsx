import {
  motion,
  stagger,
  type Transition,
  type Variants,
} from "keyspring/react"
import { useState } from "react"

/** Stagger: 0 to 0.2 s */
const gap = 0.05
/** From: first | center | last */
const from = "first"
/** Transition */
const transition: Transition = { type: "spring", stiffness: 320, damping: 22 }

const list: Variants = {
  closed: {
    clipPath: "inset(0% 40% 100% 40% round 16px)",
    transition: { duration: 0.25 },
  },
  open: {
    clipPath: "inset(0% 0% 0% 0% round 16px)",
    transition: {
      duration: 0.3,
      delayChildren: stagger(gap, { from, startDelay: 0.1 }),
    },
  },
}
const item: Variants = {
  closed: { opacity: 0, y: 16, transition: { duration: 0.15 } },
  open: { opacity: 1, y: 0, transition },
}
const orders = ["Newest", "Oldest", "Most liked", "Shortest", "Longest"]

export default function SortMenu() {
  const [isOpen, setOpen] = useState(false)
  const [order, setOrder] = useState(orders[0])
  const choose = (choice: string) => {
    setOrder(choice)
    setOpen(false)
  }
  return (
    <motion.main initial={false} animate={isOpen ? "open" : "closed"}>
      <style>{css}</style>
      <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Sort: {order}
        <motion.svg
          width="16"
          viewBox="0 0 16 16"
          variants={{ closed: { rotate: 0 }, open: { rotate: 180 } }}
        >
          <path d="M3 6l5 5 5-5" />
        </motion.svg>
      </button>
      <motion.ul variants={list} inert={!isOpen}>
        {orders.map((choice) => (
          <motion.li key={choice} variants={item}>
            <button onClick={() => choose(choice)}>{choice}</button>
          </motion.li>
        ))}
      </motion.ul>
    </motion.main>
  )
}

const css = `
  main { width: 240px; margin: calc(50vh - 150px) auto 0 }
  button { display: flex; justify-content: space-between; align-items: center;
    width: 100%; padding: 12px 16px; border: 0; border-radius: 12px;
    background: #7c8cff; color: #0d0e12; font: inherit; cursor: pointer }
  svg { fill: none; stroke: currentColor; stroke-width: 2 }
  ul { margin: 8px 0; padding: 6px; list-style: none;
    background: light-dark(#fff, #20232c) }
  li button { background: none; color: inherit; &:hover { background: #8882 } }
`
