import { bundle } from "../measure.js"
import { BOXES, PHYSICS, SPRING } from "../parts.js"

const track = (property, from, to) => ({
  layer: "box",
  property,
  keyframes: [
    { time: 0, value: from, ease: { type: "spring", ...PHYSICS } },
    { time: 0.5, value: to },
  ],
})

const DOCUMENT = JSON.stringify({
  version: 1,
  name: "Rise",
  clips: [{ name: "rise", tracks: [track("y", 40, 0), track("opacity", 0, 1)] }],
})

const compiler = await bundle(`
  import { exportDocument } from "@/formats/export/export.ts"
  export const { code } = exportDocument(${DOCUMENT}, "player")`)
const COMPILED = new Function(`${compiler}; return contender.code`)()

const withPlayer = `
  import { play } from "keyspring/player"
  ${BOXES}
  const rise = ${COMPILED}
  export const start = () => boxes.forEach((box) => play(rise, box))`

const withPlainEffects = `
  ${BOXES}
  const [{ effects }] = ${COMPILED}.clips
  export const start = () => boxes.forEach((box) => effects.forEach(({ keyframes, timing }) => box.animate(keyframes, timing)))`

const withAnime = `
  import { animate, spring } from "animejs"
  ${BOXES}
  export const start = () => boxes.forEach((box) => animate(box, { y: [40, 0], opacity: [0, 1], ease: spring({ ${SPRING} }) }))`

const withPlay = `
  import { play } from "keyspring"
  ${BOXES}
  const rise = ${DOCUMENT}
  export const start = () => boxes.forEach((box) => play(rise, box))`

const withMotion = `
  import { animate } from "motion"
  ${BOXES}
  export const start = () => boxes.forEach((box) => animate(box, { y: [40, 0], opacity: [0, 1] }, { type: "spring", ${SPRING} }))`

const mounted = (imports, box) => `${imports}
  import { flushSync } from "react-dom"
  import { createRoot } from "react-dom/client"
  const root = createRoot(document.querySelector("#app"))
  const Box = () => ${box}
  const boxes = Array.from({ length: 300 }, (_, id) => <Box key={id} />)
  export const start = () => flushSync(() => root.render(<div id="boxes">{boxes}</div>))`

const withUseClip = mounted(
  `import { useClip } from "keyspring/react"
  const rise = ${DOCUMENT}`,
  `<div className="box" ref={useClip(rise).ref} />`,
)

const withPlayerHook = mounted(
  `import { useClip } from "keyspring/player/react"
  const rise = ${COMPILED}`,
  `<div className="box" ref={useClip(rise).ref} />`,
)

const withMotionComponent = mounted(
  `import { motion } from "motion/react"`,
  `<motion.div className="box" initial={{ opacity: 0, y: 40 }} animate={{ opacity: 1, y: 0 }} transition={{ type: "spring", ${SPRING} }} />`,
)

export const scenarios = [
  { name: "A clip in 300 calls of `play`", contenders: { Keyspring: withPlay, Motion: withMotion } },
  {
    name: "A clip in 300 `useClip` components",
    contenders: { Keyspring: withUseClip, Motion: withMotionComponent },
  },
  {
    name: "A compiled clip in 300 calls of the player",
    contenders: { Keyspring: withPlayer, plain: withPlainEffects, "anime.js": withAnime, Motion: withMotion },
  },
  {
    name: "A compiled clip in 300 of the player's `useClip`",
    contenders: { Keyspring: withPlayerHook, Motion: withMotionComponent },
  },
]
