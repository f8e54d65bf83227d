import { SPRING } from "../parts.js"

/** 300 ids, and the same in an order in which nearly every one has moved. */
const IDS = `
  const ids = Array.from({ length: 300 }, (_, id) => id)
  const shuffled = ids.map((id) => (id * 127 + 53) % 300)`

const inReact = (imports, list, prepare = "show(ids)") => `${imports}
  import { flushSync } from "react-dom"
  import { createRoot } from "react-dom/client"
  ${IDS}
  const root = createRoot(document.querySelector("#app"))
  const show = (order) => flushSync(() => root.render(${list}))
  export const prepare = () => ${prepare}
  export const start = () => show(shuffled)`

/** Leaves every box on its way to the reverse order. */
const MID_FLIGHT = "(show(ids), void setTimeout(() => show(ids.toReversed()), 100))"

const withLayout = (from, prepare) =>
  inReact(
    `import { motion } from "${from}"`,
    `<div id="boxes">{order.map((id) => <motion.div key={id} className="box" layout transition={{ type: "spring", ${SPRING} }} />)}</div>`,
    prepare,
  )

const withFlipper = (from) =>
  inReact(
    `import { Flipped, Flipper } from "${from}"`,
    `<Flipper flipKey={order[0]} spring={{ ${SPRING} }}>
      <div id="boxes">{order.map((id) => <Flipped key={id} flipId={"box" + id}><div className="box" /></Flipped>)}</div>
    </Flipper>`,
  )

const withAutoAnimate = (from, midFlight = false) => `
  import autoAnimate from "${from}"
  ${IDS}
  document.querySelector("#app").innerHTML = '<div id="boxes">' + '<div class="box"></div>'.repeat(300) + "</div>"
  const parent = document.querySelector("#boxes")
  const boxes = [...parent.children]
  export function prepare() {
    autoAnimate(parent, { duration: 2000 })
    if (${midFlight}) setTimeout(() => parent.append(...boxes.toReversed()), 100)
  }
  export const start = () => parent.append(...shuffled.map((id) => boxes[id]))`

export const scenarios = [
  {
    name: "Shuffle with `layout`",
    contenders: { Keyspring: withLayout("keyspring/react"), Motion: withLayout("motion/react") },
  },
  {
    name: "Shuffle with `layout` in mid-flight",
    contenders: {
      Keyspring: withLayout("keyspring/react", MID_FLIGHT),
      Motion: withLayout("motion/react", MID_FLIGHT),
    },
  },
  {
    name: "Shuffle with `Flipper`",
    contenders: {
      Keyspring: withFlipper("keyspring/compat/flip-toolkit"),
      "react-flip-toolkit": withFlipper("react-flip-toolkit"),
    },
  },
  {
    name: "Shuffle with `autoAnimate`",
    contenders: {
      Keyspring: withAutoAnimate("keyspring/auto-animate"),
      AutoAnimate: withAutoAnimate("@formkit/auto-animate"),
    },
  },
  {
    name: "Shuffle with `autoAnimate` in mid-flight",
    contenders: {
      Keyspring: withAutoAnimate("keyspring/auto-animate", true),
      AutoAnimate: withAutoAnimate("@formkit/auto-animate", true),
    },
  },
]
