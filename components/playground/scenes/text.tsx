import {
  motion,
  stagger,
  type Transition,
  type Variants,
} from "keyspring/react"
import { useState } from "react"

/** Split by: words | letters */
const unit = "words"
/** Effect: rise | blur | flip */
const effect = "rise"
/** Stagger: 0 to 0.2 s */
const gap = 0.07
/** Transition */
const transition: Transition = {
  duration: 0.8,
  ease: "cubic-bezier(0.16, 1, 0.3, 1)",
}

const headline = "Good motion explains what just happened."
const split = {
  words: (word: string) => [word],
  letters: (word: string) => [...word],
}[unit]

const piece: Variants = {
  hidden: {
    rise: { y: "110%" },
    blur: { opacity: 0, filter: "blur(12px)" },
    flip: { opacity: 0, rotateX: -90 },
  }[effect],
  shown: { y: "0%", opacity: 1, filter: "blur(0px)", rotateX: 0, transition },
}

export default function Headline() {
  const [take, setTake] = useState(0)
  return (
    <main className={effect}>
      <style>{css}</style>
      <motion.h1
        key={take}
        aria-label={headline}
        initial="hidden"
        animate="shown"
        transition={{ delayChildren: stagger(gap) }}
      >
        {headline.split(" ").map((word) => (
          <span key={word} className="word" aria-hidden>
            {split(word).map((text, index) => (
              <motion.span key={index} variants={piece}>
                {text}
              </motion.span>
            ))}
          </span>
        ))}
      </motion.h1>
      <button onClick={() => setTake(take + 1)}>Replay</button>
    </main>
  )
}

const css = `
  main { display: grid; place-content: center; justify-items: start;
    height: 100vh; padding: 0 32px }
  h1 { max-width: 400px; font-size: min(46px, 10.5vw); line-height: 1.15; letter-spacing: -0.03em }
  span { display: inline-block; vertical-align: top }
  .word { margin-right: 0.24em; perspective: 400px }
  .word:nth-child(2) { color: light-dark(#4453d6, #7c8cff) }
  .rise .word { clip-path: inset(0 -0.1em -0.05em) }
  button { padding: 10px 18px; border: 0; border-radius: 12px; cursor: pointer;
    background: #8883; color: inherit; font: inherit }
`
