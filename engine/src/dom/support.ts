/** False on a server, and in jsdom and happy-dom, which draw nothing. Everything then arrives at once. */
export function canAnimate(): boolean {
  return typeof KeyframeEffect === "function"
}
