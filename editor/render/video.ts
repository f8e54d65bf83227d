import {
  BufferTarget,
  canEncodeVideo,
  CanvasSource,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
  type VideoEncodingConfig,
} from "mediabunny"
import type { Encoder } from "./encoder.worker.ts"
import { isSolid, type MediaRequest } from "./request.ts"

function encodingOf({ format, quality, backing }: MediaRequest): VideoEncodingConfig {
  return {
    codec: format === "mp4" ? "avc" : "vp9",
    // The library's levels are meant for camera footage. Text and flat colour need more.
    quality: new Quality(({ low: "medium", medium: "high", high: "very-high" } as const)[quality]),
    alpha: format === "webm" && !isSolid(backing) ? "keep" : "discard",
  }
}

/** Why this browser cannot encode the video, if it cannot. */
export async function videoFault(request: MediaRequest): Promise<string | undefined> {
  const { codec, quality } = encodingOf(request)
  const { width, height, frameRate } = request
  if (await canEncodeVideo(codec, { width, height, frameRate, quality })) return
  const name = codec === "avc" ? "H.264" : "VP9"
  return (await canEncodeVideo(codec))
    ? `This browser cannot encode ${name} at ${width} × ${height}. Choose another size.`
    : `This browser has no ${name} encoder. Choose another format, or use a recent Chrome, Firefox or Safari.`
}

export async function createVideoEncoder(canvas: OffscreenCanvas, request: MediaRequest): Promise<Encoder> {
  const { format, frameRate } = request
  const output = new Output({
    format: format === "mp4" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat(),
    target: new BufferTarget(),
  })
  const source = new CanvasSource(canvas, encodingOf(request))
  output.addVideoTrack(source, { frameRate })
  await output.start()
  let frames = 0
  return {
    add: () => source.add(frames++ / frameRate, 1 / frameRate),
    async finish() {
      await output.finalize()
      return new Uint8Array(output.target.buffer!)
    },
  }
}
