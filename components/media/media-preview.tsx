import { useEffect, useRef, type ReactNode } from "react"
import { classes } from "../ui/classes.ts"

const PICTURE = "absolute inset-0 size-full object-contain"

/** Shows a picture or plays a video, as large as fits, over checks that show where it is transparent. */
export function MediaPreview({
  file,
  ratio,
  isStale,
}: {
  file?: Blob
  ratio: number
  isStale?: boolean
}): ReactNode {
  const viewer = useRef<HTMLImageElement & HTMLVideoElement>(null)
  useEffect(() => {
    if (!file) return
    const address = (viewer.current!.src = URL.createObjectURL(file))
    return () => URL.revokeObjectURL(address)
  }, [file])

  return (
    <div className="grid min-h-0 flex-1 place-items-center p-4 [container-type:size] max-md:min-h-60">
      <div
        aria-busy={isStale}
        className={classes("checks ring-line relative ring-1", isStale && "opacity-60")}
        style={{ aspectRatio: ratio, width: `min(100cqw, ${100 * ratio}cqh)` }}
      >
        {file?.type.startsWith("video/") ? (
          <video
            ref={viewer}
            aria-label="Preview"
            controls
            autoPlay
            loop
            muted
            playsInline
            className={PICTURE}
          />
        ) : (
          file && <img ref={viewer} alt="Preview" className={PICTURE} />
        )}
      </div>
    </div>
  )
}
