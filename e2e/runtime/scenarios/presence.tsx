import { AnimatePresence, motion, usePresence } from "library"
import { shows } from "./components.tsx"

// It ends between two of the moments that are compared, so that rounding cannot decide who has left by then.
const transition = { duration: 0.28, ease: "linear" }
const fade = {
  className: "box",
  initial: { opacity: 0 },
  animate: { opacity: 1 },
  exit: { opacity: 0, x: 50 },
  transition,
}

/** One child for each letter of `names`. */
const list = (names, props = {}, child = fade) => (
  <div style={{ position: "relative", padding: 10 }}>
    <AnimatePresence {...props}>
      {[...names].map((name) => (
        <motion.div key={name} data-name={name} {...child} />
      ))}
    </AnimatePresence>
  </div>
)

const slide = {
  ...fade,
  initial: "enter",
  animate: "center",
  exit: "leave",
  variants: { enter: { x: 100 }, center: { x: 0 }, leave: (direction) => ({ x: -100 * direction }) },
}

const menu = (isOpen) => (
  <AnimatePresence initial={false}>
    {isOpen && (
      <motion.div
        animate="open"
        exit="closed"
        variants={{
          closed: { opacity: 0, transition: { ...transition, when: "afterChildren", staggerChildren: 0.1 } },
        }}
      >
        {[0, 1].map((key) => (
          <motion.div
            key={key}
            className="box"
            transition={transition}
            variants={{ open: { x: 0 }, closed: { x: 60 } }}
          />
        ))}
      </motion.div>
    )}
  </AnimatePresence>
)

const accordion = (isOpen) => (
  <AnimatePresence initial={false}>
    {isOpen && (
      <motion.div
        initial={{ height: 0 }}
        animate={{ height: "auto" }}
        exit={{ height: 0 }}
        transition={transition}
      >
        <div className="box" />
      </motion.div>
    )}
  </AnimatePresence>
)

export const presenceScenarios = {
  "an exit from a list"({ render, at, log }) {
    const props = { onExitComplete: () => log("exited") }
    render(list("abc", props))
    at(0.4, () => render(list("acd", props)))
  },
  "presence without an entrance": shows(list("a", { initial: false }), {
    0.2: list("ab", { initial: false }),
  }),
  "mode wait": shows(list("a", { mode: "wait" }), { 0.4: list("b", { mode: "wait" }) }),
  "mode popLayout": shows(list("abc", { mode: "popLayout" }), { 0.4: list("ac", { mode: "popLayout" }) }),
  "coming back": shows(list("a"), { 0.4: list(""), 0.5: list("a") }),
  "custom reaches a leaving child": shows(list("a", { custom: 1 }, slide), {
    0.4: list("b", { custom: -1 }, slide),
  }),
  "an orchestrated exit": shows(menu(true), { 0.1: menu(false) }),
  "an accordion": shows(accordion(false), { 0.1: accordion(true), 0.7: accordion(false) }),
  usePresence({ render, at }) {
    function Manual() {
      const [isPresent, safeToRemove] = usePresence()
      at(0.5, () => safeToRemove())
      return <div className="box" style={{ opacity: isPresent ? 1 : 0.5 }} />
    }
    render(
      <AnimatePresence>
        <Manual key="a" />
      </AnimatePresence>,
    )
    at(0.2, () => render(<AnimatePresence />))
  },
}
