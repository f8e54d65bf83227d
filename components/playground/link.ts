import { acceptValue, parseJson, readControls, writeControls, type ControlValue } from "./controls.ts"
import { SCENES, type SceneSources } from "./scene-list.ts"

/** As JSON, what `code` sets each control of the `original` to, if a link can carry that. */
function linkedValues(code: string, original: string): Map<string, string> {
  const current = readControls(code)
  return new Map(
    readControls(original).map((control) => {
      const value = acceptValue(control, current.find(({ name }) => name === control.name)?.value)
      return [control.name, JSON.stringify(value ?? control.value)]
    }),
  )
}

/** The address's fragment for a scene: its id, and those of its own controls that have changed. Never code. */
export function writeSceneLink(id: string, code: string, sources: SceneSources): string {
  const [values, usual] = [code, sources[id]].map((text) => linkedValues(text, sources[id]))
  return `${new URLSearchParams([["scene", id], ...[...values].filter(([name, text]) => text !== usual.get(name))])}`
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

/** The user's `own` code of a scene, with the controls that `linked` has. What a link cannot carry stays. */
export function withLinkedControls(own: string, linked: string, original: string): string {
  const [mine, theirs] = [own, linked].map((code) => linkedValues(code, original))
  return writeControls(
    own,
    Object.fromEntries(
      [...theirs].flatMap(([name, text]) => (text === mine.get(name) ? [] : [[name, JSON.parse(text)]])),
    ),
  )
}
