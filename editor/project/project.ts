import { create } from "zustand"
import {
  FILES_PATH,
  PROJECT_METRIC,
  PROJECT_PATH,
  type Project,
  type WriteRequest,
  type WriteResult,
} from "@/formats/project.ts"
import { usePreferences } from "../state/preferences.ts"
import { useView } from "../state/view-store.ts"

/** What the command serves beside the studio. It is empty on a static host, and without `--dir` and `--app`. */
export const useProject = create<Project>(() => ({}))

/** Whether the command that served this page has a project. */
export function hasProject(): boolean {
  const [page] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[]
  return page?.serverTiming?.some(({ name }) => name === PROJECT_METRIC) ?? false
}

async function ask<Answer>(path: string, request?: RequestInit): Promise<Answer> {
  // Under the studio's usual policy a browser would withhold the origin, by which the command knows this page.
  const response = await fetch(path, { ...request, referrerPolicy: "same-origin" }).catch(() => {
    throw new Error("The keyspring-studio command is not running. Start it again")
  })
  const answer = await response.json().catch(() => ({ error: "The command no longer serves this folder" }))
  if (!response.ok)
    throw Object.assign(new Error(answer.error), {
      name: response.status === 409 ? "ConflictError" : "Error",
    })
  return answer
}

export async function refreshProject(): Promise<Project> {
  useProject.setState(await ask<Project>(PROJECT_PATH), true)
  return useProject.getState()
}

/** A file of the folder that has this id. Another folder may be served here later, and must not be taken for it. */
function addressOf(folderId: string, path: string): string {
  return `${FILES_PATH}${folderId}/${encodeURIComponent(path)}`
}

/** A document's text, or `null` if there is no such file. */
export async function readFolderFile(folderId: string, path: string): Promise<string | null> {
  return (await ask<{ text: string | null }>(addressOf(folderId, path))).text
}

export function writeFolderFile(folderId: string, path: string, write: WriteRequest): Promise<WriteResult> {
  return ask(addressOf(folderId, path), { method: "PUT", body: JSON.stringify(write) })
}

/** Whether the stage shows the user's running app in place of its own scene. */
export function useShowsApp(): boolean {
  const hasApp = useProject(({ app }) => Boolean(app))
  const isChosen = usePreferences(({ showsApp }) => showsApp)
  return useView(({ mode }) => hasApp && isChosen && mode !== "compare")
}
