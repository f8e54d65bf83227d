// Triggers and transitions, as what the player listens for.
import { round, type CompiledGroup, type Cue } from "keyspring/studio"
import type { ClipPlan } from "../plan/plan.ts"
import { endsOf } from "../plan/scroll.ts"
import type { GroupPlan } from "../plan/states.ts"
import { eventsOf } from "../script/states.ts"
import { conditionOf } from "../script/triggers.ts"

const FOCUS = { type: "focus", when: ":focus-within" } as const

/** Only an HTML element says where it is laid out. */
const NEAREST_BOX = ":not(svg, svg *)"

function scrollCue({ trigger, holder, scroll, duration, plays }: ClipPlan): Cue {
  const { range, pin } = scroll!
  const subject = pin ? `.${pin.className}` : NEAREST_BOX
  return {
    type: "scroll",
    layer: holder.id,
    range: endsOf(range),
    subject: trigger.source === "page" ? undefined : subject,
    length: round(duration * (plays < Infinity ? plays : 1), 6),
  }
}

/** What starts `clip`, unless it plays on load or only by name. */
export function cueOf(clip: ClipPlan): Cue | undefined {
  const { trigger, holder } = clip
  const { type, toggle, once, amount, when } = trigger
  const layer = holder.id
  if (when) return { type: "when", layer, when: conditionOf(trigger) }
  switch (type) {
    case "load":
    case "manual":
      return
    case "hover":
    case "press":
      return { type, layer }
    case "focus":
      return { ...FOCUS, layer }
    case "click":
      return { type: toggle ? "toggle" : type, layer }
    case "inView":
      return { type, layer, once, amount }
    case "scroll":
      return scrollCue(clip)
  }
}

/** What is listened for to hear each event. A gesture reports its end too. */
const HEARD_BY = {
  click: { type: "click" },
  hover: { type: "hover" },
  unhover: { type: "hover" },
  press: { type: "press" },
  release: { type: "press" },
  focus: FOCUS,
  blur: FOCUS,
  inView: { type: "inView" },
} as const

export function compileGroup(group: GroupPlan): CompiledGroup {
  const { name, initial, exit, states, transitions } = group
  const heard = eventsOf(group).map(({ event, holder }) => ({ ...HEARD_BY[event], layer: holder.id }))
  const held = states.flatMap(({ name: state, condition }) =>
    condition ? { type: "when" as const, layer: condition.holder.id, when: condition.when, state } : [],
  )
  return {
    name,
    initial,
    exit,
    clips: states.map((state) => state.name),
    transitions: transitions.map(({ holder, ...transition }) => ({ ...transition, layer: holder?.id })),
    cues: [...new Map(heard.map((cue) => [JSON.stringify(cue), cue])).values(), ...held],
  }
}
