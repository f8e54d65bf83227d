import { animate, anticipate, backOut, circIn, easeInOut, motionValue, stagger, transform } from "library"

const linear = { duration: 0.5, ease: "linear" }

/** With a callback for each frame Motion works out every value, where it would play a rough `linear()` of its own. */
const exact = { onUpdate() {} }

/** A scenario that plays one animation on one box. */
const one = (values, transition, style) => (stage) => animate(stage.boxes(1, style)[0], values, transition)

export const animateScenarios = {
  "default spring of x": one({ x: 200 }),
  "default spring of scale": one({ scale: 2 }),
  "default spring of scale to 0": one({ scale: 0 }),
  "default tween of opacity": one({ opacity: 0 }),
  "default keyframes": one({ x: [0, 100, 50] }),
  "a duration alone eases out": one({ x: 200, rotate: 45 }, { duration: 0.6 }),
  "times and a list of easings": one(
    { y: [0, 100, 20] },
    { duration: 1, times: [0, 0.2, 1], ease: ["easeIn", "backOut"] },
  ),
  "a Bézier curve": one({ x: 200 }, { duration: 0.7, ease: [0.2, 0.8, 0.4, 1.3] }),
  "an easing function": one({ x: 200 }, { duration: 0.7, ease: (progress) => progress ** 3 }),
  anticipate: one({ x: 200 }, { duration: 1, ease: "anticipate" }),
  circInOut: one({ x: 100 }, { duration: 0.93, ease: "circInOut", ...exact }),
  "easings as imports"({ boxes }) {
    for (const [index, box] of boxes(4).entries())
      animate(
        box,
        { x: 100 },
        { duration: 0.93, ease: [easeInOut, backOut, circIn, anticipate][index], ...exact },
      )
  },
  "times that suit only some values": one({ x: [0, 100, 50], y: 80 }, { duration: 1, times: [0, 0.2, 1] }),
  "a stiffness alone is no spring": one({ x: 100 }, { stiffness: 1000, velocity: -100 }),
  "an ease is no spring": one({ x: 100 }, { duration: 0.5, ease: "easeIn", stiffness: 100, damping: 5 }),
  "a transform starts from the element's own": one(
    { transform: "translateX(0px)" },
    linear,
    "transform: translateX(-80px)",
  ),
  "a physical spring": one({ x: 200 }, { type: "spring", stiffness: 200, damping: 12, mass: 1.5, ...exact }),
  "a spring with a velocity": one({ x: 100 }, { type: "spring", stiffness: 150, velocity: -800 }),
  "a spring thrown from its target": one(
    { x: 0 },
    { type: "spring", stiffness: 150, velocity: 800, ...exact },
  ),
  "a spring by duration": one({ x: 200 }, { type: "spring", duration: 0.7, bounce: 0.4 }),
  "a spring by visual duration": one({ x: 200 }, { type: "spring", visualDuration: 0.4, bounce: 0.25 }),
  inertia: one({ x: 1 }, { type: "inertia", velocity: 400 }),
  "inertia to a grid": one(
    { x: 1 },
    { type: "inertia", velocity: 400, timeConstant: 200, modifyTarget: (x) => Math.round(x / 100) * 100 },
  ),
  "a transition for each value": one(
    { x: 200, y: 80, opacity: 0.2 },
    { delay: 0.1, x: linear, default: { duration: 1 } },
  ),
  "repeat as a loop": one({ x: 100 }, { duration: 0.33, repeat: 2, delay: 0.1 }),
  "repeat in reverse with a pause": one(
    { x: 100 },
    { duration: 0.3, repeat: 3, repeatType: "reverse", repeatDelay: 0.1 },
  ),
  "repeat as a mirror": one(
    { x: 100 },
    { duration: 0.3, repeat: Infinity, repeatType: "mirror", repeatDelay: 0.05 },
  ),
  "a jump after a delay": one({ x: 100, opacity: 0.5 }, { duration: 0, delay: 0.32 }),
  "shown after a delay": one({ display: "block" }, { delay: 0.32 }, "display: none"),
  "a negative delay": one({ x: 100 }, { duration: 1, delay: -0.4 }),
  "null is the present value": one(
    { opacity: [null, 0.1, null, 0.8] },
    { duration: 0.8, ...exact },
    "opacity: 0.6",
  ),
  "zIndex switches at once": one({ zIndex: 5, x: 50 }, linear, "z-index: 0"),
  percentages: one({ x: "50%", width: "80%" }, linear),
  "auto height": one({ height: "auto" }, linear, "height: 0; aspect-ratio: 1"),
  "a filter": one({ filter: "blur(10px)" }, linear),
  "the origin": one({ scale: 2, originX: [0, 1], originY: [0, 0] }, linear),
  "a variable": one({ "--size": [20, 200] }, linear, "width: calc(var(--size) * 1px)"),
  transitionEnd: one({ opacity: 0, transitionEnd: { display: "none" } }, { duration: 0.32 }),
  stagger: ({ boxes }) =>
    animate(boxes(4), { x: 100 }, { ...linear, delay: stagger(0.1, { from: "center", startDelay: 0.1 }) }),
  "an eased stagger": ({ boxes }) =>
    animate(boxes(4), { x: 100 }, { ...linear, delay: stagger(0.2, { ease: "easeIn" }) }),
  "a staggered loop": ({ boxes }) =>
    animate(boxes(3), { x: [0, 50, 0] }, { duration: 0.6, repeat: Infinity, delay: stagger(0.15) }),
  "a sequence with offsets and labels"({ boxes }) {
    const [a, b, c] = boxes(3)
    animate([
      [a, { x: 100 }, { duration: 0.4 }],
      "middle",
      [b, { x: 100 }, { at: "-0.1" }],
      [c, { opacity: 0.3 }, { at: "<" }],
      [a, { x: 20 }, { at: "+0.1" }],
      [c, { x: 60 }, { at: "middle", ease: "linear" }],
    ])
  },
  "a stretched sequence"({ boxes }) {
    const all = boxes(2)
    animate(
      [
        [all, { x: 100 }, { delay: stagger(0.1) }],
        [all[0], { y: 40 }],
      ],
      { duration: 1.2, defaultTransition: { ease: "linear" } },
    )
  },
  "a new target keeps the velocity"({ boxes, at }) {
    const [box] = boxes(1)
    const spring = { type: "spring", stiffness: 100, damping: 12 }
    animate(box, { x: 100 }, spring)
    at(0.2, () => animate(box, { x: 0 }, spring))
  },
  "x and y apart"({ boxes, at }) {
    const [box] = boxes(1)
    animate(box, { x: 300 }, { duration: 1 })
    at(0.2, () => animate(box, { y: 100 }, linear))
  },
  controls({ boxes, at }) {
    const controls = animate(boxes(1), { x: 200 }, { duration: 1, ease: "linear", ...exact })
    at(0.2, () => controls.pause())
    at(0.3, () => (controls.time = 0.5))
    at(0.4, () => controls.play())
    at(0.5, () => (controls.speed = 0.5))
    at(0.9, () => controls.stop())
  },
  "complete and await"({ boxes, at, log }) {
    const controls = animate(boxes(1), { x: 200 }, { duration: 5, onComplete: () => log("complete") })
    controls.then(() => log("awaited"))
    at(0.2, () => controls.complete())
  },
  "a plain number": ({ values }) =>
    animate(10, 200, { duration: 0.8, onUpdate: (latest) => (values.count = latest) }),
  "a plain object": ({ values }) => animate(Object.assign(values, { size: 5 }), { size: 100 }, linear),
  "a motion value"({ values, log }) {
    const value = motionValue(0)
    const map = transform([0, 50, 100], [0, 200, 100])
    value.on("change", (latest) => (values.mapped = map(latest)))
    for (const event of ["animationStart", "animationComplete"]) value.on(event, () => log(event))
    animate(value, 100, linear)
  },
}
