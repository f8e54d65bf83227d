// A page script that makes time stand still until a test moves it on. Frames, `performance.now()` and native
// animations all follow it, so two libraries can be compared at the same instant on any machine.
// The document's own timeline must be frozen from outside; see `freezeTime`.

const realFrame = requestAnimationFrame.bind(window)
const animations = new Set()
const callbacks = new Map()
let now = 1000
let lastId = 0

performance.now = () => now
window.requestAnimationFrame = (callback) => (callbacks.set(++lastId, callback), lastId)
window.cancelAnimationFrame = (id) => callbacks.delete(id)

const { animate } = Element.prototype
const { play } = Animation.prototype
Element.prototype.animate = function (...args) {
  const animation = animate.apply(this, args)
  animations.add(animation)
  return animation
}
Animation.prototype.play = function () {
  animations.add(this)
  play.call(this)
}
Object.defineProperty(document.timeline, "currentTime", { get: () => now })
Object.defineProperty(Animation.prototype, "startTime", {
  get() {
    return now - this.currentTime / this.playbackRate
  },
  set(time) {
    if (this.playState !== "running") this.play()
    this.currentTime = (now - time) * this.playbackRate
  },
})

// React's scheduler posts itself a message for as long as it has work left.
const { postMessage } = MessagePort.prototype
const channel = new MessageChannel()
let posts = 0
MessagePort.prototype.postMessage = function (...args) {
  posts++
  postMessage.apply(this, args)
}

async function reactIdle() {
  for (let seen, quiet = 0; quiet < 2; quiet = seen === posts ? quiet + 1 : 0) {
    seen = posts
    await new Promise((resolve) => {
      channel.port1.onmessage = resolve
      postMessage.call(channel.port2, null)
    })
  }
}

/** Lets everything that is due at this instant happen: frame callbacks, finish events and React's renders. */
async function settle() {
  for (let round = 0; round < 3; round++) {
    // No two frames of a browser share a timestamp, and libraries count on that.
    now += 0.001
    const due = [...callbacks.values()]
    callbacks.clear()
    for (const callback of due) callback(now)
    await new Promise((resolve) => realFrame(() => setTimeout(resolve)))
    await reactIdle()
  }
}

window.clock = {
  settle,
  /** How many frame callbacks are waiting. */
  waiting: () => callbacks.size,
  /** Moves time on in steps of `step` seconds, and calls `onStep` after each. */
  async advance(seconds, step = 0.05, onStep = () => {}) {
    await settle()
    for (let left = Math.round(seconds * 1000); left > 0; left -= step * 1000) {
      const milliseconds = Math.min(left, step * 1000)
      now += milliseconds
      for (const animation of animations) {
        if (animation.playState !== "running" || animation.timeline !== document.timeline) continue
        // Native times are rounded to the microsecond, which can leave an animation a hair short of its end.
        animation.currentTime += (milliseconds + 0.002) * animation.playbackRate
      }
      await settle()
      await onStep()
    }
  },
}
