import { acceptValue, parseJson, readControls, writeControls, type ControlValue } from "./controls.ts"
import { SCENES, type SceneSources } from "./scene-list.ts"

/** The address's fragment for a scene: its id, and those of its own controls that have changed. Never code. */
export function writeSceneLink(id: string, code: string, sources: SceneSources): string {
  const current = readControls(code)
  const parameters = new URLSearchParams({ scene: id })
  for (const original of readControls(sources[id])) {
    const value = acceptValue(original, current.find(({ name }) => name === original.name)?.value)
    const text = JSON.stringify(value ?? original.value)
    if (text !== JSON.stringify(original.value)) parameters.set(original.name, text)
  }
  return `${parameters}`
}

/** The scene that a fragment names, with its controls set. `damaged` tells that something had to be left out. */
export function readSceneLink(
  fragment: string,
  sources: SceneSources,
): { id: string; code: string; damaged: boolean } {
  const parameters = new URLSearchParams(fragment.replace(/^#/, ""))
  const named = SCENES.find(({ id }) => id === parameters.get("scene"))
  const { id } = named ?? SCENES[0]
  const values: Record<string, ControlValue> = {}
  for (const control of named ? readControls(sources[id]) : []) {
    const value = acceptValue(control, parseJson(parameters.get(control.name) ?? ""))
    if (value !== undefined) values[control.name] = value
  }
  const used = Object.keys(values).length + +!!named
  return { id, code: writeControls(sources[id], values), damaged: used < [...parameters].length }
}
