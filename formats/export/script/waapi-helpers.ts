// The functions that a Web Animations export brings along, where it needs them.

export const REGISTER = `// A variable needs a type to be mixed. Other code in the page may have given it one already.
function register(variable) {
  try {
    CSS.registerProperty(variable)
  } catch (error) {
    if (error.name !== "InvalidModificationError") throw error
  }
}`

export const HOLD = `// What is on screen of the properties that an animation moves.
function poseOf({ effect }) {
  const style = getComputedStyle(effect.target, effect.pseudoElement)
  const { offset, computedOffset, easing, composite, ...moved } = effect.getKeyframes()[0]
  return Object.fromEntries(Object.keys(moved).map((name) => [name, style[name] ?? style.getPropertyValue(name)]))
}

// Plays a clip and keeps its values. Let go, each animation goes back from where it is, timed as its id says.
function hold(play, waysBack) {
  let playing = []
  let returning = []
  return {
    start() {
      if (playing.length) return
      const isOnItsWay = returning.some(({ playState }) => playState === "running")
      const poses = isOnItsWay ? returning.map(poseOf) : []
      for (const animation of returning) animation.cancel()
      playing = play()
      playing.forEach((animation, index) => {
        const { effect } = animation
        const [first, ...rest] = effect.getKeyframes()
        const canTakeOver = effect.composite === "replace" && effect.getTiming().iterations === 1
        if (canTakeOver) effect.setKeyframes([{ ...first, ...poses[index] }, ...rest])
        animation.persist()
      })
    },
    end() {
      if (!playing.length) return
      const poses = playing.map(poseOf)
      returning = playing.map(({ id, effect: { target, pseudoElement } }, index) =>
        target.animate([{ offset: 0, ...poses[index] }], { ...waysBack[id], pseudoElement }),
      )
      for (const animation of playing.splice(0)) animation.cancel()
    },
  }
}`

export const FOLLOW_SCROLL = `// Ties animations to the passage of \`subject\` through its scroller, or without one to the whole page.
function followScroll(animations, subject) {
  const page = document.scrollingElement
  let scroller = subject?.parentElement ?? page
  const scrolls = (element) => /auto|scroll/.test(getComputedStyle(element).overflowY) && element.scrollHeight > element.clientHeight
  while (scroller !== page && !(scroller !== document.body && scrolls(scroller))) scroller = scroller.parentElement ?? page

  // Some browsers have no scroll timelines, and a wrapper that hides its overflow would be taken for the scroller.
  const timeline = "ViewTimeline" in window && (subject ? new ViewTimeline({ subject }) : new ScrollTimeline())
  if (timeline.source === scroller) {
    for (const animation of animations) animation.timeline = timeline
    return
  }

  // Offsets tell where an element is laid out, however it is being moved.
  const topOf = (element) => (element ? element.offsetTop + topOf(element.offsetParent) : 0)
  const box = subject?.closest(":not(svg, svg *)")
  function update() {
    const { scrollTop, scrollHeight, clientHeight } = scroller
    const start = box ? topOf(box) - topOf(scroller) - clientHeight : 0
    const length = box ? clientHeight + box.offsetHeight : scrollHeight - clientHeight
    const progress = Math.min(Math.max((scrollTop - start) / length || 0, 0), 1)
    for (const animation of animations) {
      animation.pause()
      animation.currentTime = progress * animation.effect.getComputedTiming().endTime
    }
  }
  addEventListener("scroll", update, { capture: true, passive: true })
  addEventListener("resize", update)
  update()
}`
