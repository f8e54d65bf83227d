import { createSpring } from "keyspring"
import { motion } from "keyspring/react"
import { useRef } from "react"

/** Elasticity: 0 to 1 */
const elastic = 0.25
/** Momentum */
const momentum = true
/** Power: 0.05 to 1 */
const power = 0.35
/** Glide: 0.05 to 1 s */
const timeConstant = 0.3
/** Lock direction */
const locks = false
/** Bounce: spring */
const bounce = { type: "spring", stiffness: 300, damping: 20 }

const { stiffness, damping, mass } = createSpring(bounce)

export default function VideoCall() {
  const call = useRef<HTMLDivElement>(null)
  return (
    <main>
      <style>{css}</style>
      <div ref={call} className="call">
        <i />
        <motion.div
          className="self"
          drag
          dragConstraints={call}
          dragElastic={elastic}
          dragMomentum={momentum}
          dragDirectionLock={locks}
          dragTransition={{
            power,
            timeConstant,
            bounceStiffness: stiffness / mass,
            bounceDamping: damping / mass,
          }}
          whileDrag={{ scale: 1.06, boxShadow: "0 18px 40px #0008" }}
        >
          <i />
          You
        </motion.div>
      </div>
    </main>
  )
}

const css = `
  main { display: grid; place-content: center; height: 100vh; overflow: hidden }
  .call { position: relative; width: min(80vw, 420px); height: min(70vh, 460px);
    border-radius: 20px; background: linear-gradient(160deg, #4453d6, #1c2050) }
  i { position: absolute; inset: 0; opacity: 0.3; background:
    radial-gradient(circle closest-side, #fff 98%, #0000) 50% 36% / 36% 36% no-repeat,
    radial-gradient(50% 100% at bottom, #fff 99%, #0000) bottom / 70% 32% no-repeat }
  .self { position: relative; width: 84px; height: 112px; padding: 8px 12px;
    border-radius: 20px; background: #3ddbb0; color: #0d0e12; font-weight: 600;
    box-shadow: 0 4px 12px #0004; cursor: grab; i { opacity: 0.6 } }
`
