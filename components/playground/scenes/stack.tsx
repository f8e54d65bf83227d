import { motion, useScroll, useTransform } from "keyspring/react"

/** Shrink: 0 to 0.12 */
const shrink = 0.06
/** Peek: 0 to 48 px */
const peek = 22
/** Dim: 0 to 0.25 */
const dim = 0.12

const seasons = [
  {
    name: "Spring",
    text: "Wild garlic, lambs, long light.",
    hue: 150,
    sun: 80,
  },
  { name: "Summer", text: "Hay, swifts, warm stone.", hue: 95, sun: 50 },
  { name: "Autumn", text: "Apples, smoke, low sun.", hue: 45, sun: 105 },
  { name: "Winter", text: "Frost, geese, early dark.", hue: 255, sun: 135 },
]

function Valley({ hue, sun }: { hue: number; sun: number }) {
  const tone = (light: number) => `oklch(${light} 0.12 ${hue})`
  return (
    <svg viewBox="0 0 440 280" aria-hidden>
      <circle cx="350" cy={sun} r="28" fill="#fffbeb" />
      <path d="M0 190Q110 130 230 172T440 140V280H0Z" fill={tone(0.74)} />
      <path d="M0 206Q130 250 270 200T440 210V280H0Z" fill={tone(0.6)} />
      {[300, 342, 378].map((x, place) => (
        <path
          key={x}
          d={`M${x} ${160 + place * 14}l-19 78h38Z`}
          fill={tone(0.36 + place * 0.05)}
        />
      ))}
      <path d="M0 256Q160 222 300 236T440 250V280H0Z" fill={tone(0.46)} />
    </svg>
  )
}

function Card({ index }: { index: number }) {
  const { name, text, hue, sun } = seasons[index]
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
  const background = `linear-gradient(oklch(0.85 0.09 ${hue + 15}), oklch(0.96 0.04 ${hue}))`
  return (
    <section>
      <motion.article
        style={{ scale, filter, background, originY: 0, y: index * peek }}
      >
        <Valley hue={hue} sun={sun} />
        <small>
          {index + 1} of {seasons.length}
        </small>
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
    height: 62vh }
  main { padding-bottom: 38vh }
  article { position: relative; isolation: isolate; box-sizing: border-box;
    width: min(84vw, 440px); aspect-ratio: 11 / 7; padding: 22px 28px;
    border-radius: 24px; overflow: hidden; color: #0d0e12;
    box-shadow: 0 -8px 30px #0003 }
  svg { position: absolute; inset: 0; z-index: -1 }
  small { font-weight: 600; opacity: 0.7 }
  h2 { margin: 0; font-size: 34px }
  p { margin: 4px 0 0 }
`
