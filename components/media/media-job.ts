// The one picture or video that is being made. It lives outside the dialog, so that a film goes on while the user works.
import type { KeyspringDocument } from "keyspring"
import { create } from "zustand"
import { download } from "@/editor/actions/transfer.ts"
import { mediaFormatOf } from "@/editor/render/media-formats.ts"
import { prepareMedia, renderFilm, type Prepared } from "@/editor/render/render.ts"
import type { MediaRequest } from "@/editor/render/request.ts"
import { toast } from "@/editor/state/toasts.ts"
import { slug } from "@/formats/names.ts"

export interface MediaJob extends Partial<Prepared> {
  document: KeyspringDocument
  request: MediaRequest
  fileName: string
  /** Set while a film is rendered. */
  progress?: number
  isPreparing?: boolean
  /** Unlike a `fault`, it may not happen again. */
  failure?: string
}

export const useMediaJob = create<{ job?: MediaJob; isWatched: boolean }>(() => ({ isWatched: false }))

let work = new AbortController()

function update(changes: Partial<MediaJob>): void {
  useMediaJob.setState(({ job }) => ({ job: job && { ...job, ...changes } }))
}

/** Runs `step` in the place of any other, and adds what it gives to the job. */
async function run(step: (signal: AbortSignal) => Promise<Partial<MediaJob>>): Promise<void> {
  work.abort()
  const { signal } = (work = new AbortController())
  const changes = await step(signal).catch(({ message }: Error) => ({ failure: message }))
  if (!signal.aborted) update({ ...changes, progress: undefined, isPreparing: false })
}

/** Makes the job that of `request`, unless it is already. The last picture stays until there is a new one. */
export function prepare(document: KeyspringDocument, request: MediaRequest): void {
  const { job } = useMediaJob.getState()
  const isSame = job?.document === document && JSON.stringify(job.request) === JSON.stringify(request)
  if (isSame && !job.failure) return
  const fileName = `${slug(document.name, "animation")}.${mediaFormatOf(request.format).extension}`
  const preview = job?.document === document ? job.preview : undefined
  useMediaJob.setState({ job: { document, request, fileName, preview, isPreparing: true } })
  void run((signal) => prepareMedia(document, request, signal))
}

export function save({ file, fileName }: MediaJob): void {
  if (file) download(fileName, file)
}

/** Tells of a film that ended while the dialog was closed. */
function announce(job: MediaJob): void {
  if (job.failure) toast(`${job.fileName} could not be rendered. ${job.failure}`, { tone: "error" })
  else if (job.file)
    toast(`${job.fileName} is ready.`, { action: { label: "Download", run: () => save(job) }, lasting: true })
}

export async function startRendering({ document, request }: MediaJob): Promise<void> {
  update({ progress: 0, failure: undefined })
  await run(async (signal) => {
    const onProgress = (progress: number): void => {
      const isNews = progress - (useMediaJob.getState().job?.progress ?? 0) >= 0.01
      if (isNews && !signal.aborted) update({ progress })
    }
    const file = await renderFilm(document, request, signal, onProgress)
    return { file, preview: file }
  })
  const { job, isWatched } = useMediaJob.getState()
  if (job?.request === request && !isWatched) announce(job)
}

export function cancelRendering(): void {
  work.abort()
  update({ progress: undefined })
}
