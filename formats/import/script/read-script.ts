import type { File, Node } from "@babel/types"
import type { KeyspringDocument } from "keyspring"
import { InputError } from "../../document/input-error.ts"
import { readCss } from "../css/read-css.ts"
import type { Draft } from "../draft.ts"
import type { Reading } from "../importers.ts"
import { readGuides } from "./animation-wrap.ts"
import { createAnimeReader } from "./anime/read-anime.ts"
import { findNamedListeners } from "./callbacks.ts"
import { createClipGatherer } from "./clips.ts"
import { findBindings } from "./component/bindings.ts"
import { declareMembers } from "./component/roots.ts"
import { showComponents, type Shown } from "./component/show.ts"
import { readEmbedded } from "./embedded.ts"
import { createGsapReader } from "./gsap/read-gsap.ts"
import { findHeadings, findStates, hasHeadings } from "./headings.ts"
import { createMotionReader } from "./motion/read-motion.ts"
import { parseScript } from "./parse.ts"
import type { Place } from "./place.ts"
import { createReactSpringReader } from "./react-spring/read-react-spring.ts"
import { createWaapiReader } from "./read-waapi.ts"
import type { Call, Reader, ReaderContext } from "./reader.ts"
import { joinStyles } from "./styles.ts"
import { surveyScript } from "./survey.ts"
import { programScope } from "./values/evaluate.ts"
import { Opaque } from "./values/known.ts"
import { valueOf } from "./values/scope.ts"
import { walk } from "./walk.ts"

/** The first that knows a call reads it. Several libraries have an `animate`, and the last takes any. */
const READERS: Record<string, (context: ReaderContext) => Reader> = {
  GSAP: createGsapReader,
  "anime.js": createAnimeReader,
  "react-spring": createReactSpringReader,
  Motion: createMotionReader,
  "Web Animations": createWaapiReader,
}

/** Has the libraries' readers go through the script, and returns the names of those that found anything. */
function readCalls(file: File, { elements, subjectOf }: Shown, given: Draft): string[] {
  const { program } = file
  const { references, handlers } = findBindings(elements, subjectOf)
  const draft = { ...given, references }
  const clips = createClipGatherer(draft)
  const context = {
    draft,
    clips,
    elements,
    subjectOf,
    headingAt: findHeadings(file),
    states: findStates(file),
    isOwnExport: hasHeadings(file),
  }
  const readers = Object.entries(READERS).map(([library, create]) => ({ library, ...create(context) }))
  const found = new Set<string>()

  const visit = (node: Node, place: Place): void => {
    if (node.type === "AssignmentExpression") {
      for (const { assign } of readers) assign?.(node.left, valueOf(node.right, place.scope))
    }
    if (
      node.type !== "CallExpression" &&
      node.type !== "OptionalCallExpression" &&
      node.type !== "NewExpression"
    )
      return
    if (node.callee.type === "Identifier") clips.noteCall(node.callee.name, place)
    const call = valueOf(node, place.scope)
    // A function of the text's own gives the call that it returns, which is read where it stands.
    if (!(call instanceof Opaque) || !call.args || call.node !== node) return
    const reader = readers.find(({ read }) => read(call as Call, place))
    if (reader) found.add(reader.library)
  }

  const scope = programScope(program)
  declareMembers(program, scope)
  findNamedListeners(program, scope, handlers)
  walk(program, scope, handlers, visit)
  for (const { library, finish } of readers) if (finish?.()) found.add(library)
  clips.finish((tweens) => readers.reduce((all, { complete }) => complete?.(all) ?? all, tweens))
  return [...found]
}

async function read(file: File, draft: Draft, givenCss: string): Promise<Reading> {
  const survey = surveyScript(file.program)
  const document: KeyspringDocument | undefined = readEmbedded(survey)
  if (document) return { sources: [], document }
  // Our own exports come back onto stand-ins, where a stagger stays one track.
  const css = hasHeadings(file) ? undefined : givenCss || joinStyles(survey.styles)
  const shown = await showComponents(file.program, survey, css, draft)
  const sources = [...readCalls(file, shown, draft), ...(shown.sources ?? [])]
  readGuides(survey.guides, draft)
  if (survey.guides.size) sources.push("AnimationWrap")
  const sheet = shown.sources ? "" : givenCss || joinStyles(survey.styles.filter(({ isLook }) => !isLook))
  if (sheet.trim()) readCss(sheet, draft)
  return { sources: sheet.trim() ? [...sources, "CSS"] : shown.sources ? ["JSX", ...sources] : sources }
}

/** Adds a script's animations to `draft`, and its components' markup. `css` is the sheet of a single-file component. */
export async function readScript(text: string, draft: Draft, css = ""): Promise<Reading> {
  try {
    return await read(parseScript(text), draft, css)
  } catch (error) {
    throw error instanceof RangeError ? new InputError("The code is nested too deeply") : error
  }
}
