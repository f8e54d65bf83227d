import { AnimatePresence, motion, type Transition } from "keyspring/react"
import { useState } from "react"

/** Mode: popLayout | sync | wait */
const mode = "popLayout"
/** At once: 1 to 5 */
const most = 3
/** Transition */
const transition: Transition = { type: "spring", stiffness: 400, damping: 32 }

const messages = [
  ["Draft saved", "A moment ago", "#3ddbb0"],
  ["Link copied", "Anyone with it can view", "#7c8cff"],
  ["Storage almost full", "1.2 GB left", "#ffc266"],
  ["Upload failed", "Check the connection", "#ff6b81"],
]

export default function Toasts() {
  const [toasts, setToasts] = useState([0, 1])
  const [next, setNext] = useState(2)
  const notify = () => {
    setToasts([...toasts, next].slice(-most))
    setNext(next + 1)
  }
  return (
    <main>
      <style>{css}</style>
      <div role="log">
        <AnimatePresence mode={mode} initial={false}>
          {toasts.map((id) => {
            const [title, detail, color] = messages[id % messages.length]
            return (
              <motion.article
                key={id}
                layout
                initial={{ opacity: 0, y: 40, scale: 0.8 }}
                animate={{ opacity: 1, y: 0, scale: 1 }}
                exit={{ opacity: 0, x: 80 }}
                transition={transition}
              >
                <i style={{ background: color }} />
                <p>
                  <b>{title}</b>
                  <small>{detail}</small>
                </p>
                <button
                  aria-label={`Dismiss ${title}`}
                  onClick={() =>
                    setToasts(toasts.filter((other) => other !== id))
                  }
                >
                  ×
                </button>
              </motion.article>
            )
          })}
        </AnimatePresence>
      </div>
      <button onClick={notify}>Notify</button>
    </main>
  )
}

const css = `
  main { display: grid; place-content: center; gap: 20px; height: 100vh;
    overflow: hidden }
  [role=log] { display: flex; flex-direction: column; justify-content: end;
    gap: 8px; position: relative; width: 300px; height: 340px }
  article { display: flex; align-items: center; gap: 14px; padding: 0 16px;
    border-radius: 14px; background: light-dark(#fff, #20232c);
    box-shadow: 0 6px 20px #0002 }
  i { width: 10px; height: 10px; border-radius: 50% }
  p { flex: 1; margin: 12px 0 }
  small { display: block; opacity: 0.7 }
  button { padding: 12px; border: 0; border-radius: 12px; font: inherit;
    font-weight: 600; background: #7c8cff; color: #0d0e12; cursor: pointer }
  article button { padding: 4px; background: none; color: inherit }
`
