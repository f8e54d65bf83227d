import { play, type KeyspringDocument } from "keyspring"

const RISE: KeyspringDocument = {
  version: 1,
  name: "Rise",
  clips: [
    {
      name: "rise",
      tracks: [
        {
          layer: "surface",
          property: "y",
          keyframes: [
            { time: 0, value: 10, ease: { type: "spring", bounce: 0.15 } },
            { time: 0.14, value: 0 },
          ],
        },
      ],
    },
  ],
}

const entered = new WeakSet<Element>()

/** A ref that lets a dialog or a toast rise into place. Radix hands a ref the same element more than once. */
export function enter(element: Element | null): void {
  if (!element || entered.has(element)) return
  entered.add(element)
  play(RISE, element)
}
