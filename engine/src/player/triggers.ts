import type { CompiledClip, Cue } from "./compiled.ts"
import { controlsOf } from "./controls.ts"
import { followScroll } from "./scroll.ts"
import { sense } from "./sensors.ts"
import { playIn, run, settle, watch, type Stage } from "./stage.ts"

/** The copy of a component that `host` belongs to: its largest ancestor with no other host in it. */
function copyAround(host: Node, hosts: Node[], inner = host): Node {
  const outer = inner.parentNode
  return !outer || hosts.some((other) => other !== host && outer.contains(other))
    ? inner
    : copyAround(host, hosts, outer)
}

function scrub(stage: Stage, clip: CompiledClip, cue: Cue, host: Element): void {
  const controls = controlsOf(clip, run(stage, stage, clip.effects))
  controls.pause()
  const checkMarkers = watch(stage, clip, controls)
  const show = (progress: number): void => {
    controls.time = progress * cue.length!
    checkMarkers()
  }
  followScroll(cue, host, show, stage.signal)
}

function playOnCue(stage: Stage, clip: CompiledClip, cue: Cue, host: Element): void {
  let isWired = false
  const report = (isOn: boolean): void => {
    if (cue.once && stage.slots.has(stage)) return
    if (isOn) playIn(stage, stage, clip, clip.overlaps)
    else run(stage, stage, clip.back!, true)
    // What holds already as the page opens, such as a box that is checked, has not just happened.
    settle(stage, stage, !isWired)
  }
  sense(cue, host, report, stage.signal)
  isWired = true
}

/** Plays `clip` on its cue. Each copy of the component has a stage of its own, which is also its slot. */
export function wireClip(stage: Stage, clip: CompiledClip, cue: Cue): void {
  const hosts = stage.find(cue)
  for (const host of hosts) {
    const copy = copyAround(host, hosts)
    const find: Stage["find"] = (place) => stage.find(place).filter((element) => copy.contains(element))
    const wire = cue.range ? scrub : playOnCue
    wire({ ...stage, find }, clip, cue, host)
  }
}
