import { useLayoutEffect, useRef, type ReactNode } from "react"
import { clipOf } from "@/editor/edits/snapshot.ts"
import type { Box } from "@/editor/scene/new-layers.ts"
import { useDocument } from "@/editor/state/document-store.ts"
import { INITIAL_VIEW } from "@/editor/state/view-store.ts"
import { durationOf } from "@/editor/tracks/solved.ts"
import { stageStyle } from "@/formats/scene/html.ts"
import { sceneLayers, stageOf } from "@/formats/scene/layers.ts"
import { Preview } from "../stage/preview.ts"
import type { SceneElements } from "../stage/scene-view.ts"
import { useLatest } from "../ui/use-latest.ts"

const SIZE = { width: 80, height: 50 }

/** The part of a thumbnail that the layers may fill. */
const FILL = 0.84

export function unionOf(boxes: Box[]): Box | undefined {
  if (!boxes.length) return
  const [left, top] = [Math.min(...boxes.map((box) => box.left)), Math.min(...boxes.map((box) => box.top))]
  const width = Math.max(...boxes.map((box) => box.left + box.width)) - left
  return { left, top, width, height: Math.max(...boxes.map((box) => box.top + box.height)) - top }
}

/** The part of the stage, in its own pixels, that `elements` cover. */
function boundsOf(elements: Element[], host: HTMLElement): Box | undefined {
  const stage = host.getBoundingClientRect()
  const inPixels = (length: number): number => Math.round((length * host.offsetWidth) / stage.width)
  const boxes = elements.flatMap((element): Box | [] => {
    const box = element.getBoundingClientRect()
    const [left, top] = [Math.max(box.left, stage.left), Math.max(box.top, stage.top)]
    const [width, height] = [
      Math.min(box.right, stage.right) - left,
      Math.min(box.bottom, stage.bottom) - top,
    ]
    if (!(width > 0 && height > 0)) return []
    return {
      left: inPixels(left - stage.left),
      top: inPixels(top - stage.top),
      width: inPixels(width),
      height: inPixels(height),
    }
  })
  return unionOf(boxes)
}

interface ThumbnailProps {
  state: string
  /** The part of the stage to show. The states of a group share one, so that they can be compared. */
  crop: Box | undefined
  onMeasure(bounds: Box | undefined): void
}

/** A small picture of a state's pose. It waits for the end of a drag. */
export function Thumbnail({ state, crop, onMeasure }: ThumbnailProps): ReactNode {
  const document = useDocument((store) => store.gesture?.document ?? store.document)
  const artboard = useRef<HTMLDivElement>(null)
  const host = useRef<HTMLDivElement>(null)
  const preview = useRef<Preview>(null)
  const latest = useLatest({ document, onMeasure })

  useLayoutEffect(() => {
    const [elements, element]: [SceneElements, HTMLElement] = [new Map(), host.current!]
    let request = 0
    const measure = (): void => {
      const shown = sceneLayers(latest.current.document).filter(({ backdrop }) => !backdrop)
      const outer = shown.flatMap((layer) => [layer, ...(layer.children ?? [])])
      latest.current.onMeasure(
        boundsOf(
          outer.flatMap(({ id }) => elements.get(id) ?? []),
          element,
        ),
      )
    }
    const made = (preview.current = new Preview(element, elements, () => {
      cancelAnimationFrame(request)
      request = requestAnimationFrame(measure)
    }))
    return () => {
      cancelAnimationFrame(request)
      made.dispose()
    }
  }, [latest])

  useLayoutEffect(() => {
    artboard.current!.style.cssText = `all: initial; display: block; color-scheme: light; ${stageStyle(document)}; contain: strict`
    preview.current!.show(document, { ...INITIAL_VIEW, clip: state })
    preview.current!.seek(durationOf(document, clipOf({ document, clip: state })))
  }, [document, state])

  const stage = stageOf(document)
  const { left, top, width, height } = crop ?? { left: 0, top: 0, ...stage }
  const scale = FILL * Math.min(SIZE.width / width, SIZE.height / height)
  const corner = {
    left: SIZE.width / 2 - (left + width / 2) * scale,
    top: SIZE.height / 2 - (top + height / 2) * scale,
  }
  return (
    <div
      inert
      className="relative shrink-0 overflow-clip rounded-sm ring-line ring-1"
      style={{ ...SIZE, background: stage.background }}
    >
      <div className="absolute origin-top-left" style={{ ...corner, scale }}>
        <div ref={artboard}>
          <div ref={host} className="absolute inset-0" />
        </div>
      </div>
    </div>
  )
}
