import {
  AnimatePresence,
  motion,
  useMotionValue,
  useTransform,
  type PanInfo,
  type Transition,
} from "keyspring/react"
import { useState } from "react"

/** Distance: 40 to 240 px */
const distance = 110
/** Flick: 200 to 2000 px/s */
const flick = 600
/** Transition */
const transition: Transition = { type: "spring", stiffness: 300, damping: 32 }

const inbox = [
  ["Parcel", "It is waiting at the corner shop"],
  ["Library", "Two books are due on Friday"],
  ["Allotment", "The water is back on"],
  ["Choir", "We start at seven this week"],
]

function Mail({
  from,
  text,
  onDismiss,
}: {
  from: string
  text: string
  onDismiss(): void
}) {
  const x = useMotionValue(0)
  const opacity = useTransform(x, [-distance, 0, distance], [1, 0, 1])
  const [side, setSide] = useState(1)
  const release = (_: PointerEvent, { offset, velocity }: PanInfo) => {
    if (Math.abs(offset.x) < distance && Math.abs(velocity.x) < flick) return
    setSide(Math.sign(offset.x))
    onDismiss()
  }
  return (
    <motion.li
      exit={{ height: 0, opacity: 0 }}
      transition={{ duration: 0.25, delay: 0.12 }}
    >
      <motion.aside style={{ opacity }} aria-hidden>
        <b>Archive</b>
        <b>Archive</b>
      </motion.aside>
      <motion.div
        style={{ x }}
        drag="x"
        dragSnapToOrigin
        dragTransition={{ bounceStiffness: 400, bounceDamping: 34 }}
        onDragEnd={release}
        exit={{ x: side * 360 }}
        transition={transition}
        tabIndex={0}
        onKeyDown={({ key }) => key === "Delete" && onDismiss()}
      >
        <b>{from}</b>
        <small>{text}</small>
      </motion.div>
    </motion.li>
  )
}

export default function Inbox() {
  const [mails, setMails] = useState(inbox)
  return (
    <main>
      <style>{css}</style>
      <h2>
        Inbox
        {mails !== inbox && (
          <button onClick={() => setMails(inbox)}>Undo all</button>
        )}
      </h2>
      <ul>
        <AnimatePresence>
          {mails.map(([from, text]) => (
            <Mail
              key={from}
              from={from}
              text={text}
              onDismiss={() =>
                setMails(mails.filter(([name]) => name !== from))
              }
            />
          ))}
        </AnimatePresence>
      </ul>
    </main>
  )
}

const css = `
  main { width: 320px; margin: calc(50vh - 190px) auto 0 }
  h2 { display: flex; justify-content: space-between }
  button { border: 0; border-radius: 8px; padding: 0 12px; cursor: pointer;
    background: #8883; color: inherit; font: inherit; font-size: 13px }
  ul { padding: 0; border-radius: 16px; overflow: hidden }
  li { position: relative; overflow: hidden; list-style: none }
  aside { position: absolute; inset: 0; display: flex; align-items: center;
    justify-content: space-between; padding: 20px; background: #3ddbb0;
    color: #0d0e12 }
  li > div { position: relative; padding: 16px; cursor: grab;
    background: light-dark(#fff, #20232c); border-bottom: 1px solid #8882 }
  small { display: block; opacity: 0.7 }
`
