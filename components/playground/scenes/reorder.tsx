import { Reorder, type Transition } from "keyspring/react"
import { useState } from "react"

/** Lift: 1 to 1.2 */
const lift = 1.04
/** Transition */
const transition: Transition = { type: "spring", stiffness: 450, damping: 32 }

const playlist = [
  { title: "First light", length: "3:12", hue: 60 },
  { title: "Ferry crossing", length: "4:05", hue: 220 },
  { title: "Long grass", length: "2:48", hue: 150 },
  { title: "Last train", length: "5:21", hue: 290 },
  { title: "Embers", length: "3:37", hue: 15 },
]

export default function Queue() {
  const [songs, setSongs] = useState(playlist)
  return (
    <main>
      <style>{css}</style>
      <h2>Up next</h2>
      <Reorder.Group values={songs} onReorder={setSongs}>
        {songs.map((song) => (
          <Reorder.Item
            key={song.title}
            value={song}
            transition={transition}
            whileDrag={{ scale: lift, boxShadow: "0 12px 28px #0005" }}
          >
            <i style={{ background: `oklch(0.76 0.14 ${song.hue})` }} />
            <b>{song.title}</b>
            <small>{song.length}</small>
          </Reorder.Item>
        ))}
      </Reorder.Group>
    </main>
  )
}

const css = `
  main { display: grid; place-content: center; min-height: 100vh }
  ul { display: grid; gap: 8px; width: 300px; margin: 0; padding: 0 }
  li { display: flex; align-items: center; gap: 14px; padding: 10px 16px 10px 10px;
    border-radius: 14px; background: light-dark(#fff, #20232c); cursor: grab }
  i { width: 40px; height: 40px; border-radius: 8px }
  small { margin-left: auto; opacity: 0.7 }
`
