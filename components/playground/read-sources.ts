import { readFileSync } from "node:fs"
import { SCENES, type SceneSources } from "./scene-list.ts"

/** Reads the scenes' files while the app is built. What the playground shows and runs is this text. */
export function readSources(): SceneSources {
  const read = (id: string): string =>
    readFileSync(`components/playground/scenes/${id}.tsx`, "utf8").replaceAll("\r\n", "\n")
  return Object.fromEntries(SCENES.map(({ id }) => [id, read(id)]))
}
