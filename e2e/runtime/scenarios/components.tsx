import * as library from "library"
import { useEffect } from "react"

const { motion, stagger, MotionConfig, LazyMotion, domAnimation, m } = library
const linear = { duration: 0.4, ease: "linear" }
const item = { hidden: { opacity: 0, x: -50 }, shown: { opacity: 1, x: 0, transition: linear } }

/** A list whose items follow its labels. */
function List({ transition, animate = "shown", count = 3, ...props }) {
  const variants = { hidden: { y: 30 }, shown: { y: 0, transition: { ...linear, ...transition } } }
  return (
    <motion.div variants={variants} initial="hidden" animate={animate} {...props}>
      {Array.from({ length: count }, (_, index) => (
        <div key={index}>
          <motion.div className="box" variants={item} />
        </div>
      ))}
    </motion.div>
  )
}

const Box = (props) => <motion.div className="box" {...props} />
const Plain = (props) => <div className="box" {...props} />
const [Card, OldCard] = [motion.create(Plain), motion(Plain)]

/** A scenario that renders `first`, and each of `later` at its time. */
export const shows =
  (first, later = {}) =>
  ({ render, at }) => {
    render(first)
    for (const [time, element] of Object.entries(later)) at(+time, () => render(element))
  }

export const componentScenarios = {
  "an entrance": shows(
    <Box initial={{ opacity: 0, y: 40, scale: 0.5 }} animate={{ opacity: 1, y: 0, scale: 1 }} />,
  ),
  "no entrance": shows(<Box initial={false} animate={{ x: [0, 80] }} />, {
    0.3: <Box initial={false} animate={{ x: 0 }} />,
  }),
  "a value taken away goes back": shows(
    <Box initial={{ x: 10 }} animate={{ x: 80, opacity: 0.5 }} transition={linear} />,
    {
      0.5: <Box initial={{ x: 10 }} animate={{}} transition={linear} />,
    },
  ),
  "the same target does not restart": shows(<Box animate={{ x: [0, 100] }} transition={linear} />, {
    0.2: <Box animate={{ x: [0, 100] }} transition={linear} />,
  }),
  "channels in style": shows(<Box style={{ x: 30, rotate: 20 }} animate={{ y: 50 }} />, {
    0.6: <Box style={{ x: 60, rotate: 20 }} animate={{ y: 50 }} />,
  }),
  staggerChildren: shows(<List transition={{ delayChildren: 0.1, staggerChildren: 0.15 }} />),
  staggerDirection: shows(<List transition={{ staggerChildren: 0.15, staggerDirection: -1 }} />),
  "delayChildren as a stagger": shows(
    <List transition={{ delayChildren: stagger(0.1, { from: "last" }) }} />,
  ),
  beforeChildren: shows(<List transition={{ when: "beforeChildren", staggerChildren: 0.1 }} />),
  afterChildren: shows(<List transition={{ when: "afterChildren" }} />),
  "a child's own delay replaces its turn": shows(
    <motion.div animate="out" transition={{ staggerChildren: 0.3 }}>
      {[1, 2].map((key) => (
        <Box key={key} variants={{ out: { x: 100 } }} transition={{ ...linear, delay: 0.1 }} />
      ))}
    </motion.div>,
  ),
  "a child with values of its own still follows": shows(
    <motion.div initial="hidden" animate="shown">
      <Box variants={item} animate={{ y: 50 }} />
    </motion.div>,
  ),
  "a value that is null stays": shows(<Box animate={{ x: null, y: 50 }} />),
  "grid rows in fr": shows(
    <motion.div
      style={{ display: "grid" }}
      initial={{ gridTemplateRows: "0fr" }}
      animate={{ gridTemplateRows: "1fr" }}
      transition={linear}
    >
      <div style={{ minHeight: 0 }}>
        <div className="box" />
      </div>
    </motion.div>,
  ),
  "motion as a function": shows(<OldCard animate={{ x: 100 }} />),
  "a change of label": shows(<List initial={false} />, { 0.2: <List initial={false} animate="hidden" /> }),
  "a child that mounts later": shows(<List count={1} transition={{ delayChildren: 0.2 }} />, {
    0.7: <List count={2} transition={{ delayChildren: 0.2 }} />,
  }),
  "variants as functions": shows(
    [1, 2].map((index) => (
      <Box
        key={index}
        custom={index}
        animate="out"
        variants={{ out: (i) => ({ x: i * 50, transition: { ...linear, delay: i * 0.1 } }) }}
      />
    )),
  ),
  "a list of labels": shows(
    <Box animate={["right", "down"]} variants={{ right: { x: 50 }, down: { y: 50 } }} />,
  ),
  MotionConfig: shows(
    <MotionConfig transition={{ duration: 1 }}>
      <Box animate={{ x: 100 }} />
      <Box animate={{ x: 100 }} transition={linear} />
    </MotionConfig>,
  ),
  "reduced motion": shows(
    <MotionConfig reducedMotion="always">
      <Box initial={{ opacity: 0, x: 0 }} animate={{ x: 100, opacity: 1 }} transition={linear} />
    </MotionConfig>,
  ),
  LazyMotion: shows(
    <LazyMotion features={domAnimation}>
      <m.div className="box" animate={{ x: 100 }} />
    </LazyMotion>,
  ),
  "motion.create": shows(<Card animate={{ x: 100 }} />),
  SVG: shows(
    <svg width="200" height="100">
      <motion.path
        d="M0 10 L100 10"
        stroke="red"
        initial={{ pathLength: 0 }}
        animate={{ pathLength: 1 }}
        transition={linear}
      />
      <motion.circle cy={50} initial={{ cx: 20, r: 5 }} animate={{ cx: 150, r: 20 }} transition={linear} />
      <motion.rect x={20} y={20} width={40} height={20} animate={{ rotate: 90, x: 30 }} transition={linear} />
      <motion.path initial={{ d: "M0 0 L20 20" }} animate={{ d: "M50 10 L90 80" }} transition={linear} />
    </svg>,
  ),
  callbacks({ render, log, values, at }) {
    const props = {
      variants: { a: { x: 100 }, b: { x: 0 }, c: { x: 50 } },
      transition: linear,
      onAnimationStart: (label) => log(`start ${label}`),
      onAnimationComplete: (label) => log(`complete ${label}`),
      onUpdate: ({ x }) => (values.x = x),
    }
    values.x = 0
    render(<Box {...props} animate="a" />)
    at(0.5, () => render(<Box {...props} animate="b" />))
    at(0.7, () => render(<Box {...props} animate="c" />))
  },
  "motion values in style"({ render }) {
    function Derived() {
      const x = library.useMotionValue(0)
      const opacity = library.useTransform(x, [0, 100], [1, 0.2])
      const { y, blur } = library.useTransform(x, [0, 50], { y: [0, 20], blur: [0, 4] }, { clamp: false })
      const width = library.useTransform(() => 100 + x.get() + y.get())
      const filter = library.useMotionTemplate`blur(${blur}px)`
      return <Box style={{ x, y, opacity, width, filter }} animate={{ x: 100 }} transition={linear} />
    }
    render(<Derived />)
  },
  useSpring({ render, at }) {
    function Follower() {
      const source = library.useMotionValue(0)
      at(0.1, () => source.set(200))
      return <Box style={{ x: library.useSpring(source, { stiffness: 120, damping: 14 }) }} />
    }
    render(<Follower />)
  },
  "useSpring's duration, a mixer and onChange"({ render, at, values }) {
    function Counter() {
      const count = library.useSpring(0, { bounce: 0, duration: 1000 })
      const x = library.useTransform(count, [0, 100], [0, 1], {
        mixer: () => (progress) => 100 * progress ** 2,
      })
      values.count = 0
      useEffect(() => count.onChange((latest) => (values.count = latest)), [count])
      at(0.1, () => count.set(100))
      return <Box style={{ x }} />
    }
    render(<Counter />)
  },
  "onUpdate reports pixels as numbers"({ render, values }) {
    render(
      <Box animate={{ width: 50 }} transition={linear} onUpdate={({ width }) => (values.width = width)} />,
    )
  },
  useAnimate({ render }) {
    function Scoped() {
      const [scope, animate] = library.useAnimate()
      useEffect(() => {
        animate(".box", { x: 100 }, linear).then(() => animate(scope.current, { opacity: 0.5 }, linear))
      }, [animate, scope])
      return (
        <div ref={scope}>
          <div className="box" />
        </div>
      )
    }
    render(<Scoped />)
  },
  useAnimation({ render, at }) {
    function Commanded() {
      const controls = library.useAnimation()
      at(0.1, () => controls.start("shown"))
      at(0.8, () => controls.start({ x: 40 }, linear))
      at(1.3, () => controls.set("hidden"))
      return <List animate={controls} transition={{ staggerChildren: 0.1 }} />
    }
    render(<Commanded />)
  },
}
