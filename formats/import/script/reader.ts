import type { Node } from "@babel/types"
import type { Tween } from "../tweens.ts"
import type { ClipGatherer } from "./clips.ts"
import type { SubjectFinder } from "./component/subjects.ts"
import type { ViewElement } from "./component/view.ts"
import type { HeadingFinder } from "./headings.ts"
import type { Place } from "./place.ts"
import type { ScriptDraft } from "./targets.ts"
import type { Known, Opaque } from "./values/known.ts"

/** What every library's reader is given. */
export interface ReaderContext {
  draft: ScriptDraft
  clips: ClipGatherer
  /** The elements that the script's components show. */
  elements: ViewElement[]
  subjectOf: SubjectFinder
  headingAt: HeadingFinder
  /** The states of our own export, which are variants in Motion. */
  states: string[]
  /** Keyspring wrote the script, so what it has beside the motion needs no note. */
  isOwnExport: boolean
}

/** A call of something that the script does not define. */
export type Call = Opaque & { args: Known[] }

/** Reads one library's part of a script. */
export interface Reader {
  /** Reads `call` if it is the library's, and says whether it was. One that it cannot follow gets a note. */
  read(call: Call, place: Place): boolean
  /** Is told where a value is put, as in `tl.current = gsap.timeline()`. */
  assign?(target: Node, value: Known): void
  /** Reads what had to wait for the whole script, and says whether there was any of the library's markup. */
  finish?(): boolean | void
  /** Gives a clip's tweens whatever else the script says about their layers. */
  complete?(tweens: Tween[]): Tween[]
}

/** Whether the call at `place` is awaited, so that what follows it starts when it has finished. */
export function isAwaited({ ancestors }: Place): boolean {
  return ancestors.slice(-2).some(({ type }) => type === "AwaitExpression")
}

/** The line of a call, which in a chain is that of its method's name. */
export function lineOfCall({ origin, node }: Opaque): number | undefined {
  const named = origin && "property" in origin.node ? origin.node.property : node
  return named.loc?.start.line
}
