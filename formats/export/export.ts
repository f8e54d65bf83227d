import type { KeyspringDocument } from "keyspring"
import { writeDocument } from "../document/write.ts"
import { slug } from "../names.ts"
import { sceneLayers } from "../scene/layers.ts"
import { cssRules } from "./css/css.ts"
import { notePlayClass } from "./css/states.ts"
import { writeTailwind } from "./css/tailwind.ts"
import { formatOf, type Exported, type ExportOptions, type FormatId } from "./formats.ts"
import { writeHtml } from "./html.ts"
import { writeMotion } from "./motion/motion.ts"
import { selectorOf } from "./plan/layers.ts"
import { noteLibraryLimits } from "./plan/library-notes.ts"
import {
  addedClasses,
  markupChanges,
  noteBrowserLimits,
  noteUnknownTransforms,
  removals,
} from "./plan/page-notes.ts"
import { planExport, type Plan } from "./plan/plan.ts"
import { writeGsap } from "./script/gsap.ts"
import { slimDocument, writeKeyspring, writeReact } from "./script/runtime.ts"
import { writeWaapi } from "./script/waapi.ts"
import { selectPart } from "./select.ts"
import { blockComment } from "./text.ts"

type Writer = (document: KeyspringDocument, note: Plan["note"], options: ExportOptions) => string

const NOTHING = "/* Add a keyframe, and its code appears here. */"

/** A writer of code that finds its elements by selector, under a comment on what the page must change for it. */
function inPage(write: (plan: Plan) => string): Writer {
  return (document, note, { additive, plain }) => {
    const plan = planExport(document, { note, additive, plain })
    if (!plan.clips.length) return NOTHING
    const changes = [...removals(plan), ...addedClasses(plan), ...markupChanges(plan)]
    changes.forEach(note)
    return [...(changes.length ? [blockComment(changes)] : []), write(plan)].join("\n\n")
  }
}

function native(write: (plan: Plan) => string): Writer {
  return inPage((plan) => {
    noteUnknownTransforms(plan)
    noteBrowserLimits(plan)
    return write(plan)
  })
}

function sheet(write: (plan: Plan) => string): Writer {
  return native((plan) => {
    for (const clip of plan.clips) notePlayClass(clip, plan)
    return write(plan)
  })
}

const WRITERS: Record<FormatId, Writer> = {
  css: sheet((plan) => cssRules(plan).join("\n\n")),
  tailwind: sheet((plan) => writeTailwind(plan).code),
  waapi: native(writeWaapi),
  gsap: inPage((plan) => {
    noteLibraryLimits(plan, "GSAP")
    return writeGsap(plan)
  }),
  motion(document, note) {
    const plan = planExport({ ...document, layers: sceneLayers(document) }, { note })
    noteLibraryLimits(plan, "Motion")
    return writeMotion(plan)
  },
  keyspring: (document, note) => writeKeyspring({ document, selectorOf: (layer) => selectorOf(layer, note) }),
  react: (document, note) => writeReact({ document, selectorOf: (layer) => selectorOf(layer, note) }),
  html: writeHtml,
  json: (document, _note, { slim }) => writeDocument(slim ? slimDocument(document) : document).trimEnd(),
}

/** The code that plays `document`, or the part of it that `options` choose, in one format. */
export function exportDocument(
  document: KeyspringDocument,
  format: FormatId,
  options: ExportOptions = {},
): Exported {
  const notes = new Set<string>()
  const code = WRITERS[format](selectPart(document, options), (message) => void notes.add(message), options)
  return {
    code: `${code}\n`,
    fileName: `${slug(document.name, "animation")}.${formatOf(format).extension}`,
    notes: [...notes],
  }
}
