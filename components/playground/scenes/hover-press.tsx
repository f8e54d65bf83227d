import { motion, MotionConfig, type Transition } from "keyspring/react"
import { useState } from "react"

/** Hovered: 1 to 1.5 */
const hovered = 1.12
/** Pressed: 0.5 to 1 */
const pressed = 0.88
/** Transition */
const transition: Transition = { type: "spring", stiffness: 500, damping: 16 }

const gestures = {
  whileHover: { scale: hovered },
  whileFocus: { scale: hovered },
  whileTap: { scale: pressed },
}
const heart = "M12 20C2 13 2 5 8 5c2 0 3 1 4 3c1-2 2-3 4-3c6 0 6 8-4 15Z"
const play = "M7 5L13 8.5L13 15.5L7 19ZM13 8.5L19 12L19 12L13 15.5Z"
const pause = "M6 5L10 5L10 19L6 19ZM14 5L18 5L18 19L14 19Z"

export default function Player() {
  const [isPlaying, setPlaying] = useState(false)
  const [isLiked, setLiked] = useState(false)
  return (
    <MotionConfig transition={transition}>
      <style>{css}</style>
      <main>
        <motion.figure whileHover="lifted">
          <motion.div variants={{ lifted: { y: -8, rotate: -3 } }} />
          <figcaption>
            <b>Low tide</b> Evening recordings
          </figcaption>
        </motion.figure>
        <motion.button
          {...gestures}
          className="main"
          aria-label={isPlaying ? "Pause" : "Play"}
          onClick={() => setPlaying(!isPlaying)}
        >
          <svg viewBox="0 0 24 24">
            <motion.path
              initial={false}
              animate={{ d: isPlaying ? pause : play }}
              transition={{ duration: 0.2 }}
            />
          </svg>
        </motion.button>
        <motion.button
          {...gestures}
          aria-label="Like"
          aria-pressed={isLiked}
          onClick={() => setLiked(!isLiked)}
        >
          <svg viewBox="0 0 24 24">
            <motion.path
              d={heart}
              initial={false}
              animate={{ fill: isLiked ? "#ff6b81" : "#9096a6" }}
            />
          </svg>
        </motion.button>
      </main>
    </MotionConfig>
  )
}

const css = `
  main { display: grid; grid-template-columns: 134px 64px; gap: 20px 12px;
    place-content: center; height: 100vh }
  figure { grid-column: span 2; margin: 0 }
  figure div { height: 210px; margin-bottom: 16px; border-radius: 20px;
    background: radial-gradient(circle at 50% 62%, #ffc266 22%, #0000 22.5%)
      top / 100% 62% no-repeat, linear-gradient(#7c8cff, #ff6b81 62%, #2c3380 0) }
  b { display: block; font-size: 18px }
  button { display: grid; place-content: center; height: 56px; border: 0;
    border-radius: 28px; background: #8883; cursor: pointer }
  .main { background: #7c8cff; fill: #0d0e12 }
  svg { width: 26px }
`
