import { expect, test } from "../support/test.ts"
import { freezeTime, near, openRuntime } from "./support/pages.ts"

const BOX = '<div class="box"></div>'

/** Position of a spring of mass 1 by numerical integration. `aim` gives its target at each time. */
function integrate(stiffness, damping, aim, until) {
  let [position, velocity] = [0, 0]
  for (let time = 0; time < until - 1e-9; time += 1e-6) {
    velocity += (stiffness * (aim(time) - position) - damping * velocity) * 1e-6
    position += velocity * 1e-6
  }
  return position
}

test("a spring follows its equation in both directions, and leaves only its final values @firefox", async ({
  page,
}) => {
  await openRuntime(page, "<style>.box { translate: 10px 20px; transform: translateX(5px) }</style>" + BOX)
  const times = [0.05, 0.4, 0.2, 0.1]
  const result = await page.evaluate(async (times) => {
    const controls = animate(
      ".box",
      { x: 300, opacity: 0.5 },
      { type: "spring", stiffness: 260, damping: 14 },
    )
    const animated = $(".box")
      .getAnimations()
      .map(({ effect }) => Object.keys(Object.assign({}, ...effect.getKeyframes())))
    controls.pause()
    const positions = times.map((time) => ((controls.time = time), box(".box").x - 15))
    controls.complete()
    const end = box(".box")
    controls.reverse()
    controls.pause()
    controls.time = times[0]
    const back = box(".box").x - 15
    controls.play()
    await controls
    return {
      animated,
      positions,
      end,
      back,
      style: $(".box").style.cssText,
      left: document.getAnimations().length,
    }
  }, times)
  expect(result.animated).toEqual([expect.arrayContaining(["translate", "opacity"])])
  expect(result.positions).toEqual(near(times.map((time) => integrate(260, 14, () => 300, time))))
  expect(result.end).toMatchObject({ x: 315, y: 20 })
  expect(result.back).toBeCloseTo(result.positions[0], 2)
  expect(result).toMatchObject({ style: "opacity: 1;", left: 0 })
})

test("a new target takes over from the present position and velocity", async ({ page }) => {
  await openRuntime(page, BOX)
  await freezeTime(page)
  const shown = await page.evaluate(async () => {
    const spring = { type: "spring", stiffness: 200, damping: 10 }
    const value = motionValue(0)
    const first = [
      animate(".box", { x: 500 }, { ...spring, onComplete: () => log.push("first") }),
      animate(value, 500, spring),
    ]
    await clock.advance(0.1)
    animate(".box", { x: -100 }, spring)
    animate(value, -100, spring)
    const shown = [[box(".box").x, value.get()]]
    await Promise.all(first)
    await clock.advance(0.3, 0.1, () => shown.push([box(".box").x, value.get()]))
    return shown
  })
  const exact = [0.1, 0.2, 0.3, 0.4].map((until) =>
    integrate(200, 10, (time) => (time < 0.1 ? 500 : -100), until),
  )
  expect(shown).toEqual(near(exact.map((position) => [position, position])))
  expect(await page.evaluate("log")).toEqual([])
})

test("a value that gets a new target in every frame keeps moving @firefox", async ({ page }) => {
  await openRuntime(page, BOX)
  await page.evaluate(async () => {
    const value = motionValue(0)
    const spring = { type: "spring", stiffness: 500, damping: 45 }
    await new Promise((resolve) => {
      const chase = () => {
        if (value.get() > 90 && box(".box").x > 90) return resolve()
        animate(value, 100, spring)
        animate(".box", { x: 100 }, spring)
        requestAnimationFrame(chase)
      }
      chase()
    })
  })
  expect((await page.evaluate("box('.box')")).x).toBeGreaterThan(90)
})

test("no frame is asked for while native animations run, or once everything rests", async ({ page }) => {
  await openRuntime(page, BOX)
  await freezeTime(page)
  const waiting = await page.evaluate(async () => {
    animate(".box", { x: 100, y: [0, 50, 0], scale: 2, opacity: 0.5 })
    await clock.advance(0.1)
    const native = clock.waiting()
    const counting = animate(0, 10, { duration: 0.5 })
    await clock.advance(0.1)
    const scripted = clock.waiting()
    counting.pause()
    await clock.advance(0.1)
    const paused = clock.waiting()
    counting.play()
    await clock.advance(1, 0.5)
    return { native, scripted, paused, rested: clock.waiting() + playing() }
  })
  expect(waiting).toEqual({ native: 0, scripted: 1, paused: 0, rested: 0 })
})

test("whatever has nowhere to go, or goes absurdly, still ends on its target @firefox", async ({ page }) => {
  await openRuntime(page, BOX)
  const ends = await page.evaluate(async () => {
    const ends = []
    const transitions = [
      {},
      { type: "spring", velocity: 1e9 },
      { type: "spring", damping: 0 },
      { stiffness: 1, damping: 1e4 },
      { duration: 0 },
      { type: false },
    ]
    for (const transition of transitions) {
      for (const to of [0, 1e-12, 0.01, 5000]) {
        const controls = animate(".box", { x: [0, to] }, transition)
        controls.time = controls.duration / 2
        const isFinite = Number.isFinite(box(".box").x)
        controls.speed = 1e9
        await controls
        ends.push(isFinite && Math.abs(box(".box").x - to) < 0.02)
      }
    }
    await animate([])
    await animate(".box", { position: "relative", top: 10 }, { duration: 0.01 })
    return { all: ends.every(Boolean), top: box(".box").y }
  })
  expect(ends).toEqual({ all: true, top: 10 })
})

test("a wrong argument is named, and changes nothing @firefox", async ({ page }) => {
  await openRuntime(page, BOX)
  const result = await page.evaluate(async () => {
    console.warn = (message) => log.push(message)
    const attempts = [
      () => animate(null, { x: 1 }),
      () => animate(".box", { opacity: 0, x: 100 }, { x: { type: "spring", mass: -1, repeat: 1 } }),
      () => animate({ x: 0 }, { x: [0, 1, 2] }, { times: [0, 1] }).cancel(),
      () => animate(".box", { x: [0, 1, 2] }, { times: [0, 1, 0.5] }),
      () => animate(".box", { height: "auto" }, { ease: "swoosh" }),
      () => animate(".box", { x: NaN }),
      () => animate(".box", { x: 1 }, { duration: -1 }),
      () => animate(".box", { x: 1 }, { type: "sprang" }).cancel(),
      () => animate([[".box", { x: 1 }, { at: "later" }]]),
      () => scroll(() => {}, { offset: ["start middle", "end end"] }),
    ]
    for (const attempt of attempts) {
      try {
        attempt()
      } catch (error) {
        log.push(error.message)
      }
    }
    await animate(".missing", { x: 1 })
    return { log, style: $(".box").style.cssText, animations: document.getAnimations().length }
  })
  const causes = [
    "got null",
    "mass cannot be -1",
    "times has 2 entries for the 3 keyframes",
    "times must rise",
    '"swoosh"',
    "x cannot be NaN",
    "duration cannot be -1",
    '"sprang"',
    'no label "later"',
    '"middle"',
    'no element matches ".missing"',
  ]
  expect(result).toEqual({
    log: causes.map((cause) => expect.stringContaining(cause)),
    style: "",
    animations: 0,
  })
})

test("reduced motion drops movement, keeps fades, and lets only a fade loop for ever", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" })
  await openRuntime(page, BOX)
  const result = await page.evaluate(async () => {
    const controls = animate(".box", { x: 100, opacity: 0 }, { duration: 1, ease: "linear", autoplay: false })
    controls.time = 0.5
    const halfway = [box(".box").x, css(".box", "opacity")]
    await animate(
      ".box",
      { backgroundPositionX: [0, 50], rotate: 360 },
      { duration: 0.05, repeat: Infinity, onComplete: () => log.push("loop") },
    )
    animate(
      ".box",
      { x: 0, rotate: [0, 0] },
      { duration: 1, ease: "linear", autoplay: false, reducedMotion: "never" },
    ).time = 0.5
    const pulse = animate(".box", { opacity: [0, 1] }, { duration: 1, ease: "linear", repeat: Infinity })
    pulse.time = 3.25
    return { halfway, log, insisted: box(".box").x, pulse: css(".box", "opacity") }
  })
  expect(result).toEqual({ halfway: [100, "0.5"], log: ["loop"], insisted: 50, pulse: "0.25" })
})

test("controls cancel, replay and repeat a sequence @firefox", async ({ page }) => {
  await openRuntime(page, BOX)
  const result = await page.evaluate(async () => {
    const value = motionValue(5)
    const steps = [
      [".box", { x: 100 }],
      [value, 10, { at: "<" }],
      [".box", { x: 40, height: "auto" }, { repeat: 1 }],
    ]
    const defaultTransition = { duration: 1, ease: "linear" }
    const controls = animate(steps, {
      defaultTransition,
      repeat: 1,
      repeatType: "reverse",
      autoplay: false,
      onComplete: () => log.push("done"),
    })
    const shown = [0.5, 1.5, 2.25, 5.5].map((time) => ((controls.time = time), [box(".box").x, value.get()]))
    controls.cancel()
    const cancelled = [$(".box").style.cssText, value.get(), value.isAnimating()]
    controls.speed = 1000
    controls.play()
    await controls
    return { duration: controls.duration, shown, cancelled, log }
  })
  expect(result).toEqual({
    duration: 3,
    shown: near([
      [50, 7.5],
      [70, 10],
      [85, 10],
      [50, 7.5],
    ]),
    cancelled: ["", 5, false],
    log: ["done"],
  })
})

test("viewTransition flies shared elements on a spring, and applies the change without support", async ({
  page,
}) => {
  await openRuntime(
    page,
    '<div class="box" id="a"></div><div class="box" id="b" hidden style="margin-left: 300px"></div>',
  )
  const result = await page.evaluate(async () => {
    const swap = () =>
      document.querySelectorAll(".box").forEach((element) => (element.hidden = !element.hidden))
    const transition = viewTransition(swap, {
      stiffness: 260,
      damping: 14,
      shared: { card: { from: "#a", to: "#b" } },
    })
    await document.activeViewTransition.ready
    const flight = document
      .getAnimations()
      .find(({ effect }) => effect.pseudoElement === "::view-transition-group(card)")
    flight.pause()
    flight.currentTime = 200
    const x = new DOMMatrix(
      getComputedStyle(document.documentElement, "::view-transition-group(card)").transform,
    ).e
    transition.skip()
    await transition
    const names = [$("#a").style.viewTransitionName, $("#b").style.viewTransitionName]
    document.startViewTransition = undefined
    await viewTransition(swap)
    return { x, names, isBack: !$("#a").hidden }
  })
  expect(result).toEqual({ x: near(integrate(260, 14, () => 300, 0.2)), names: ["", ""], isBack: true })
})
