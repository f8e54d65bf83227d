import { Clapperboard, Download } from "lucide-react"
import { round } from "keyspring/studio"
import { useEffect, useLayoutEffect, type ReactNode } from "react"
import { MEDIA_FORMATS, mediaFormatOf } from "@/editor/render/media-formats.ts"
import { frameCountOf } from "@/editor/render/request.ts"
import { useDocument } from "@/editor/state/document-store.ts"
import { stageOf } from "@/formats/scene/layers.ts"
import { NoteList, sizeText } from "../code/export-notes.tsx"
import { FormatList } from "../code/format-list.tsx"
import { Button } from "../ui/button.tsx"
import { ProgressBar } from "../ui/progress-bar.tsx"
import { choose, followEditor, useMediaRequest } from "./media-choices.ts"
import { cancelRendering, prepare, save, startRendering, useMediaJob, type MediaJob } from "./media-job.ts"
import { MediaPreview } from "./media-preview.tsx"
import { MediaSettings } from "./media-settings.tsx"

/** The Export dialog's page of pictures and videos. */
export function MediaPage(): ReactNode {
  const job = useMediaJob((state) => state.job)
  const open = useDocument((state) => state.document)
  // A film that is under way is finished as it was begun.
  const isRendering = job?.progress !== undefined
  const document = isRendering ? job.document : open
  const request = useMediaRequest(document)
  const { width, height } = stageOf(document)

  useLayoutEffect(() => {
    if (!isRendering) followEditor(document)
  }, [document, isRendering])
  useEffect(() => prepare(document, request), [document, request])
  useEffect(() => {
    useMediaJob.setState({ isWatched: true })
    return () => useMediaJob.setState({ isWatched: false })
  }, [])

  return (
    <>
      <div inert={isRendering} className="flex shrink-0 flex-col gap-2 inert:opacity-50 md:w-60">
        <FormatList
          formats={MEDIA_FORMATS}
          value={request.format}
          onChange={(format) => choose({ format })}
        />
        <div className="mt-auto grid grid-cols-2 gap-1 border-t pt-2">
          <MediaSettings document={document} request={request} />
        </div>
      </div>
      <div className="bg-panel flex min-w-0 flex-1 flex-col overflow-hidden rounded-lg border">
        <MediaPreview file={job?.preview} ratio={width / height} isStale={job?.isPreparing} />
        <NoteList
          failure={job?.failure ?? job?.fault}
          notes={job?.notes}
          className="shrink-0 border-t px-3 py-2"
        />
      </div>
    </>
  )
}

function summaryOf({ fileName, file, gzipped, request }: MediaJob): string {
  const frames = frameCountOf(request)
  const isFilm = mediaFormatOf(request.format).kind === "film"
  const facts = [
    fileName,
    isFilm && `${frames} ${frames === 1 ? "frame" : "frames"}, ${round(frames / request.frameRate, 2)} s`,
    file && sizeText(file.size),
    gzipped && `${sizeText(gzipped)} gzipped`,
  ]
  return facts.filter(Boolean).join(" · ")
}

export function MediaActions(): ReactNode {
  const job = useMediaJob((state) => state.job)
  if (!job) return null
  const { file, progress, isPreparing, fault, request } = job
  const needsRendering = !file && mediaFormatOf(request.format).kind === "film"
  // It is one button throughout, so that it keeps the focus.
  const action =
    progress !== undefined
      ? { children: "Cancel", onClick: cancelRendering, variant: "plain" as const }
      : needsRendering
        ? {
            children: "Render",
            icon: Clapperboard,
            onClick: () => startRendering(job),
            disabled: isPreparing || Boolean(fault),
          }
        : { children: "Download", icon: Download, onClick: () => save(job), disabled: !file }
  return (
    <>
      <span role="status" className="text-muted mr-auto truncate">
        {summaryOf(job)}
      </span>
      {progress !== undefined && <ProgressBar label="Rendering" verb="Rendering" progress={progress} />}
      <Button variant="primary" {...action} />
    </>
  )
}
