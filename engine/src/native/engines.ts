// Where browsers' engines differ in what they can animate, or in what they hand to the compositor.

/** WebKit runs `linear()` with points and `steps()` on the main thread, and all else on the element with them. */
export function needsPlainKeyframes(): boolean {
  // No feature test tells what is composited. Every browser on an iPhone has this vendor, as it has this engine.
  return /^Apple/.test(navigator.vendor)
}

/** Whether every engine's compositor can run the CSS easing. */
export function isPlainEasing(easing: string): boolean {
  return !/^(linear\(|step)/.test(easing)
}
