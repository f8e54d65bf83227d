import { canAnimate } from "../../dom/support.ts"
import { conceal, crossfade, reveal } from "../../layout/crossfade.ts"
import { flightOf } from "../../layout/flight.ts"
import { warnOfRepeatedId } from "../../layout/identify.ts"
import { whenOver } from "../../native/effect.ts"
import { members, type Member } from "./member.ts"

/** The members that have one id. Only the lead shows, and its follower while the two crossfade. */
export interface Stack {
  lead: Member
  follower?: Member
  /** The lead before this commit, if this commit changed it. It may have unmounted. */
  former?: Member
  all: Member[]
}

let stacks = /* @__PURE__ */ new Map<string, Stack>()

/** The members that came in the same commit as the lead. */
function twinsOf({ lead, all }: Stack): Member[] {
  return all.filter((member) => member !== lead && member.since === lead.since)
}

/** Chooses the lead of each id after a commit. */
export function restack(commit: number): Map<string, Stack> {
  const before = stacks
  stacks = new Map()
  for (const member of members) {
    const { id, node } = member
    if (id === undefined || !canAnimate() || !node.element?.getClientRects().length) continue
    const stack = stacks.get(id) ?? { lead: member, all: [] }
    stacks.set(id, stack)
    if (member.since === commit && stack.all.some(({ since }) => since === commit)) warnOfRepeatedId(id)
    stack.all.push(member)
    if ((+member.isPresent - +stack.lead.isPresent || member.since - stack.lead.since) >= 0)
      stack.lead = member
  }

  for (const [id, stack] of stacks) {
    const earlier = before.get(id)
    const { lead, follower } = earlier ?? {}
    // One element gave way to several, as when a trigger is remade while its popover opens. The last takes its place.
    if (earlier && !members.has(earlier.lead) && !twinsOf(earlier).length)
      for (const twin of twinsOf(stack)) twin.since--
    // Where all are leaving, the one that shows goes on showing.
    if (!stack.lead.isPresent && stack.all.includes(lead!)) stack.lead = lead!
    if (lead !== stack.lead) stack.former = lead
    const wanted = stack.former ?? (follower && flightOf(follower.node.element) && follower)
    if (wanted && stack.all.includes(wanted) && stack.lead.node.props.layoutCrossfade !== false)
      stack.follower = wanted
  }
  for (const [id, { all }] of before) {
    for (const member of all)
      if (member.id !== id && !stacks.get(member.id!)?.all[1]) reveal(member.node.element)
  }
  return stacks
}

/** Leaves one element of the stack showing, once its flights are launched. */
export function showLead(stack: Stack): void {
  const { lead, former, all } = stack
  // It may have unmounted, and must then be let go.
  stack.former = undefined
  const flight = flightOf(lead.node.element)
  if (former && !flight) stack.follower = undefined
  const { follower } = stack

  if (former && follower) {
    const release = follower.release
    whenOver(
      crossfade(
        lead.node.element,
        follower.node.element,
        flight!,
        lead.node.dialect.fadeIn?.(flight!.timing),
      ),
      () => {
        release?.()
        if (stacks.get(lead.id!)?.lead === lead) conceal(follower.node.element)
      },
    )
  } else if (former) reveal(lead.node.element)

  for (const member of all) {
    if (member === follower) continue
    // Two that mounted together are two things by one name, and neither takes the other's place.
    if (member.since !== lead.since) conceal(member.node.element)
    else if (member !== lead) reveal(member.node.element)
    member.release?.()
  }
}
