// Slows down everything in this frame, so that a scene's code needs to know nothing of it.

/** Takes over the frame's clocks, and returns the function that sets their speed. */
export function takeOverTime(): (speed: number) => void {
  const realNow = performance.now.bind(performance)
  const realFrame = requestAnimationFrame.bind(window)
  const rate = Object.getOwnPropertyDescriptor(Animation.prototype, "playbackRate")!
  /** The rate that each animation's owner believes it to have. */
  const believed = new WeakMap<Animation, number>()
  /** Also holds those with no element, which the document does not list. */
  const played = new Set<Animation>()
  let speed = 1
  let [realOrigin, origin] = [0, 0]

  const scaled = (time: number): number => origin + (time - realOrigin) * speed
  const pace = (animation: Animation): Animation => {
    const wanted = (believed.get(animation) ?? 1) * speed
    if (rate.get!.call(animation) !== wanted) rate.set!.call(animation, wanted)
    return animation
  }

  performance.now = () => scaled(realNow())
  window.requestAnimationFrame = (callback) => realFrame((time) => callback(scaled(time)))
  Object.defineProperty(Animation.prototype, "playbackRate", {
    get(this: Animation) {
      return believed.get(this) ?? 1
    },
    set(this: Animation, value: number) {
      believed.set(this, value)
      pace(this)
    },
  })
  const { play } = Animation.prototype
  Animation.prototype.play = function () {
    played.add(pace(this))
    play.call(this)
    const forget = (): boolean => played.delete(this)
    this.finished.then(forget, forget)
  }
  const { animate } = Element.prototype
  Element.prototype.animate = function (...args) {
    return pace(animate.apply(this, args))
  }

  // CSS animations and view transitions start without a call, so they are looked for while time is slow.
  let watch = 0
  const paceAll = (): void => {
    for (const animation of [...played, ...document.getAnimations()]) pace(animation)
    cancelAnimationFrame(watch)
    if (speed !== 1) watch = realFrame(paceAll)
  }
  return (next) => {
    const now = realNow()
    ;[origin, realOrigin, speed] = [scaled(now), now, next]
    paceAll()
  }
}
