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
