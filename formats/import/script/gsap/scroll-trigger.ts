import type { Trigger } from "keyspring"
import type { Options } from "../options.ts"
import { placeTargets, type ScriptDraft } from "../targets.ts"
import { createFields, isFields, Opaque, type Known } from "../values/known.ts"

const READ = /^(trigger|scrub|once|toggleActions|markers|id|invalidateOnRefresh)$/

function isPage(element: Known): boolean {
  const name = element instanceof Opaque ? element.path : element
  return typeof name === "string" && /^(html|body|document\.(body|documentElement))$/.test(name)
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
  if (!isOwnExport) options.allowOnly(READ)
  const { trigger, scrub, once } = options.fields
  const element = isPage(trigger) ? undefined : trigger
  const layer = element ? placeTargets(element, draft)[0]?.layer : undefined
  if (typeof scrub === "number" && scrub > 0)
    draft.note(options.lineOf("scrub"), `The clip follows the scroll without the lag of ${scrub} s`)
  if (scrub) return element ? { type: "scroll", layer } : { type: "scroll", source: "page" }
  const returns = /reverse|reset|restart/.test(options.text("toggleActions") ?? "")
  return { type: "inView", layer, ...((once || !returns) && { once: true }) }
}
