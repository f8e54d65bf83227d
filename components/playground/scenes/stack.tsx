import { motion, useScroll, useTransform } from "keyspring/react"

/** Shrink: 0 to 0.12 */
const shrink = 0.06
/** Peek: 0 to 48 px */
const peek = 22
/** Dim: 0 to 0.25 */
const dim = 0.12

const seasons = [
  { name: "Spring", text: "Wild garlic, lambs, long light.", hue: 150 },
  { name: "Summer", text: "Hay, swifts, warm stone.", hue: 85 },
  { name: "Autumn", text: "Apples, smoke, low sun.", hue: 35 },
  { name: "Winter", text: "Frost, geese, early dark.", hue: 255 },
]

function Card({ index }: { index: number }) {
  const { name, text, hue } = seasons[index]
  const { scrollYProgress } = useScroll()
  const last = seasons.length - 1
  // How many cards have come to lie on top of this one.
  const buried = useTransform(
    scrollYProgress,
    [index / last, 1],
    [0, last - index],
  )
  const scale = useTransform(buried, (count) => 1 - count * shrink)
  const filter = useTransform(
    buried,
    (count) => `brightness(${1 - count * dim})`,
  )
  const background = `linear-gradient(150deg, oklch(0.86 0.12 ${hue}), oklch(0.7 0.16 ${hue + 25}))`
  return (
    <section>
      <motion.article
        style={{ scale, filter, background, originY: 0, y: index * peek }}
      >
        <h2>{name}</h2>
        <p>{text}</p>
      </motion.article>
    </section>
  )
}

export default function Seasons() {
  return (
    <main>
      <style>{css}</style>
      {seasons.map(({ name }, index) => (
        <Card key={name} index={index} />
      ))}
    </main>
  )
}

const css = `
  section { position: sticky; top: 0; display: grid; place-content: center;
    height: 70vh; padding-bottom: 10vh }
  main { padding-bottom: 20vh }
  article { display: grid; align-content: end; box-sizing: border-box;
    width: min(80vw, 400px); height: 250px; padding: 28px; border-radius: 24px;
    color: #0d0e12; box-shadow: 0 -8px 30px #0003 }
  h2 { margin: 0; font-size: 34px }
  p { margin: 4px 0 0 }
`
