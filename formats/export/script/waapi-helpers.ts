// The functions that a Web Animations export brings along, where it needs them.

export const REGISTER = `// A variable needs a type to be mixed. Other code in the page may have given it one already.
function register(variable) {
  try {
    CSS.registerProperty(variable)
  } catch (error) {
    if (error.name !== "InvalidModificationError") throw error
  }
}`

export const POSE_OF = `// What is on screen of the properties that an animation moves.
function poseOf({ effect }) {
  const style = getComputedStyle(effect.target, effect.pseudoElement)
  const { offset, computedOffset, easing, composite, ...moved } = effect.getKeyframes()[0]
  return Object.fromEntries(Object.keys(moved).map((name) => [name, style[name] ?? style.getPropertyValue(name)]))
}`

export const HOLD = `// Plays a clip and keeps its values. Let go, each animation goes back from where it is, timed as its id says.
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

export const SHOW_STATES = `// Returns what plays a state. An animation that is marked "from screen" sets out from what the last state shows.
function showStates(players) {
  let playing = []
  return (state, from) => {
    const shown = playing.map((animation) => ({ effect: animation.effect, pose: poseOf(animation) }))
    for (const animation of playing) animation.cancel()
    playing = players[state].flatMap((play) => play())
    for (const animation of playing) {
      const { effect, id } = animation
      animation.persist()
      if (from === undefined && effect.getTiming().iterations === 1) animation.finish()
      if (id !== "from screen") continue
      const [first, ...rest] = effect.getKeyframes()
      const own = shown.filter((each) => each.effect.target === effect.target && each.effect.pseudoElement === effect.pseudoElement)
      const starts = own.flatMap(({ pose }) => Object.entries(pose)).filter(([name]) => name in first)
      effect.setKeyframes([{ ...first, ...Object.fromEntries(starts) }, ...rest])
    }
  }
}`

export const FOLLOW_SCROLL = `// Ties animations to the passage of \`subject\` through its scroller, or without one to the whole page.
// Each end of the range is a scroll position past the top of that: in its heights, in viewports and in pixels.
function followScroll(animations, subject, range = subject ? [[0, -1, 0], [1, 0, 0]] : [[0, 0, 0], [1, -1, 0]]) {
  const page = document.scrollingElement
  let scroller = subject?.parentElement ?? page
  const scrolls = (element) => /auto|scroll/.test(getComputedStyle(element).overflowY) && element.scrollHeight > element.clientHeight
  while (scroller !== page && !(scroller !== document.body && scrolls(scroller))) scroller = scroller.parentElement ?? page

  // Some browsers have no scroll timelines, and a wrapper that hides its overflow would be taken for the scroller.
  const timeline = "ViewTimeline" in window && (subject ? new ViewTimeline({ subject }) : new ScrollTimeline())
  if (timeline.source === scroller) {
    function place() {
      const [rangeStart, rangeEnd] = range.map(([part, viewports, pixels]) => {
        const beyond = (subject ? viewports + 1 - part : viewports + part) * scroller.clientHeight + pixels
        return (subject ? "cover" : "") + " calc(" + part * 100 + "% + " + beyond + "px)"
      })
      for (const animation of animations) Object.assign(animation, { timeline, rangeStart, rangeEnd })
    }
    addEventListener("resize", place)
    return place()
  }

  // Offsets tell where an element is laid out, however it is being moved.
  const topOf = (element) => (element ? element.offsetTop + topOf(element.offsetParent) : 0)
  const box = subject?.closest(":not(svg, svg *)")
  function update() {
    const { scrollTop, scrollHeight, clientHeight } = scroller
    const [top, height] = box ? [topOf(box) - topOf(scroller), box.offsetHeight] : [0, scrollHeight]
    const [start, end] = range.map(([part, viewports, pixels]) => top + part * height + viewports * clientHeight + pixels)
    const progress = Math.min(Math.max((scrollTop - start) / (end - start) || 0, 0), 1)
    for (const animation of animations) {
      animation.pause()
      animation.currentTime = progress * animation.effect.getComputedTiming().endTime
    }
  }
  addEventListener("scroll", update, { capture: true, passive: true })
  addEventListener("resize", update)
  update()
}`
