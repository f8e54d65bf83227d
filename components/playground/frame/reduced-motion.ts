/** Answers scripts in this frame that ask about reduced motion, and returns the function that sets the answer. */
export function takeOverReducedMotion(): (isReduced: boolean) => void {
  const realMatch = matchMedia.bind(window)
  const query = Object.assign(new EventTarget(), { matches: false })
  window.matchMedia = (text) =>
    text.includes("reduced-motion") ? (query as MediaQueryList) : realMatch(text)
  return (isReduced) => {
    if (query.matches === isReduced) return
    query.matches = isReduced
    query.dispatchEvent(new Event("change"))
  }
}
