import { expect, test } from "vitest"
import { notesOf, summary } from "../../testing/imports.ts"
import { importText } from "../import.ts"

test("each of Motion's states is a clip with its trigger", async () => {
  const text = `<motion.button className="cta" initial={{ opacity: 0 }} animate={{ opacity: 1 }} exit={{ opacity: 0 }} transition={{ duration: 0.2 }}
      whileHover={{ scale: 1.1 }} whileTap={{ scale: 0.9 }} whileInView={{ y: -4 }} viewport={{ once: true, amount: 0.5 }} />`
  expect(await summary(text)).toEqual({
    enter: { "cta opacity": "0: 0, 0.2: 1" },
    reveal: { trigger: { type: "inView", once: true, amount: 0.5 }, "cta y": "0: null, 0.2: -4" },
    hover: { trigger: { type: "hover" }, "cta scale": "0: null, 0.2: 1.1" },
    press: { trigger: { type: "press" }, "cta scale": "0: null, 0.2: 0.9" },
    exit: { trigger: { type: "manual" }, "cta opacity": "0: 1, 0.2: 0" },
  })
})

test("a choice of variants gives a clip for each", async () => {
  const text =
    'const v = { open: { x: 0 }, shut: { x: -9 } }; const Menu = ({ on }) => <motion.nav variants={v} animate={on ? "open" : "shut"} transition={{ duration: 1 }} />'
  expect(await summary(text)).toEqual({
    open: { "nav x": "0: -9, 1: 0" },
    shut: { trigger: { type: "manual" }, "nav x": "0: 0, 1: -9" },
  })
})

test("a listener gives its clip a trigger, and await puts calls in a row", async () => {
  const text =
    'button.addEventListener("click", async () => { await icon.animate({ opacity: [1, 0] }, 200).finished; icon.animate({ scale: [1, 2] }, 100) })'
  expect(await summary(text)).toEqual({
    click: {
      trigger: { type: "click", layer: "button" },
      "icon opacity": "0: 1, 0.2: 0",
      "icon scale": "0.2: 1, 0.3: 2",
    },
  })
})

test("variants need no element", async () => {
  const text =
    "const cardVariants = { hidden: { opacity: 0 }, shown: { opacity: 1, transition: { duration: 2 } } }"
  expect(await summary(text)).toEqual({ shown: { "box opacity": "0: 0, 2: 1" } })
})

test("Motion's hover, inView and scroll give their triggers", async () => {
  const text = `hover(".a", (element) => { animate(element, { opacity: 0.5 }); return () => animate(element, { opacity: 1 }) })
      inView(".b", (element) => { animate(element, { opacity: [0, 1] }) })
      scroll(animate(".c", { opacity: [0, 1] }))`
  expect(await summary(text)).toEqual({
    hover: { trigger: { type: "hover" }, "a opacity": "0: null, 0.3: 0.5" },
    inView: { trigger: { type: "inView", once: true }, "b opacity": "0: 0, 0.3: 1" },
    scroll: { trigger: { type: "scroll", source: "page" }, "c opacity": "0: 0, 0.3: 1" },
  })
})

test("a progress bar follows the scroll from its origin", async () => {
  const text =
    "const { scrollYProgress } = useScroll(); <motion.div style={{ scaleX: scrollYProgress, originX: 0 }} />"
  expect(await summary(text)).toEqual({
    scroll: {
      trigger: { type: "scroll", source: "page" },
      "box scaleX": "0: 0, 1: 1",
      "box transformOrigin": "0: 0% 50%",
    },
  })
})

test("a counted loop is a stagger", async () => {
  const { document } = await importText(
    'const dots = document.querySelectorAll(".dot"); for (let i = 0; i < 9; i++) dots[i].animate({ opacity: [0, 1] }, { duration: 9, delay: i * 50 })',
  )
  expect(document.clips[0].tracks).toMatchObject([{ layer: "dot-list", stagger: { each: 0.05 } }])
})

test("a loop has a duration of its own only if it rests between plays", async () => {
  const loop = (more) => summary(`gsap.to(".a", { x: 5, duration: 1, repeat: -1, ${more} })`)
  expect([(await loop("")).main.duration, (await loop("repeatDelay: 2")).main.duration]).toEqual([
    undefined,
    3,
  ])
})

test("GSAP 2 is read", async () => {
  const text = 'var tl; tl = new TimelineMax(); tl.to(".a", 2, { x: 5 }).add(TweenMax.to(".b", 1, { y: 5 }))'
  expect(await summary(text)).toEqual({ main: { "a x": "0: null, 2: 5", "b y": "2: null, 3: 5" } })
})

test("percent guides become tracks", async () => {
  const text =
    '[["opacity", { 0: 0, 100: 1 }, 200], ["transform", { 0: 40, 100: 0 }, 300, { valueMap: "translateX($vpx)", delay: 100 }]]'
  expect(await summary(text)).toEqual({
    enter: { "box opacity": "0: 0, 0.2: 1", "box x": "0.1: 40, 0.4: 0" },
  })
})

test("what cannot be carried over is listed by line, and the rest imports", async () => {
  const text =
    'let far = 1\nfar++\nanimate(".a", {\n x: far,\n y: 5,\n ...more }, {\n duration: 1,\n wobble: true })'
  expect(await notesOf(text)).toEqual([
    '4: "x" is computed, and is left out',
    "6: A part of this object is computed, and is left out",
    '8: The option "wobble" is left out',
  ])
  expect(await summary(text)).toEqual({ main: { "a y": "0: null, 1: 5" } })
})

test("code is never run", async () => {
  await importText(
    'globalThis.ran = true; gsap.to(".a", { x: 1, y: (globalThis.ran = 2), ease: (t) => { while (true); } })',
  )
  expect(globalThis.ran).toBeUndefined()
})

test("a value that depends on a state gives a clip for each way", async () => {
  const text =
    "const Knob = ({ on }) => <motion.b animate={{ x: on ? 40 : 0, opacity: 1 }} initial={{ opacity: fade }} transition={{ duration: 1 }} />"
  expect(await summary(text)).toMatchObject({
    enter: { "b x": "0: 0, 1: 40" },
    "enter-2": { trigger: { type: "manual" }, "b x": "0: 40, 1: 0" },
  })
  expect(await notesOf(text)).toEqual([
    expect.stringContaining("Each way is a clip"),
    '1: "opacity" is computed, and is left out',
  ])
})

test("each start() of useAnimation is a clip that goes on from the one before", async () => {
  const text = `function Box() { const controls = useAnimation()
      useEffect(() => { controls.start({ x: 100, transition: { duration: 1 } }).then(() => controls.start({ x: 20 }, { duration: 2 })) })
      return <motion.b initial={{ x: -5 }} animate={controls} /> }`
  expect(await summary(text)).toEqual({
    enter: { "b x": "0: -5, 1: 100" },
    "enter-2": { trigger: { type: "manual" }, "b x": "0: 100, 2: 20" },
  })
})

test("drawSVG draws a path that stands in for the element", async () => {
  const text =
    'gsap.fromTo("#line", { drawSVG: "50% 50%" }, { drawSVG: "10% 90%" }); gsap.from("#tick", { drawSVG: 0 })'
  expect(await summary(text)).toEqual({
    main: {
      "line pathLength": "0: 0, 0.5: 0.8",
      "line pathOffset": "0: 0.5, 0.5: 0.1",
      "tick pathLength": "0: 0, 0.5: null",
    },
  })
  expect((await importText(text)).document.layers.map(({ type }) => type)).toEqual(["path", "path"])
})

test.each([
  'anime({ targets: ".a", translateX: 9, duration: 800, easing: "linear" })',
  'import { animate } from "animejs"; animate(".a", { x: 9, duration: 800 })',
  'import { animate } from "./lib/anime.esm.js"; animate(".a", { x: 9, duration: 800 })',
  'animate(".a", { x: 9, duration: 800 })',
])("anime.js is told from Motion: %s", async (text) => {
  expect(await summary(text)).toEqual({ main: { "a x": "0: null, 0.8: 9" } })
})

test("a component that Motion made is known by its props", async () => {
  const text =
    "const Card = styled(motion.div)`color: red`; <Card initial={{ opacity: 0 }} animate={{ opacity: 1 }} />"
  expect(await summary(text)).toEqual({ enter: { "Card opacity": "0: 0, 0.3: 1" } })
})

test("ScrollTrigger.create gives its animation a trigger", async () => {
  const text =
    'const tl = gsap.timeline().to(".a", { x: 5 }); ScrollTrigger.create({ animation: tl, trigger: ".a", scrub: true })'
  expect(await summary(text)).toEqual({ main: { trigger: { type: "scroll" }, "a x": "0: null, 0.5: 5" } })
  expect(await notesOf(text)).toEqual([])
})

test.each([
  [
    "if and else",
    'function show(on) { if (on) gsap.to(".a", { x: 5 }); else gsap.to(".a", { x: 9 }) }',
    "0: null, 0.5: 5",
    "0: null, 0.5: 9",
  ],
  ["a value", 'const show = (on) => gsap.to(".a", { x: on ? 5 : 9 })', "0: 9, 0.5: 5", "0: 5, 0.5: 9"],
])("each way of a condition is a clip: %s", async (_, text, first, second) => {
  expect(await summary(text)).toEqual({
    show: { "a x": first },
    "show-2": { trigger: { type: "manual" }, "a x": second },
  })
})

test("a transition goes the same way as its target", async () => {
  const text =
    "<motion.b animate={live ? { scale: [1, 2] } : {}} transition={live ? { duration: 2, repeat: Infinity } : {}} />"
  expect(await summary(text)).toEqual({ enter: { repeat: "infinite", "b scale": "0: 1, 2: 2" } })
})

test.each([
  `function Tile() { const tile = useRef(null)
    const enter = () => gsap.to(tile.current, { scale: 2 }); const leave = () => gsap.to(tile.current, { scale: 1 })
    return <div ref={tile} className="tile" onMouseEnter={enter} onMouseLeave={leave} /> }`,
  `const tile = document.querySelector(".tile"); const tl = gsap.timeline({ paused: true }).to(tile, { scale: 2 })
    function enter() { tl.play() }
    tile.addEventListener("mouseenter", enter); tile.onmouseleave = () => tl.reverse()`,
])("handlers for entering and leaving make one hover clip", async (text) => {
  expect(Object.values(await summary(text))).toEqual([
    { trigger: { type: "hover" }, "tile scale": "0: null, 0.5: 2" },
  ])
})

test("a tween with a ScrollTrigger leaves its timeline", async () => {
  const text = 'gsap.timeline().from(".a", { x: 9, scrollTrigger: { trigger: ".a", scrub: true } })'
  expect(await summary(text)).toEqual({ main: { trigger: { type: "scroll" }, "a x": "0: 9, 0.5: null" } })
})

test("SplitText staggers its element's letters, and a list of selectors staggers all that it picks", async () => {
  const split = await importText(
    'const split = SplitText.create(".title"); gsap.from(split.chars, { y: 9, stagger: 0.1 })',
  )
  expect(split.document.clips[0].tracks).toMatchObject([
    { layer: "title", stagger: { each: 0.1, by: "letters" } },
  ])
  const page =
    '<ul class="l"><li>a<li>b</ul><ul class="r"><li>c</ul><script>gsap.from(".l li, .r li", { y: 9, stagger: 0.2 })</script>'
  const { tracks } = (await importText(page)).document.clips[0]
  expect(tracks.map(({ keyframes }) => keyframes[0].time)).toEqual([0, 0.2, 0.4])
})

test("a timeline's timeScale is applied", async () => {
  expect(await summary('gsap.timeline().to(".a", { x: 5, duration: 1 }).timeScale(2)')).toEqual({
    main: { "a x": "0: null, 0.5: 5" },
  })
})

test.each([
  ['gsap.to(".a", { opacity: 1 })', "starts from the page's CSS"],
  ['gsap.to(".a", { x: 1 }); gsap.quickTo(".a", "y")', "gsap.quickTo() is left out"],
  ['gsap.to(".a", { x: 1 }); Draggable.create(".a")', "Draggable.create() is left out"],
  ['setTimeout(() => gsap.to(".a", { x: 1 }), 500)', "cannot wait for setTimeout()"],
  ['if (wide) gsap.to(".a", { x: 1 })', "only under a condition"],
  ['while (more()) gsap.to(".a", { x: 1 })', "loop is not followed"],
  ['gsap.to(".a", { x: 1 }).seek(0.2)', "seek() is left out"],
  ['onkeydown = window.onresize = () => gsap.to(".a", { x: 1 })', '"resize"'],
  [
    'import { slide } from "./v"; <motion.p variants={slide} animate="open"><motion.b animate={{ x: 1 }} /></motion.p>',
    '"slide"',
  ],
  [
    'import { useTime } from "motion/react"; useTime(); <motion.b animate={{ x: 1 }} />',
    "useTime() is left out",
  ],
  ['animate(".a", { x: 1 }, { delay: stagger(0.1, { ease: "easeIn" }) })', '"ease" is left out'],
  ['anime({ targets: ".a", translateX: 1, round: 1 })', '"round" is left out'],
])("what is not understood gets a note: %s", async (text, words) => {
  expect((await notesOf(text)).join("\n")).toContain(words)
})

test("react-spring's hooks become springs on the elements that take them", async () => {
  const text = `import { animated, config, useSpring } from "@react-spring/web"
    export function Card() {
      const rise = useSpring({ from: { y: 30 }, to: { y: 0 }, config: { tension: 210, friction: 20 } })
      const [pop, api] = useSpring(() => ({ size: 1, config: config.wobbly }))
      return <animated.div className="card" style={rise}>
        <animated.b style={{ scale: pop.size }} onMouseEnter={() => api.start({ size: 2 })} /></animated.div> }`
  const { clips } = (await importText(text)).document
  const spring = (value, stiffness, damping) => ({ value, ease: { type: "spring", stiffness, damping } })
  expect(clips).toMatchObject([
    { tracks: [{ layer: "card", property: "y", keyframes: [spring(30, 210, 20), { value: 0 }] }] },
    {
      trigger: { type: "hover" },
      tracks: [{ layer: "b", property: "scale", keyframes: [spring(1, 180, 12), { value: 2 }] }],
    },
  ])
})

test("a step of anime.js waits for its endDelay before the next", async () => {
  const steps = "[{ value: 9, duration: 200, endDelay: 300 }, { value: 0, duration: 100 }]"
  expect(await summary(`anime({ targets: ".a", translateX: ${steps}, easing: "linear" })`)).toEqual({
    main: { "a x": "0: null, 0.2: 9, 0.5: 9, 0.6: 0" },
  })
})

test("the entrances of several Motion elements are one clip, whatever their variants are called", async () => {
  const element = (name) =>
    `<motion.p className="${name}" variants={{ out: { opacity: 0 }, ${name}: { opacity: 1 } }} initial="out" animate="${name}" />`
  const { document } = await importText(`<div>${element("first")}${element("second")}</div>`)
  expect(document.clips.map(({ tracks }) => tracks.length)).toEqual([2])
})

test.each([
  ["2 > 1", 9],
  ["1 > 2", 4],
  ["1 < 2", 9],
  ["2 <= 1", 4],
  ["2 >= 2", 9],
])("the comparison %s is worked out", async (condition, value) => {
  expect(await summary(`gsap.to(".a", { x: ${condition} ? 9 : 4, duration: 1 })`)).toEqual({
    main: { "a x": expect.stringMatching(`, 1: ${value}$`) },
  })
})

test("the boxes that stand in for a script's elements all lie on the stage", async () => {
  const tweens = [..."abcdefg"].map((name) => `gsap.to(".${name}", { x: 9 })`)
  const { layers, stage = { width: 640, height: 400 } } = (await importText(tweens.join("\n"))).document
  expect(layers).toHaveLength(7)
  for (const { style } of layers) {
    expect(style.left + style.width).toBeLessThanOrEqual(stage.width)
    expect(style.top + style.height).toBeLessThanOrEqual(stage.height)
  }
})
