import type { Trigger } from "keyspring"
import { readScrollPoint, scrollRangeOf } from "keyspring/studio"
import { writeScrollPoint } from "../../../scroll-range.ts"
import type { Options } from "../options.ts"
import { placeTargets, type ScriptDraft } from "../targets.ts"
import { createFields, isFields, Opaque, type Known } from "../values/known.ts"

const READ = /^(trigger|scrub|once|toggleActions|markers|id|invalidateOnRefresh)$/
const READ_FOR_SCRUB =
  /^(trigger|scrub|start|end|pin|pinSpacing|anticipatePin|markers|id|invalidateOnRefresh)$/

function isPage(element: Known): boolean {
  const name = element instanceof Opaque ? element.path : element
  return typeof name === "string" && /^(html|body|document\.(body|documentElement))$/.test(name)
}

/** One end of a range as ScrollTrigger takes it, in the words of a trigger. They are its own, with fewer liberties. */
function readEnd(given: Known, side: "start" | "end", isPage: boolean): string | undefined {
  if (typeof given === "number") return isPage ? `${given}px top` : undefined
  if (typeof given !== "string") return
  const text = given
    .replace(/^clamp\((.*)\)$/, "$1")
    .replace(/\s*([-+]=)\s*/g, "$1")
    .trim()
  if (text === "max") return isPage ? "bottom bottom" : undefined
  // A lone edge meets the top of the viewport.
  const whole = text.includes(" ") || text.startsWith("+=") ? text : `${text} top`
  return readScrollPoint(whole, side === "end" ? scrollRangeOf({}).start : undefined) && whole
}

function readRange(options: Options, { source }: Trigger, draft: ScriptDraft): Partial<Trigger> {
  const { pin, trigger, pinSpacing } = options.fields
  const isPage = source === "page"
  const isPinned = !isPage && (pin === true || (Boolean(pin) && pin === trigger))
  if (pin && !isPinned)
    draft.note(options.lineOf("pin"), "Only the trigger itself can be pinned, so this pin is left out")
  if (isPinned && pinSpacing === false)
    draft.note(options.lineOf("pinSpacing"), "A pin always makes room for itself")
  // ScrollTrigger starts a pin at the top.
  const range: Partial<Trigger> = isPinned ? { pin: true, start: "top top" } : {}
  for (const side of ["start", "end"] as const) {
    const given = options.fields[side]
    const text = readEnd(given, side, isPage) ?? options.skip(side)
    if (text && writeScrollPoint(scrollRangeOf({ source })[side]) !== text) range[side] = text
    else if (text) delete range[side]
    if (text && `${given}`.startsWith("clamp("))
      draft.note(options.lineOf(side), "clamp() is left out of the range")
  }
  return range
}

/** The trigger that the `scrollTrigger` among `vars` stands for. Our own exports add options that say nothing more. */
export function readScrollTrigger(
  vars: Options,
  draft: ScriptDraft,
  isOwnExport: boolean,
): Trigger | undefined {
  const given = vars.fields.scrollTrigger
  if (!given) return
  const options = vars.within("scrollTrigger", isFields(given) ? given : createFields({ trigger: given }))
  const { trigger, scrub, once } = options.fields
  if (!isOwnExport) options.allowOnly(scrub ? READ_FOR_SCRUB : READ)
  const element = isPage(trigger) ? undefined : trigger
  const layer = element ? placeTargets(element, draft)[0]?.layer : undefined
  if (typeof scrub === "number" && scrub > 0)
    draft.note(options.lineOf("scrub"), `The clip follows the scroll without the lag of ${scrub} s`)
  if (scrub) {
    const followed: Trigger = element ? { type: "scroll", layer } : { type: "scroll", source: "page" }
    // Our own heading has the range in words, where the code may work it out.
    return isOwnExport ? followed : { ...followed, ...readRange(options, followed, draft) }
  }
  const returns = /reverse|reset|restart/.test(options.text("toggleActions") ?? "")
  return { type: "inView", layer, ...((once || !returns) && { once: true }) }
}
