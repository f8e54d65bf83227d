import { windowOf } from "../dom/elements.ts"
import { listen, stopAll, type Stop } from "../dom/listen.ts"
import { setStyles } from "../dom/set-styles.ts"
import { followSpring, type FollowOptions } from "../motion-value/follow-spring.ts"
import { motionValue } from "../motion-value/motion-value.ts"

/**
 * Makes `content` follow the page's scrollbar on a spring. `spacer` keeps the page as long as it was, while
 * `pane` is fixed over the viewport and scrolled by the spring. Since the pane really scrolls, sticky elements
 * work inside it, and whatever the browser brings into view (an anchor, a focused field, a search hit) shows
 * up as a scroll of the pane, which is handed on to the page.
 */
export function smoothScroll(
  spacer: HTMLElement,
  pane: HTMLElement,
  content: HTMLElement,
  options: () => FollowOptions,
): Stop {
  const view = windowOf(content)
  const page = view.document.documentElement
  const position = motionValue<number | string>(view.scrollY)
  let written = 0
  // The browser restores a position, or jumps to an anchor, some time after a load. Until the user has
  // touched the page or it has loaded, a scroll is taken to be that, and is not played as a movement.
  let arriving = view.document.readyState !== "complete"
  const arrive = (): void => void (arriving = false)

  const show = (): void => {
    pane.scrollTo({ top: +position.get(), behavior: "instant" })
    written = pane.scrollTop
  }
  const fit = (): void => {
    spacer.style.height = `${content.offsetHeight}px`
    const box = spacer.getBoundingClientRect()
    const [top, bottom] = [box.top + view.scrollY, page.scrollHeight - box.bottom - view.scrollY]
    pane.style.padding = `${top}px ${page.clientWidth - box.right}px ${bottom}px ${box.left}px`
    show()
  }
  const handOn = (): void => {
    if (Math.abs(pane.scrollTop - written) < 1) return
    view.scrollTo({ top: pane.scrollTop, behavior: "instant" })
    show()
  }

  const restore = stopAll([
    setStyles(spacer, { height: `${content.offsetHeight}px` }),
    setStyles(pane, {
      position: "fixed",
      inset: "0",
      padding: "0",
      overflow: "hidden",
      "overflow-anchor": "none",
      "pointer-events": "none",
    }),
    setStyles(content, { "pointer-events": "auto" }),
  ])
  fit()
  const sizes = new view.ResizeObserver(fit)
  sizes.observe(content)
  return stopAll([
    followSpring(position, options),
    position.on("change", () => {
      handOn()
      show()
    }),
    listen(view, "scroll", () => position[arriving ? "jump" : "set"](view.scrollY)),
    listen(pane, "scroll", handOn),
    listen(view, "resize", fit),
    listen(view, "load", () => view.requestAnimationFrame(arrive)),
    ...(["wheel", "pointerdown", "keydown"] as const).map((type) => listen(view, type, arrive)),
    () => sizes.disconnect(),
    restore,
  ])
}
