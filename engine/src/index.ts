export { createSpring, type SolvedSpring, type SpringOptions } from "./spring/create-spring.ts"
export type {
  Clip,
  DocumentInput,
  Ease,
  Keyframe,
  KeyspringDocument,
  Layer,
  Spring,
  Stagger,
  Track,
  Trigger,
} from "./timeline/document.ts"
export { play, type PlayOptions } from "./timeline/play.ts"
export type { Controls } from "./timeline/playback.ts"
export { clipDuration, sample, type Sample } from "./timeline/sample.ts"
export { attach, type Attachment, type AttachOptions, type MarkerEvent } from "./attach/attach.ts"
