import { useAutoAnimate } from "keyspring/auto-animate/react"
import { useState } from "react"

/** Duration: 100 to 1000 ms */
const duration = 350
/** Bounce: 0 to 0.6 */
const bounce = 0.15

const questions = [
  ["How long does delivery take?", "Two working days, or three to an island."],
  [
    "Can I send something back?",
    "Within 30 days, for any reason. The label is in the box, and we pay the postage.",
  ],
  [
    "Do you repair old pieces?",
    "Yes, for as long as we make the parts, which so far is all of them.",
  ],
  ["Is there a shop?", "On the harbour, from Tuesday to Saturday."],
]

function Question({ question, answer }: Record<string, string>) {
  const [isOpen, setOpen] = useState(false)
  // This one line animates the answer, and the height around it.
  const [ref] = useAutoAnimate<HTMLElement>({ duration, spring: { bounce } })
  return (
    <section ref={ref}>
      <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {question}
      </button>
      {isOpen && <p>{answer}</p>}
    </section>
  )
}

export default function Questions() {
  return (
    <main>
      <style>{css}</style>
      <h2>Questions</h2>
      {questions.map(([question, answer]) => (
        <Question key={question} question={question} answer={answer} />
      ))}
    </main>
  )
}

const css = `
  main { max-width: 380px; margin: auto; padding: 18vh 20px 40px }
  section { margin-top: 8px; border-radius: 14px; overflow: hidden;
    background: light-dark(#fff, #20232c) }
  button { display: flex; justify-content: space-between; width: 100%;
    padding: 16px; border: 0; background: none; color: inherit;
    font: inherit; font-weight: 600; cursor: pointer }
  button::after { content: "+" / ""; color: #7c8cff; scale: 1.4 }
  [aria-expanded=true]::after { content: "−" / "" }
  p { margin: 0; padding: 0 16px 16px; opacity: 0.7 }
`
