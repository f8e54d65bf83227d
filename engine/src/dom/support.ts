/** False on a server, and in jsdom and happy-dom, which draw nothing. Everything then arrives at once. */
export function canAnimate(): boolean {
  // happy-dom has the class, but nothing behind it.
  return typeof KeyframeEffect === "function" && "target" in KeyframeEffect.prototype
}
