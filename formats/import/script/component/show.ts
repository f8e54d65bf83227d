import type { Program } from "@babel/types"
import type { Draft } from "../../draft.ts"
import { isAnimatedTag } from "../motion/elements.ts"
import type { Survey } from "../survey.ts"
import { programScope } from "../values/evaluate.ts"
import { createFields, lineOf, Markup, Opaque, type Fields } from "../values/known.ts"
import { hasLook, writeView } from "./html.ts"
import { declareMembers, findRoots } from "./roots.ts"
import { createSubjectFinder, type SubjectFinder } from "./subjects.ts"
import { renderView, type View, type ViewElement } from "./view.ts"

export interface Shown {
  elements: ViewElement[]
  subjectOf: SubjectFinder
  /** What the scene's markup turned out to be, if the view became the scene. */
  sources?: string[]
}

function viewOf(program: Program, unrollsLists: boolean): View {
  const scope = programScope(program, { unrollsLists })
  declareMembers(program, scope)
  return renderView(findRoots(program, scope))
}

/** Makes the view the draft's scene, unless it has no look of its own. */
async function drawView(view: View, css: string, draft: Draft): Promise<string[] | undefined> {
  if (!hasLook(view, css)) return
  const { readMarkup } = await import("../../markup/read-markup.ts")
  const written = writeView(view, draft.note)
  const earlier = draft.notes.length
  const sources = await readMarkup({ html: written.html, css: css + written.css }, draft)
  // The HTML is all on one line, which is no line of the user's.
  for (const note of draft.notes.slice(earlier)) if (note.line === 1) delete note.line
  return draft.scene && sources.filter((source) => source !== "HTML")
}

/** Variants are often copied without their element. This one goes from the first of them to each of the others. */
function elementFor(name: string, variants: Fields, program: Program): Markup {
  const props = createFields({
    variants,
    initial: Object.keys(variants)[0],
    animate: new Opaque(name, program),
  })
  return new Markup(new Opaque("motion.div", program), "motion.div", props, program)
}

/** The animated elements of the text that the view does not show, such as those of a function that is passed on. */
function elementsBeside(view: View, { markup }: Survey, draft: Draft): ViewElement[] {
  const shown = new Set(view.elements.map(({ node }) => node))
  return markup.flatMap((piece) => {
    const missing = renderView([piece]).elements.filter(
      (element) => isAnimatedTag(element) && !shown.has(element.node),
    )
    for (const { node, tag } of missing) {
      shown.add(node)
      if (draft.scene) draft.note(lineOf(node), `<${tag}> is not in the component as it first appears`)
    }
    return missing
  })
}

/** Works out the elements of a script's components. With `css`, they become the scene if they can. */
export async function showComponents(
  program: Program,
  survey: Survey,
  css: string | undefined,
  draft: Draft,
): Promise<Shown> {
  const whole = css === undefined || draft.scene ? undefined : viewOf(program, true)
  const sources = whole && (await drawView(whole, css!, draft))
  const view = sources ? whole : viewOf(program, false)
  const elements = [...view.elements, ...elementsBeside(view, survey, draft)]
  if (!elements.length) {
    const loose = [...survey.variants].map(([name, variants]) => elementFor(name, variants, program))
    elements.push(...renderView(loose).elements)
  }
  return { elements, sources, subjectOf: createSubjectFinder(sources && view) }
}
