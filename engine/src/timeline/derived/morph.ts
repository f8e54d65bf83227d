import { createMemo } from "../../memo.ts"
import type { SourceKeyframe } from "../../timing/segment.ts"
import { matchShapes } from "../../values/match-shapes.ts"
import type { Value } from "../../values/value.ts"

type Keyframes = readonly SourceKeyframe<Value>[]

const matched = /* @__PURE__ */ createMemo<string[]>()

/** Path data without the `path()` that CSS puts around it. */
export function barePath(value: Value): string {
  return `${value}`.replace(/^path\(["']|["']\)$/g, "")
}

/** The same text for paths that mix as they are written. */
function commandsOf(path: string): string {
  return path.replace(/[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/gi, "0").replace(/[\s,]/g, "")
}

function matchOrKeep(paths: string[]): string[] {
  try {
    return matchShapes(paths)
  } catch {
    // A browser draws faulty path data as far as it makes sense, so the shapes can still switch.
    return paths
  }
}

/** The keyframes of a `d` track, rewritten so that any shape morphs into the next. Others come back as they are. */
export function withMatchedShapes(property: string, keyframes: Keyframes): Keyframes {
  if (property !== "d") return keyframes
  const shapes = keyframes
    .filter(({ value }) => /^\s*m/i.test(barePath(value)))
    .sort((a, b) => a.time - b.time)
  const paths = shapes.map(({ value }) => barePath(value))
  if (new Set(paths.map(commandsOf)).size < 2) return keyframes
  const values = matched(paths.join("|"), () => matchOrKeep(paths))
  return keyframes.map((key) => ({ ...key, value: values[shapes.indexOf(key)] ?? key.value }))
}
