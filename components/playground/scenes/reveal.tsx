import { motion, type Transition } from "keyspring/react"

/** Rise: 0 to 160 px */
const rise = 60
/** In view: 0 to 0.9 */
const amount = 0.4
/** Only once */
const once = false
/** Transition */
const transition: Transition = { type: "spring", stiffness: 160, damping: 18 }

const stages = [
  ["Sow", "Indoors, in the last week of March."],
  ["Prick out", "When the first true leaves show."],
  ["Pot on", "As soon as roots reach the bottom."],
  ["Harden off", "A fortnight of days outside."],
  ["Plant", "Deep, and after the last frost."],
  ["Tie in", "Every week, and pinch the side shoots."],
  ["Feed", "From the first truss onwards."],
  ["Pick", "Warm from the sun, in August."],
]

export default function Guide() {
  return (
    <main>
      <style>{css}</style>
      <h1>Growing tomatoes</h1>
      {stages.map(([title, text], index) => (
        // The section stays put, so that its card's movement cannot take it out of view again.
        <motion.section
          key={title}
          initial="hidden"
          whileInView="shown"
          viewport={{ amount, once }}
        >
          <motion.div
            variants={{
              hidden: { opacity: 0, y: rise, scale: 0.94 },
              shown: { opacity: 1, y: 0, scale: 1, transition },
            }}
          >
            <i style={{ background: `oklch(0.76 0.15 ${160 - index * 19})` }}>
              {index + 1}
            </i>
            <h2>{title}</h2>
            <p>{text}</p>
          </motion.div>
        </motion.section>
      ))}
    </main>
  )
}

const css = `
  main { max-width: 360px; margin: auto; padding: 40px 20px 20vh }
  section div { margin-top: 20px; padding: 24px; border-radius: 20px;
    background: light-dark(#fff, #20232c) }
  i { display: grid; place-content: center; width: 48px; height: 48px;
    border-radius: 50%; color: #0d0e12; font-style: normal; font-weight: 700 }
  h2 { margin: 28px 0 4px }
  p { margin: 0; opacity: 0.7 }
`
