import type { Plan } from "./plan.ts"

/** Notes what the page must provide for code that finds its elements by selector. */
export function notePageNeeds({ clips, note, selectorOf }: Plan): void {
  for (const { layer, stagger, item, suffix, tracks } of clips.flatMap(({ targets }) => targets)) {
    const selector = selectorOf(layer)
    const by =
      stagger?.by ?? (item?.text === undefined ? undefined : item.path.length > 1 ? "letters" : "words")
    if (by) {
      const letters = by === "letters" ? ", and each of its letters in <span data-letter>" : ""
      note(`Wrap each word of ${selector} in <span data-word>${letters}, with display: inline-block.`)
    }
    if (tracks.some(({ property }) => /^path(Length|Spacing|Offset)$/.test(property))) {
      note(`Give the SVG shape of ${selector}${suffix} the attribute pathLength="1".`)
    }
  }
}

/** Notes what browsers differ on when they animate these clips natively. */
export function noteBrowserLimits({ clips, note }: Plan): void {
  for (const { trigger, targets } of clips) {
    if (trigger.type === "scroll")
      note("Scroll timelines are not in every browser; Firefox has them only behind a setting.")
    if (targets.some(({ tracks }) => tracks.some(({ property }) => property === "d")))
      note("Safari does not animate a path's d natively.")
  }
}
