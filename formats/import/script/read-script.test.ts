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
  expect(await notesOf(text)).toEqual(['1: "opacity" is computed, and is left out'])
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
  'import anime from "animejs"; anime({ targets: ".a", x: 9 })',
  'import { animate } from "animejs"; animate(".a", { x: 9, duration: 800 })',
])("anime.js is refused by name: %s", async (text) => {
  await expect(importText(text)).rejects.toThrow("Keyspring does not read anime.js")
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
