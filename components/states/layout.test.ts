import fc from "fast-check"
import { expect, test } from "vitest"
import { CARD, LABEL, layOutGroup } from "./layout.ts"

const STATES = ["a", "b", "c", "d"]
const arrows = fc.array(
  fc.record({
    from: fc.constantFrom(undefined, ...STATES),
    to: fc.constantFrom(...STATES),
    on: fc.constant("click"),
  }),
)

test("no label or card lies on another, and every arrow ends at its state", () => {
  fc.assert(
    fc.property(arrows, (transitions) => {
      const layout = layOutGroup({ name: "group", initial: "a", clips: STATES, transitions })
      const rows = [
        ...[...layout.tops.values()].map((top) => [top, top + CARD.height]),
        ...layout.arrows.map(({ top }) => [top, top + LABEL.height]),
      ].sort(([a], [b]) => a - b)
      rows.slice(1).forEach(([top], index) => expect(top).toBeGreaterThan(rows[index][1]))
      expect(layout.height).toBe(rows.at(-1)[1])
      for (const { place, top, path } of layout.arrows) {
        const landing = Number(/V([\d.]+)/.exec(path)?.[1] ?? top + LABEL.height + 12)
        const middle = layout.tops.get(transitions[place].to) + CARD.height / 2
        expect(Math.abs(landing - middle)).toBeLessThanOrEqual(CARD.height / 2 + 6)
      }
    }),
  )
})
