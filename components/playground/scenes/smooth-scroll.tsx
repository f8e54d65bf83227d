import { SmoothScroll } from "keyspring/react"

/** Spring: spring */
const spring = { type: "spring", stiffness: 90, damping: 20 }

const rooms = [
  { name: "Clay", text: "Bowls and jars from the river villages.", hue: 45 },
  { name: "Glass", text: "Floats, lenses and a ship in a bottle.", hue: 200 },
  { name: "Cloth", text: "Sails, samplers and a mended coat.", hue: 330 },
  { name: "Iron", text: "Anchors, keys and the harbour bell.", hue: 270 },
]

export default function Museum() {
  return (
    <SmoothScroll spring={spring}>
      <style>{css}</style>
      <nav>
        {rooms.map(({ name }) => (
          <a key={name} href={`#${name}`}>
            {name}
          </a>
        ))}
      </nav>
      {rooms.map(({ name, text, hue }) => (
        <section key={name} id={name}>
          <div
            style={{
              background: `radial-gradient(circle at 35% 30%, oklch(0.9 0.08 ${hue}), oklch(0.5 0.17 ${hue + 20}))`,
            }}
          />
          <h2>{name}</h2>
          <p>{text}</p>
        </section>
      ))}
    </SmoothScroll>
  )
}

const css = `
  nav { position: sticky; top: 16px; display: flex; width: fit-content;
    margin: 16px auto 0; padding: 4px; border-radius: 24px;
    background: light-dark(#fff, #20232c) }
  a { padding: 8px 14px; border-radius: 20px; color: inherit;
    text-decoration: none; &:hover { background: #8883 } }
  section { display: grid; place-content: center; justify-items: center;
    height: 85vh }
  section div { width: 200px; height: 200px; border-radius: 50% }
  h2 { margin: 28px 0 0; font-size: 34px }
  p { opacity: 0.7 }
`
