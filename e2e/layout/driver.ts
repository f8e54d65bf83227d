import { openBlankPage } from "../support/blank-page.ts"
import { expect } from "../support/test.ts"

const STYLE = `<style>
  .item, #list > * { height: 40px; width: 200px; background: silver }
  ul { margin: 0; padding: 0; list-style: none }
</style>`

export const items = (ids, tag = "div") =>
  [...ids].map((id) => `<${tag} id="${id}" class="item">${id}</${tag}>`).join("")

/** Opens `html` with the camera's functions, and the exports of `source`, as globals. */
export function open(page, html, source) {
  return openBlankPage(page, STYLE + html, `export * from "./e2e/layout/camera.ts"\n${source}`)
}

/** As `open`, with React's `h` and `render` too. */
export function openReact(page, source, html = "") {
  return open(page, html, `export * from "./e2e/layout/react-root.ts"\n${source}`)
}

/** Matches a number, or each number of a list, within half a pixel. */
export const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 0))

/** What `storm` gives when nothing went wrong. */
export function expectCalm(storm) {
  expect(storm).toEqual({ wanted: storm.wanted, shown: storm.wanted, worst: near(0), animations: 0 })
}

/** The part of the way covered by an underdamped spring of mass 1, from the textbook. */
export function springProgress(stiffness, damping, time) {
  const decay = damping / 2
  const frequency = Math.sqrt(stiffness - decay ** 2)
  return (
    1 -
    Math.exp(-decay * time) * (Math.cos(frequency * time) + (decay / frequency) * Math.sin(frequency * time))
  )
}
