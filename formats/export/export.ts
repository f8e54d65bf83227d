import type { KeyspringDocument } from "keyspring"
import { writeDocument } from "../document/write.ts"
import { slug } from "../names.ts"
import { sceneLayers } from "../scene/layers.ts"
import { cssRules } from "./css/css.ts"
import { notePlayClass, playClassOf } from "./css/states.ts"
import { writeTailwind } from "./css/tailwind.ts"
import { formatOf, type Exported, type ExportOptions, type FormatId } from "./formats.ts"
import { writeHtml } from "./html.ts"
import { writeMotion } from "./motion/motion.ts"
import { selectorOf } from "./plan/layers.ts"
import { noteLibraryLimits } from "./plan/library-notes.ts"
import { noteBrowserLimits, notePageNeeds } from "./plan/page-notes.ts"
import { planExport, type Plan } from "./plan/plan.ts"
import { writeGsap } from "./script/gsap.ts"
import { slimDocument, writeKeyspring, writeReact } from "./script/runtime.ts"
import { writeWaapi } from "./script/waapi.ts"
import { selectPart } from "./select.ts"

type Writer = (document: KeyspringDocument, note: Plan["note"], options: ExportOptions) => string

const NOTHING = "/* Add a keyframe, and its code appears here. */"

/** A writer of animations that the browser runs natively, on elements that it finds by selector. */
function native(write: (plan: Plan) => string): Writer {
  return (document, note) => {
    const plan = planExport(document, { note })
    notePageNeeds(plan)
    noteBrowserLimits(plan)
    return plan.clips.length ? write(plan) : NOTHING
  }
}

const WRITERS: Record<FormatId, Writer> = {
  css: native((plan) => {
    for (const clip of plan.clips) {
      const playClass = playClassOf(clip, plan)
      if (playClass) notePlayClass(clip, plan, playClass)
    }
    return cssRules(plan).join("\n\n")
  }),
  tailwind: native(writeTailwind),
  waapi: native(writeWaapi),
  gsap(document, note) {
    const plan = planExport(document, { note })
    notePageNeeds(plan)
    noteLibraryLimits(plan, "GSAP")
    return plan.clips.length ? writeGsap(plan) : NOTHING
  },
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
