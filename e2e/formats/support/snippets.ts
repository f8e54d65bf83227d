// Code as people write it. The page that it runs in has `.a`, `.b`, and a `.list` of three `.item`s.

export const CSS_SNIPPETS = {
  "missing ends": "@keyframes k { 40% { opacity: .2; translate: 50px } } .a { animation: k 1s both }",
  "an end that omits a property":
    "@keyframes k { from { opacity: 0; width: 20px } 50% { width: 300px } to { opacity: .5 } } .a { animation: .8s ease-in both k }",
  "the rule's own value": ".a { opacity: .1; animation: k 1s forwards } @keyframes k { to { opacity: 1 } }",
  "repeated and unordered offsets": `@keyframes k { 100% { transform: translateX(90px) } 50%, 20% { transform: translateX(-40px); animation-timing-function: steps(3) }
    50% { opacity: .3 } 20% { transform: translateX(10px) } 0% { animation-timing-function: linear } } .a { animation: k 1s both }`,
  "longhands and lists": `@keyframes one { to { rotate: .25turn } } @keyframes two { to { scale: 1.5 .5 } }
    .a { animation-name: one, two; animation-duration: 700ms; animation-timing-function: linear, ease-out; animation-delay: 0s, .2s; animation-fill-mode: both }`,
  "a delay before repeats":
    "@keyframes k { to { translate: 0 80px } } .a { animation: k .4s ease-in .3s 3 alternate both }",
  "a negative delay":
    "@keyframes k { from { opacity: 0 } to { transform: rotate(1rad) } } .a { animation: k 1s -.35s both }",
  "a negative delay in a loop":
    "@keyframes k { 50% { transform: scale(.4) } } .a { animation: k 1s ease-in-out -.16s infinite }",
  "part of a play": "@keyframes k { to { translate: 120px } } .a { animation: k .5s 2.5 alternate both }",
  reversed:
    "@keyframes k { 30% { translate: 120px; animation-timing-function: steps(4) } 70% { translate: -20px } } .a { animation: k 1s cubic-bezier(.1,.9,.4,1.4) 2 alternate-reverse both }",
  "variables and sums": `:root { --time: 400ms; --far: 30px } @keyframes k { to { transform: translate(calc(var(--far) * -2), var(--down, 10%)) rotate(calc(1turn / 8)) } }
    .a { --far: 45px; animation: k calc(var(--time) * 2) var(--ease, ease-out) both }`,
  "upper case, minified, with comments":
    "@KEYFRAMES Up{FROM{TRANSFORM:TranslateY(40PX)/*x*/ROTATE(10DEG);OPACITY:0}TO{TRANSFORM:NONE}}.a{ANIMATION:Up .6S EASE-IN BOTH}",
  "prefixed copies": `@keyframes k { to { -webkit-transform: scale(3); transform: scale(1.4) } } @-webkit-keyframes k { to { -webkit-transform: scale(3) } }
    .a { -webkit-animation: k 5s; animation: k .5s both }`,
  "nesting, layers and media": `@layer motion { @keyframes k { to { translate: 60px } } } @media screen { .list { & .item:first-child { animation: k 2s both; @supports (color: red) { animation-duration: .5s } } } }
    @media (prefers-reduced-motion: reduce) { .list .item:first-child { animation: none } }`,
  "a turn before a move":
    "@keyframes k { from { transform: rotate(0) translateX(80px) } to { transform: rotate(270deg) translateX(20px) } } .a { animation: k 1s linear both }",
  "unlike lists":
    "@keyframes k { 0% { transform: translateX(50px) } 50% { transform: scale(.5) } to { transform: rotate(170deg) } } .a { animation: k 1s both }",
  "unlike lists the long way round":
    "@keyframes k { 0% { transform: translateX(50px) } to { transform: rotate(300deg) } } .a { animation: k 1s both }",
  "an uneven scale before a turn":
    "@keyframes k { to { transform: scale(1.5, .5) rotate(60deg) } } .a { animation: k 1s both; transform-origin: top left }",
  "transform beside rotate":
    "@keyframes k { to { transform: translateX(70px); rotate: 80deg } } .a { animation: k 1s both }",
  perspective:
    "@keyframes k { from { transform: perspective(500px) rotateY(70deg) } to { transform: perspective(500px) rotateY(0) } } .a { animation: k 1s both }",
  "a variable without a type":
    "@keyframes k { from { --w: 50px } to { --w: 300px } } main .a { width: var(--w); animation: k 1s ease-in both }",
  "a variable with a type": `@property --d { syntax: "<length>"; inherits: false; initial-value: 0px } @keyframes k { to { --d: 100px } } .a { translate: var(--d); animation: k 1s both }`,
  "items out of step": `@keyframes k { 40% { scale: .2 } } .list div { animation: k 1s ease-in infinite }
    .list div:first-child { animation-delay: -.4s } .list div:nth-child(2) { animation-delay: -.2s }`,
  "one animation on several elements": `@keyframes k { from { opacity: 0; translate: 0 40px } } .a { animation: k .6s both } .b { animation: k .4s ease-out .2s 2 both }`,
  "a whole shorthand for each item": `@keyframes k { 40% { scale: .2 } } .item:nth-child(odd) { animation: k 1s -.4s infinite } .item:nth-child(2) { animation: k 1s -.2s infinite }`,
  "a delay by sibling-index()": `@keyframes k { from { opacity: 0; translate: 30px } } .list > .item { animation: k .4s calc(sibling-index() * 100ms) both }`,
  "starting styles": `.a { translate: 30px; transition: opacity .4s linear, translate .6s ease-out .1s; @starting-style { opacity: 0; translate: 0 60px } }
    .b { transition: all .5s } @starting-style { .b { transform: scale(.5) rotate(20deg) } }`,
  "!important in a keyframe":
    "@keyframes k { 50% { opacity: 0 !important; scale: 50% } } .a { animation: k 1s both }",
}

const a = 'document.querySelector(".a")'

export const WAAPI_SNIPPETS = {
  rows: `${a}.animate([{ opacity: 0, transform: "translateY(40px)" }, { opacity: .4, offset: .2, easing: "ease-in" }, { opacity: .9 }, { transform: "none", opacity: 1 }], { duration: 900, delay: 100, fill: "both" })`,
  columns: `${a}.animate({ opacity: [0, .8, .3], rotate: ["0deg", "90deg"], easing: ["ease-in", "ease-out"] }, { duration: 800, fill: "both" })`,
  "an easing over many keyframes": `${a}.animate({ translate: ["0", "100px", "-60px", "0"] }, { duration: 1000, easing: "cubic-bezier(.3, -.4, .6, 1.5)", fill: "both" })`,
  "constants and repeats": `const SECOND = 1000; const timing: KeyframeAnimationOptions = { duration: SECOND / 2, iterations: 3, fill: "both" }; const el = ${a}!
    el.animate({ transform: \`scale(\${3 / 2})\` }, { ...timing, direction: "alternate-reverse", easing: "ease" })`,
  "a delay for each item": `document.querySelectorAll(".item").forEach((item, i) => item.animate({ opacity: [0, 1] }, { duration: 300, delay: 100 + i * 120, fill: "both" }))`,
}

const EASES = [
  "none",
  "power1.in",
  "power2.out",
  "power3.inOut",
  "power4",
  "sine.inOut",
  "expo.out",
  "circ.in",
  "back.out(2.5)",
  "back.inOut",
  "elastic.out(1.2, 0.4)",
  "elastic.inOut",
  "bounce.out",
  "steps(5)",
]

export const GSAP_SNIPPETS = {
  ...Object.fromEntries(
    EASES.map((ease) => [ease, `gsap.to(".a", { x: 300, duration: 1, ease: "${ease}" })`]),
  ),
  defaults: 'gsap.from(".a", { y: 60, opacity: 0, rotation: 30, delay: 0.2 })',
  fromTo:
    'gsap.fromTo(".a", { xPercent: -50, scale: 0.5 }, { xPercent: 20, scale: 1.2, repeat: 2, yoyo: true, repeatDelay: 0.2 })',
  positions: `const tl = gsap.timeline({ defaults: { duration: 0.4, ease: "power2.inOut" }, delay: 0.1 })
    tl.to(".a", { x: 100 }).to(".b", { x: 80 }, "-=0.2").addLabel("mid").to(".a", { y: 50 }, "<0.1")
    tl.to(".b", { opacity: 0.3 }, "mid+=0.1").to(".a", { x: "+=40" }, ">-25%").to(".b", { rotation: 45 }, 0.3).set(".a", { scale: 0.7 }, "+=0.1").to(".b", { y: 9 })`,
  "a repeating timeline":
    'gsap.timeline({ repeat: -1, yoyo: true }).to(".a", { x: 100 }).from(".b", { y: -40, duration: 0.3 }, "<50%")',
  "set, then to":
    'gsap.set(".a", { x: -80, transformOrigin: "0 0" }); gsap.to(".a", { x: 40, rotation: 20 })',
  stagger:
    'gsap.from(".item", { x: 50, opacity: 0, stagger: { each: 0.15, from: "end" } }); gsap.to([".a", ".b"], { y: 30, stagger: 0.2 })',
  keyframes:
    'gsap.to(".a", { keyframes: [{ x: 100, duration: 0.3 }, { y: 50, ease: "sine.in" }, { x: 0, delay: 0.1 }] }); gsap.to(".b", { keyframes: { "25%": { x: 60 }, "100%": { x: -20, y: 30 } }, duration: 1 })',
  "a stagger's amount, in a list":
    'gsap.from(".list .item", { x: 50, stagger: { amount: 0.5, from: "center" } })',
  "a timeline in a ref, with durations second":
    'const tl = Object(); tl.current = gsap.timeline(); tl.current.to(".a", 0.8, { x: 70 }); tl.current.fromTo(".b", 0.3, { y: 9 }, { y: 40 }, "<")',
  nested:
    'const intro = gsap.timeline().to(".a", { x: 70 }); gsap.timeline().to(".b", { y: 40 }).add(intro, "-=0.1")',
  "an origin, and turns with a direction": `gsap.to(".a", { rotation: "300_short", scale: 0.5, transformOrigin: "left top" }); gsap.to(".b", { rotation: "-300_cw" })
    gsap.from(".list", { rotation: 20, transformOrigin: "100% 0" }); gsap.to(".item:first-child", { rotation: "320_ccw" }); gsap.to(".item:last-child", { rotation: "360_cw" })`,
  "percentages beside pixels": `gsap.set(".a", { xPercent: -50, yPercent: -50 })
    gsap.timeline().to(".a", { x: 100 }).to(".a", { x: "+=20", yPercent: 10 }).to(".b", { xPercent: 30 }, 0).to(".b", { x: -40 }, 0.6)`,
  "timelines from functions, a wait, and setters": `function intro() { const tl = gsap.timeline(); tl.to(".a", { x: -50 }); return tl }
    const outro = () => gsap.timeline().to(".b", { y: 50 })
    const main = gsap.timeline().add(intro()).to({}, { duration: 0.3 }).add(outro(), "+=0.1"); main.repeat(1).yoyo(true)`,
  "custom eases": `import { CustomEase } from "gsap/CustomEase"; gsap.registerPlugin(CustomEase); CustomEase.create("hop", "M0,0 C0.2,0 0.3,1.2 0.5,1.2 0.7,1.2 0.8,1 1,1")
    gsap.to(".a", { x: 150, ease: "hop" }); gsap.to(".b", { x: 150, ease: (t) => t * t * (3 - 2 * t) })`,
}

// Without a template, Motion samples transforms for the compositor, and strays by pixels from its own springs.
const exact = (jsx) =>
  jsx.replaceAll("<motion.div", "<motion.div transformTemplate={(_, transform) => transform}")
const component = (jsx, before = "") =>
  `import { motion, stagger } from "motion/react"\n${before}\nexport default function App() { return (${exact(jsx)}) }`
const script = (code) => `import { animate, stagger } from "motion"\n${code}`

export const MOTION_SNIPPETS = {
  "default transitions": component(
    '<motion.div className="a" initial={{ x: -100, scale: 0.5, opacity: 0 }} animate={{ x: 0, scale: 1, opacity: 1 }} />',
  ),
  "springs of every kind": component(`<motion.div className="a" animate={{ x: 120, y: 60, rotate: 20 }}
    transition={{ x: { type: "spring", stiffness: 180, damping: 12, mass: 1.4 }, y: { type: "spring", duration: 0.8, bounce: 0.4 }, rotate: { type: "spring", visualDuration: 0.4, bounce: 0.2, delay: 0.1 } }} />`),
  keyframes: component(
    '<motion.div className="a" animate={{ x: [0, 100, 40], opacity: [1, 0.2, 0.8] }} transition={{ duration: 1.2, times: [0, 0.3, 1], ease: "easeInOut" }} />',
  ),
  "variants from a function that compares": component(
    '<motion.div className="a" initial="hidden" animate="show" variants={fadeIn("up")} />',
    'const fadeIn = (way) => ({ hidden: { y: way === "up" ? 80 : -80, x: way !== "up" ? 50 : 10 }, show: { x: 0, y: 0 } })',
  ),
  "values that only stand still": component(
    '<motion.div className="a" style={{ y: 30 }} initial={{ x: "-50%", originX: 0, scaleX: 0.2 }} animate={{ scaleX: 1 }} transition={{ duration: 0.6 }} />',
  ),
  "default keyframes": component('<motion.div className="a" animate={{ y: [null, -40, 20] }} />'),
  eases: component(
    '<motion.div className="a" animate={{ x: 200, y: 90, rotate: 30, scale: 1.3 }} transition={{ x: { ease: "anticipate", duration: 1 }, y: { ease: "backOut" }, rotate: { ease: "circInOut" }, default: { ease: [0.2, 0.8, 0.2, 1], duration: 0.6 } }} />',
  ),
  mirror: component(
    '<motion.div className="a" animate={{ x: 100 }} transition={{ duration: 0.4, ease: "easeIn", repeat: Infinity, repeatType: "mirror", repeatDelay: 0.1 }} />',
  ),
  reverse: component(
    '<motion.div className="a" animate={{ x: 100 }} transition={{ duration: 0.4, ease: "easeIn", repeat: 3, repeatType: "reverse", delay: 0.2 }} />',
  ),
  variants: component(
    '<motion.div className="list" variants={list} initial="hidden" animate="shown">{[1, 2, 3].map((n) => <motion.div key={n} className="item" variants={item} />)}</motion.div>',
    `const DISTANCE = 20 as const
    const list = { hidden: { opacity: 0 }, shown: { opacity: 1, transition: { duration: 0.2, delayChildren: 0.1, staggerChildren: 0.15 } } }
    const item: Record<string, any> = { hidden: { y: DISTANCE * 2 }, shown: { y: 0 } }`,
  ),
  "listed children": component(
    '<motion.div className="list" initial="off" animate="on" variants={{ on: { transition: { delayChildren: stagger(0.2, { from: "last" }) } } }}><motion.div className="a" variants={v} custom={1} /><motion.div className="b" variants={v} custom={2} /></motion.div>',
    "const v = { off: { x: 0 }, on: (n: number) => ({ x: n * 50, transition: { duration: 0.5 } }) }",
  ),
  animate: script(
    'animate(".a", { x: [0, 150], opacity: 0.3 }, { duration: 0.7, ease: "easeOut", delay: 0.1 }); animate(".item", { y: [20, 0] }, { duration: 0.3, delay: stagger(0.1) })',
  ),
  sequence:
    script(`animate([[".a", { x: [0, 100] }, { duration: 0.4 }], "mid", [".b", { y: [0, 50] }, { at: "-0.1", ease: "easeIn" }],
    [".b", { x: [0, 30] }, { at: "<" }], [".a", { x: -20 }, { at: "+0.2", duration: 0.5, ease: "linear" }], [".a", { rotate: [0, 10] }, { at: "mid" }]])`),
}

const anime3 = (code) => `import anime from "animejs-3"\n${code}`
const anime4 = (code) =>
  `import { animate, createTimeline, stagger, spring, steps, cubicBezier } from "animejs"\n${code}`

/** Each gives the animation that it starts as `played`. */
export const ANIME_SNIPPETS = {
  ...Object.fromEntries(
    [
      "linear",
      "easeInQuad",
      "easeOutExpo",
      "easeInOutBack",
      "easeOutBounce",
      "easeOutInSine",
      "easeInElastic(1.5, .4)",
      "cubicBezier(.5, .05, .1, .3)",
      "steps(5)",
      "spring(1, 80, 10, 0)",
    ].map((easing) => [
      `3: ${easing}`,
      anime3(`export const played = anime({ targets: ".a", translateX: 200, easing: "${easing}" })`),
    ]),
  ),
  ...Object.fromEntries(
    [
      '"in"',
      '"out(3)"',
      '"inOutExpo"',
      '"outBack(2)"',
      '"outElastic(1.2, .4)"',
      '"inOutCirc"',
      "steps(5)",
      "cubicBezier(.5, 0, .2, 1)",
      "spring({ stiffness: 180, damping: 12 })",
      "spring({ bounce: .4, duration: 400 })",
    ].map((ease) => [`4: ${ease}`, anime4(`export const played = animate(".a", { x: 200, ease: ${ease} })`)]),
  ),
  "3: defaults, pairs and lists": anime3(
    'export const played = anime({ targets: ".a", translateY: [40, 0], rotate: "0.25turn", opacity: [0.2, 0.9, 0.5], delay: 100 })',
  ),
  "3: steps with their own timing": anime3(
    'export const played = anime({ targets: ".a", easing: "easeOutQuad", translateX: [{ value: 90, duration: 300 }, { value: "+=30", duration: 200, delay: 200 }], scale: { value: 1.4, duration: 900, easing: "linear" } })',
  ),
  "3: keyframes": anime3(
    'export const played = anime({ targets: ".a", easing: "easeInOutSine", duration: 900, keyframes: [{ translateY: -40 }, { translateX: 90 }, { translateY: 20 }] })',
  ),
  "3: a loop that alternates": anime3(
    'export const played = anime({ targets: ".a", translateX: 90, duration: 300, delay: 100, endDelay: 50, easing: "easeInCubic", direction: "alternate", loop: 3 })',
  ),
  "3: staggers": anime3(
    'export const played = anime.timeline({ easing: "easeOutSine", duration: 400 }).add({ targets: ".item", translateX: 60, delay: anime.stagger(100, { start: 50 }) }).add({ targets: ".a", translateY: 30 }, "-=200").add({ targets: ".item", opacity: .3, delay: (el, i) => i * 80 }, 100)',
  ),
  "4: defaults and lists": anime4(
    'export const played = animate(".a", { y: [40, 0, 20], rotate: { from: 45 }, scale: { to: 1.3, delay: 200, duration: 300 }, opacity: [.2, 1] })',
  ),
  "4: percentages": anime4(
    'export const played = animate(".a", { duration: 900, keyframes: { "0%": { x: 0, y: 0, ease: "inQuad" }, "30%": { x: 90 }, "100%": { x: 20, y: 40 } } })',
  ),
  "4: a loop that alternates": anime4(
    'export const played = animate(".a", { x: 90, duration: 300, delay: 100, loopDelay: 100, alternate: true, loop: 2 })',
  ),
  "4: reversed": anime4(
    'export const played = animate(".a", { x: [0, 90], ease: "inQuad", reversed: true })',
  ),
  "4: a timeline": anime4(
    'export const played = createTimeline({ defaults: { duration: 400 } }).add(".a", { x: 90 }).label("mid").add(".b", { y: 30 }, "<<+=100").add(".item", { x: 50, delay: stagger(100, { from: "last" }) }, "mid").add(".a", { x: 0 }, "-=150")',
  ),
}
