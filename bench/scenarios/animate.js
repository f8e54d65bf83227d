import { BOXES, boxesOf, SPRING } from "../parts.js"

const withAnimate = (from, values, transition) => `
  import { animate } from "${from}"
  ${BOXES}
  export const start = () => void animate(boxes, ${values}, ${transition})`

const together = (from) =>
  withAnimate(from, "{ x: 100, scale: 0.5, opacity: 0.5 }", `{ type: "spring", ${SPRING} }`)

const oneByOne = (from, count) => `
  import { animate } from "${from}"
  ${boxesOf(count)}
  export function start() {
    for (const box of boxes) animate(box, { x: 100, scale: 0.5, opacity: 0.5 }, { type: "spring", ${SPRING} })
  }`

const apart = (from) =>
  withAnimate(
    from,
    "{ x: 100, y: 50 }",
    `{ x: { type: "spring", ${SPRING} }, y: { duration: 2, ease: "easeInOut" } }`,
  )

/** The least that a page can do: the browser's own call, with the easing made beforehand. */
const plain = `
  import { createSpring } from "keyspring"
  ${BOXES}
  const spring = createSpring({ ${SPRING} })
  const timing = { duration: spring.duration * 1000, easing: spring.linear(), fill: "both" }
  const keyframes = { transform: ["none", "translateX(100px) scale(0.5)"], opacity: [1, 0.5] }
  export const start = () => boxes.forEach((box) => box.animate(keyframes, timing))`

const gsap = `
  import gsap from "gsap"
  ${BOXES}
  export const start = () => void gsap.to(boxes, { x: 100, scale: 0.5, opacity: 0.5, duration: 2, ease: "elastic.out" })`

const anime = `
  import { animate, spring } from "animejs"
  ${BOXES}
  export const start = () => void animate(boxes, { x: 100, scale: 0.5, opacity: 0.5, ease: spring({ ${SPRING} }) })`

const mount = (from) => `
  import { motion } from "${from}"
  import { flushSync } from "react-dom"
  import { createRoot } from "react-dom/client"
  const root = createRoot(document.querySelector("#app"))
  const box = (_, id) => (
    <motion.div key={id} className="box" initial={{ opacity: 0, y: 40 }} animate={{ opacity: 1, y: 0 }} transition={{ type: "spring", ${SPRING} }} />
  )
  export const start = () => flushSync(() => root.render(<div id="boxes">{Array.from({ length: 300 }, box)}</div>))`

export const scenarios = [
  {
    name: "Spring on x, scale and opacity",
    contenders: {
      Keyspring: together("keyspring"),
      Motion: together("motion"),
      GSAP: gsap,
      "anime.js": anime,
      plain,
    },
  },
  {
    name: "The same in 300 calls",
    contenders: { Keyspring: oneByOne("keyspring", 300), Motion: oneByOne("motion", 300) },
  },
  {
    name: "The same on one box",
    contenders: { Keyspring: oneByOne("keyspring", 1), Motion: oneByOne("motion", 1) },
  },
  {
    name: "x on a spring, y on a tween",
    contenders: { Keyspring: apart("keyspring"), Motion: apart("motion") },
  },
  {
    name: "Mount `motion` elements",
    contenders: { Keyspring: mount("keyspring/react"), Motion: mount("motion/react") },
  },
]
