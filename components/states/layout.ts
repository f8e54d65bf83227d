// The states of a group stand in a column. Under each are the labels of the arrows that leave it, one to a row,
// so no two can collide. An arrow goes straight down to the next state, and by a lane at the side to any other.
import type { StateGroup } from "keyspring"

export const CARD = { width: 164, height: 58 }
export const LABEL = { left: 14, width: 150, height: 22 }

/** The heading above the arrows that leave any state. */
export const ANY_HEIGHT = 20

const GAP = { aboveLabel: 5, aboveCard: 14 }
const LANES = { first: 12, room: 22, step: 8 }
const CORNER = 6

export interface PlacedArrow {
  /** Among the group's transitions. */
  place: number
  /** Of its label. */
  top: number
  /** SVG path data, from its label to its state. */
  path: string
}

export interface GroupLayout {
  height: number
  /** The top of each state's card. */
  tops: Map<string, number>
  arrows: PlacedArrow[]
}

type Span = [from: number, to: number]

/** A lane for each span, such that no two in one lane overlap. The shorter ones keep inside. */
function assignLanes(spans: Span[]): number[] {
  const sorted = spans.map((span): Span => [Math.min(...span), Math.max(...span)])
  const lanes: number[] = []
  for (const [index, [top, bottom]] of [...sorted.entries()].sort(
    ([, a], [, b]) => a[1] - a[0] - (b[1] - b[0]),
  )) {
    const taken = sorted.flatMap(([from, to], other) => (from <= bottom && to >= top ? lanes[other] : []))
    let lane = 0
    while (taken.includes(lane)) lane++
    lanes[index] = lane
  }
  return lanes
}

function sidePath([from, to]: Span, x: number): string {
  const turn = Math.sign(to - from) * CORNER
  return `M${CARD.width} ${from} H${x - CORNER} q${CORNER} 0 ${CORNER} ${turn} V${to - turn} q0 ${turn} ${-CORNER} ${turn} H${CARD.width + 2}`
}

export function layOutGroup({ clips, transitions = [] }: StateGroup): GroupLayout {
  const tops = new Map<string, number>()
  const labelTops: number[] = []
  let bottom = 0
  for (const state of transitions.some(({ from }) => from === undefined) ? [undefined, ...clips] : clips) {
    const top = bottom && bottom + GAP.aboveCard
    if (state !== undefined) tops.set(state, top)
    bottom = top + (state === undefined ? ANY_HEIGHT : CARD.height)
    const next = clips[state === undefined ? 0 : clips.indexOf(state) + 1]
    const leaving = [...transitions.entries()].filter(([, { from }]) => from === state)
    const goesOn = ([, { to }]: (typeof leaving)[number]): boolean => to === next
    for (const [place] of [...leaving.filter((each) => !goesOn(each)), ...leaving.filter(goesOn)]) {
      labelTops[place] = bottom + GAP.aboveLabel
      bottom = labelTops[place] + LABEL.height
    }
  }

  const isStraight = (place: number): boolean =>
    tops.get(transitions[place].to) === labelTops[place] + LABEL.height + GAP.aboveCard
  const bent = [...transitions.keys()].filter((place) => !isStraight(place))
  const spans = bent.map((place): Span => {
    const { to } = transitions[place]
    const arriving = bent.filter((other) => transitions[other].to === to)
    const landing = (CARD.height * (arriving.indexOf(place) + 1)) / (arriving.length + 1)
    return [labelTops[place] + LABEL.height / 2, tops.get(to)! + Math.round(landing)]
  })
  const lanes = assignLanes(spans)
  const step = Math.min(LANES.step, LANES.room / Math.max(...lanes, 1))
  const arrows = labelTops.map((top, place) => {
    const index = bent.indexOf(place)
    const path =
      index < 0
        ? `M${LABEL.left + 12} ${top + LABEL.height} v${GAP.aboveCard - 2}`
        : sidePath(spans[index], CARD.width + LANES.first + lanes[index] * step)
    return { place, top, path }
  })
  return { height: bottom, tops, arrows }
}
