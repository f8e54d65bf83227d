import type { Attachment, AttachOptions } from "../attach/attach.ts"
import type { Machine } from "../attach/machine.ts"
import { fail } from "../errors.ts"
import type { Root } from "../timeline/targets.ts"
import type { CompiledDocument, Program } from "./compiled.ts"
import { controlsOf } from "./controls.ts"
import { findClip, openScene } from "./scene.ts"
import { playIn, run, type Stage } from "./stage.ts"
import { runGroup } from "./states.ts"
import { wireClip } from "./triggers.ts"

/** Wires each clip of a compiled document to its trigger and runs its states, on the elements at or under `root`. */
export function attach(document: CompiledDocument, root: Root, options: AttachOptions = {}): Attachment {
  const program = document as Program
  const detaching = new AbortController()
  const find = openScene(program, root, options.targets)
  const stage: Stage = { ...options, root, find, signal: detaching.signal, slots: new Map() }

  run(stage, program, program.resting)
  for (const clip of program.clips) {
    if (clip.load) playIn(stage, clip, clip)
    if (clip.cue) wireClip(stage, clip, clip.cue)
  }
  const machines = new Map(program.states.map((group) => [group.name, runGroup(stage, program, group)]))
  const machineOf = (group: string): Machine =>
    machines.get(group) ?? fail(`the document has no group "${group}"`)

  return {
    set: (group, state) => machineOf(group).set(state),
    get: (group) => machineOf(group).get(),
    play(name) {
      const clip = findClip(program, name)
      const group = program.states.find(({ clips }) => clips.includes(clip.name))
      if (!group) return playIn(stage, clip, clip)
      machineOf(group.name).set(clip.name)
      return controlsOf(clip, stage.slots.get(group)!)
    },
    detach() {
      detaching.abort()
      for (const slot of stage.slots.keys()) run(stage, slot, [])
    },
  }
}
