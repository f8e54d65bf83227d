import { createMachine, ENDINGS, type Machine, type StateEvent } from "../attach/machine.ts"
import type { CompiledGroup, Program } from "./compiled.ts"
import { controlsOf } from "./controls.ts"
import { findClip } from "./scene.ts"
import { sense, type Report } from "./sensors.ts"
import { playIn, settle, type Stage } from "./stage.ts"

/** Runs a group of states, until the stage is detached. */
export function runGroup(stage: Stage, program: Program, group: CompiledGroup): Machine {
  let first = group.initial
  let hasBegun = false
  let spentClick: Event | undefined
  const enter = (state: string, atOnce: boolean): Promise<void> => {
    const clip = findClip(program, state)
    playIn(stage, group, clip, !atOnce)
    return controlsOf(clip, settle(stage, group, atOnce)).finished
  }
  const machine = createMachine(group, enter, (state, from) => {
    if (hasBegun) stage.onState?.({ group: group.name, state, from: from! })
  })

  for (const cue of group.cues) {
    const { type, layer, state } = cue
    const send: Report = (isOn, click) => {
      const event = (isOn ? type : ENDINGS[type as "hover"]) as StateEvent
      // A click bubbles through every layer around its own, and must make one change at most.
      if ((!click || click !== spentClick) && machine.send(event, layer)) spentClick = click
    }
    const hold: Report = (isOn) => {
      if (!hasBegun) first = state!
      else if (isOn || machine.get() === state) machine.set(isOn ? state! : group.initial)
    }
    for (const host of stage.find(cue)) sense(cue, host, state ? hold : send, stage.signal)
  }

  first = stage.state?.[group.name] ?? first
  machine.set(group.exit ?? first, true)
  machine.set(first)
  hasBegun = true
  stage.signal.addEventListener("abort", machine.stop)
  return machine
}
