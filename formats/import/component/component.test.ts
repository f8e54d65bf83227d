import { expect, test } from "vitest"
import { notesOf, summary } from "../../testing/imports.ts"
import { importText } from "../import.ts"

const htmlOf = async (text) => (await importText(text)).document.layers[0].source.html

const DOTS =
  ".dot { width: 9px; height: 9px; background: red; animation: blink 1s both } @keyframes blink { from { opacity: 0 } }"

const COMPONENTS = {
  JSX: `const Dot = ({ delay = 0, on }) => <i className={clsx("dot", { on })} style={{ animationDelay: delay + "s" }} />
    export default function Dots({ count = 3 }) {
      const [chosen] = useState(1)
      return <p id="dots">{Array.from({ length: count }, (_, i) => <Dot key={i} delay={i / 10} on={i === chosen} />)}<style>{\`${DOTS}\`}</style></p>
    }`,
  "Vue's setup": `<script setup>const props = defineProps({ count: { default: 3 } }); const chosen = ref(1)</script>
    <template><p id="dots"><i v-for="(n, i) in count" class="dot" :class="{ on: i === chosen }" :style="{ animationDelay: i / 10 + 's' }" /></p></template>
    <style scoped>${DOTS}</style>`,
  "Vue's options": `<template><p id="dots"><i v-for="(style, i) in styles" :class="['dot', i === chosen && 'on']" :style="style" /></p></template>
    <script>export default { props: { count: { default: 3 } }, data: () => ({ chosen: 1 }), computed: {
      styles() { const all = []; for (let i = 0; i < this.count; i++) all.push({ animationDelay: \`\${i / 10}s\` }); return all } } }</script>
    <style lang="scss">$unused: 1; ${DOTS}</style>`,
  Svelte: `<script>export let count = 3; let chosen = 1; $: turns = [...Array(count).keys()]</script>
    <p id="dots">{#each turns as i}<i class="dot" class:on={i === chosen} style:animation-delay="{i / 10}s"></i>{/each}</p>
    <style>${DOTS}</style>`,
}

test.each(Object.entries(COMPONENTS))(
  "%s gives its markup, with its motion on its own elements",
  async (_, text) => {
    const dot = (classes, delay) => `<i class="${classes}" style="animation-delay: ${delay}s"></i>`
    expect((await htmlOf(text)).trim()).toBe(
      `<p id="dots">${dot("dot", 0)}${dot("dot on", 0.1)}${dot("dot", 0.2)}</p>`,
    )
    const { document, notes } = await importText(text)
    expect(document.clips[0].tracks.map(({ keyframes }) => keyframes.at(-1).time)).toEqual([1, 1.1, 1.2])
    expect(notes).toEqual([])
  },
)

test("each use of a component has its own props, and variants reach through it", async () => {
  const text = `const item = { hidden: { opacity: 0 }, shown: (far) => ({ opacity: far }) }
    const Word = ({ far, children }) => <motion.b variants={item} custom={far} transition={{ duration: 1 }}>{children}</motion.b>
    export const Line = () => <motion.p initial="hidden" animate="shown" transition={{ staggerChildren: 0.5 }}><Word far={0.4}>One</Word><Word far={0.8}>Two</Word></motion.p>`
  expect(await htmlOf(text)).toBe("<p><b>One</b><b>Two</b></p>")
  expect(await summary(text)).toEqual({
    shown: { "b opacity": "0: 0, 1: 0.4", "b-2 opacity": "0.5: 0, 1.5: 0.8" },
  })
})

test("controls that a handler starts give its trigger", async () => {
  const text = `export function Bell() { const controls = useAnimation()
    const enter = useCallback(() => { if (isControlled.current) onEnter(); else controls.start("ring") })
    return <div id="bell" onMouseEnter={enter} onMouseLeave={() => controls.start("rest")}>
      <motion.svg animate={controls} variants={{ rest: { rotate: 0 }, ring: { rotate: 9 } }} transition={{ duration: 1 }} /></div> }`
  expect(await summary(text)).toEqual({
    ring: { trigger: { type: "hover", layer: "bell" }, "svg rotate": "0: 0, 1: 9" },
  })
})

test("what cannot be worked out gets a stand-in that keeps its classes, and a note", async () => {
  const text = `import { Icon } from "icons"
    export function Menu({ items }) { const [open] = useState(false)
      return <nav><Icon className="mark" />{open && <motion.ul animate={{ x: 9 }}>{items.map((item) => <li>{item.label}</li>)}</motion.ul>}</nav> }`
  expect(await htmlOf(text)).toBe(
    `<nav><span class="mark" data-stand-in="Icon"></span><ul>${"<li>Label</li>".repeat(3)}</ul></nav>`,
  )
  const notes = (await notesOf(text)).join("\n")
  for (const words of ["<Icon> is not defined", "<motion.ul> is shown", "sample ones", '"Label"'])
    expect(notes).toContain(words)
})

test("styled components keep their rules, and text stays text", async () => {
  const text =
    'const Box = styled.div`color: red; &:hover { opacity: .5 } transition: opacity 1s`; const App = () => <Box title={\'"><b>\'}>{"<i>"}</Box>'
  expect(await htmlOf(text)).toBe('<div class="Box" title="&quot;&gt;&lt;b&gt;">&lt;i&gt;</div>')
  expect(Object.values(await summary(text))).toMatchObject([{ trigger: { type: "hover" } }])
})

test("a component that shows itself for ever, or a loop without end, is stopped", async () => {
  await expect(importText("const A = () => <>a<A /><A /></>; <p id='a'><A /></p>")).resolves.toMatchObject({
    notes: [{ message: expect.stringContaining("too many") }],
  })
  await expect(importText("$i: 1;\n@while $i > 0 { a { b: c } }")).rejects.toThrow("repeats too often")
})

test("SCSS is compiled, alone and in a page", async () => {
  const sheet =
    "$lift: 20px;\n@keyframes hop { to { transform: translateY(-$lift) } }\n.ball { &-one { color: red; animation: hop 1s both } }"
  const hop = { hop: { "ball-one y": "0: 0, 1: -20" } }
  expect(await summary(sheet)).toEqual(hop)
  expect(await summary(`<b class="ball-one">o</b><style>\n${sheet}</style>`)).toMatchObject(hop)
})

test("content that the code computes is shown by its name, and children as a plain word", async () => {
  const html = await htmlOf(
    'const Card = ({ title, children }) => <div className="animate-pulse"><h2>{title}</h2><p>{children}</p></div>',
  )
  expect(html).toMatch(/<h2>Title<\/h2>\s*<p>Text<\/p>/)
})
