// What a user's unit tests do. `load` is the test runner's own way of importing.
module.exports = async function check(load, expect) {
  const { createElement: h, useEffect, useRef } = await load("react")
  const { act, fireEvent, render, screen, waitFor } = await load("@testing-library/react")
  const K = await load("keyspring/react")
  const { animate, flip, play, scroll, viewTransition } = await load("keyspring")
  const { useAutoAnimate } = await load("keyspring/auto-animate/react")
  const { FlipMove } = await load("keyspring/compat/flip-move")
  const { Flipped, Flipper } = await load("keyspring/compat/flip-toolkit")
  const { AnimateInOut, useFlip } = await load("keyspring/compat/easy-flip")
  const { AnimationWrap } = await load("keyspring/compat/animation-wrap")
  const Motion = await load("keyspring/compat/motion/react")
  const { default: preset } = await load("keyspring/presets/fade-in-up")

  const slow = { duration: 1000 }
  const events = []
  const rows = (ids, name, Tag = "p", props) =>
    ids.map((id) => h(Tag, { key: id, "data-testid": name, "data-flip-id": id, ...props?.(id) }, id))

  function Hooks() {
    const target = useRef(null)
    const [scope, animateInside] = K.useAnimate()
    const x = K.useSpring(0)
    const progress = K.useScroll({ target }).scrollYProgress
    const [framed, y] = K.useFramedScroll([0, 1], [0, 10])
    const color = K.useTransform(progress, [0, 1], ["red", "blue"])
    const filter = K.useMotionTemplate`blur(${K.useVelocity(x)}px)`
    K.useInView(target)
    K.useTime()
    K.useReducedMotion()
    useEffect(() => {
      x.set(30)
      animateInside("b", { opacity: 0.25 }, slow)
    }, [x, animateInside])
    return h(
      "div",
      { ref: scope },
      h(K.motion.i, { ref: target, "data-testid": "sprung", style: { x, color, filter } }),
      h(K.motion.i, { ref: framed, style: { y } }),
      h("b", { "data-testid": "scoped" }),
      h("u", { "data-testid": "clip", ref: K.useClip(preset).ref }),
    )
  }

  function Lists({ ids }) {
    const [list] = useAutoAnimate()
    useFlip("root")
    const flipped = ids.map((id) =>
      h(Flipped, { key: id, flipId: id }, h("p", { "data-testid": "Flipper" }, id)),
    )
    const popped = rows(ids, "presence", K.motion.p, (id) => ({
      layoutId: id,
      exit: { opacity: 0 },
      transition: slow,
    }))
    return [
      h(K.AnimatePresence, { key: 0, mode: "popLayout" }, popped),
      h(
        K.Reorder.Group,
        { key: 1, values: ids, onReorder() {} },
        rows(ids, "Reorder", K.Reorder.Item, (value) => ({ value })),
      ),
      h(FlipMove, { key: 2, duration: 1e6 }, rows(ids, "FlipMove")),
      h(Flipper, { key: 3, flipKey: ids.join() }, flipped),
      h("div", { key: 4, "data-flip-root-id": "root" }, h(AnimateInOut, null, rows(ids, "AnimateInOut"))),
      h("div", { key: 5, ref: list }, rows(ids, "autoAnimate")),
    ]
  }

  const card = {
    "data-testid": "card",
    initial: { opacity: 0, y: 20, height: 0 },
    animate: { opacity: 1, y: 0, x: 100, height: "auto", backgroundColor: "#ff0000" },
    whileHover: { scale: 2 },
    whileInView: { rotate: 5 },
    transition: slow,
    drag: true,
    onAnimationComplete: () => events.push("complete"),
    onTap: () => events.push("tap"),
    onDragEnd: () => events.push("dragged"),
  }
  const app = (ids) =>
    h(
      K.SmoothScroll,
      null,
      h(K.motion.button, card),
      h(
        "svg",
        null,
        h(K.motion.circle, {
          "data-testid": "circle",
          animate: { r: 8, scale: 2, pathLength: 1 },
          transition: slow,
        }),
      ),
      h(K.LazyMotion, { features: K.domMax }, h(K.m.div, { layout: true })),
      h(K.Ticker, { items: ["one", "two"] }),
      h(K.AnimateNumber, null, ids.length),
      h(K.Wiggle, { horizontal: 3 }, "shaken"),
      h(AnimationWrap, {
        animation: [["opacity", { 0: 0, 100: 1 }, 1e6]],
        callback: () => events.push("wrapped"),
      }),
      h(K.Cursor),
      h(Motion.motion.p, { "data-testid": "drop-in", animate: { x: 10, scale: 2 }, transition: slow }),
      h(Hooks),
      h(Lists, { ids }),
    )

  const styleOf = (name) => screen.getByTestId(name).style
  const { rerender, unmount } = render(app(["a", "b", "c"]))
  await waitFor(() => {
    expect([styleOf("card").opacity, styleOf("card").getPropertyValue("translate")]).toEqual([
      "1",
      "100px 0px",
    ])
    expect([styleOf("scoped").opacity, styleOf("clip").opacity]).toEqual(["0.25", "1"])
    expect(styleOf("sprung").getPropertyValue("translate")).toBe("30px 0px")
    expect(screen.getByTestId("circle").getAttribute("r")).toBe("8")
    expect(styleOf("drop-in").transform).toBe("translateX(10px) scale(2)")
    expect(events).toEqual(expect.arrayContaining(["complete", "wrapped"]))
  })

  const button = screen.getByTestId("card")
  const point = (type, clientX) =>
    fireEvent(button, new MouseEvent(type, { bubbles: true, composed: true, clientX }))
  point("pointerenter", 0)
  await waitFor(() => expect(styleOf("card").getPropertyValue("scale")).toBe("2"))
  for (const type of ["pointerdown", "pointerup"]) point(type, 0)
  fireEvent.keyDown(button, { key: "Enter" })
  fireEvent.keyUp(button, { key: "Enter" })
  await waitFor(() => expect(events.filter((event) => event === "tap")).toHaveLength(2))

  await act(async () => rerender(app(["c", "a"])))
  for (const name of ["presence", "Reorder", "FlipMove", "Flipper", "AnimateInOut", "autoAnimate"]) {
    await waitFor(() => expect(screen.getAllByTestId(name).map((row) => row.textContent)).toEqual(["c", "a"]))
  }
  unmount()

  const box = document.body.appendChild(document.createElement("div"))
  await animate(box, { width: 50 }, slow)
  await play(preset, box).finished
  await flip(document.body, () => document.body.prepend(box), slow)
  await viewTransition(() => (box.id = "changed"))
  scroll(animate(box, { opacity: [0, 1] }))()
  expect([box.style.width, box.style.opacity, box.id]).toEqual(["50px", "1", "changed"])
}
