import type { KeyspringDocument } from "keyspring"
import { resolveEases } from "../document/named-eases.ts"
import { writeDocument } from "../document/write.ts"
import { slug } from "../names.ts"
import { sceneLayers } from "../scene/layers.ts"
import { withSafeClips } from "../scene/safe-clips.ts"
import { withShapesAsPaths } from "../scene/shape-paths.ts"
import { withOwnStarts } from "../states.ts"
import { writePage } from "./components/page.ts"
import { writeReact } from "./components/react.ts"
import { writeSvelte, writeVue } from "./components/single-file.ts"
import { cssSnippet, scriptSnippet, tailwindSnippet, type Snippet } from "./components/snippet.ts"
import { cssRules } from "./css/css.ts"
import { writeTailwind } from "./css/tailwind.ts"
import { formatOf, type Exported, type ExportOptions, type FormatId } from "./formats.ts"
import { componentOf, withoutBackdrop } from "./look/component.ts"
import { writeMotion } from "./motion/motion.ts"
import { noteLimits, pageChanges } from "./notes.ts"
import { dataLayerSelector } from "./plan/layers.ts"
import { planExport, type Plan, type PlanOptions } from "./plan/plan.ts"
import { writePlayer } from "./player/write.ts"
import { gsapModule } from "./script/gsap.ts"
import { writeModule, type ScriptModule } from "./script/module.ts"
import { keyspringModule, slimDocument } from "./script/runtime.ts"
import { waapiModule } from "./script/waapi.ts"
import { selectPart } from "./select.ts"
import { blockComment } from "./text.ts"

type CodeFormat = Exclude<FormatId, "json">

/** A plan that has a `root` is written with its look. */
type Writer = (plan: Plan) => string | Snippet

const NOTHING = "/* Add a keyframe, and its code appears here. */"

function sheet(withLook: (plan: Plan) => Snippet, write: (plan: Plan) => string): Writer {
  return (plan) => (plan.root ? withLook(plan) : write(plan) || NOTHING)
}

function script(moduleOf: (plan: Plan) => ScriptModule): Writer {
  return (plan) =>
    plan.root ? scriptSnippet(plan, moduleOf(plan)) : writeModule(moduleOf(plan), "export default ")
}

const WRITERS: Record<CodeFormat, Writer> = {
  css: sheet(cssSnippet, (plan) => cssRules(plan).join("\n\n")),
  tailwind: sheet(tailwindSnippet, (plan) => writeTailwind(plan).code),
  waapi: script(waapiModule),
  gsap: script(gsapModule),
  keyspring: script(keyspringModule),
  motion: writeMotion,
  react: writeReact,
  vue: writeVue,
  svelte: writeSvelte,
  html: writePage,
  player: writePlayer,
}

/** The plan of what `format` shows: a component with its look, the scene's own elements, or the user's. */
function planFor(document: KeyspringDocument, format: CodeFormat, look: boolean, options: PlanOptions): Plan {
  if (look) {
    const component = componentOf(document, options.note)
    return planExport(component, {
      ...options,
      additive: false,
      root: component.layers[0],
      hasMarkup: true,
      hasLayout: true,
    })
  }
  if (format === "motion")
    return planExport(withoutBackdrop(document, options.note), { ...options, hasMarkup: true })
  if (format !== "html") return planExport(document, options)
  const scene = withSafeClips({ ...document, layers: sceneLayers(document) })
  return planExport(scene, { ...options, hasMarkup: true, hasLayout: true, selectorOf: dataLayerSelector })
}

function writeCode(
  document: KeyspringDocument,
  id: CodeFormat,
  options: ExportOptions,
): Omit<Exported, "fileName"> {
  const format = formatOf(id)
  const notes = new Set<string>()
  const note = (message: string): void => void notes.add(message)
  const { look = false, additive, plain } = format.engine === "browser" ? options : { look: options.look }
  const isCompiled = format.engine !== "runtime"
  const plan = planFor(document, id, look && !format.isBare, {
    note,
    additive,
    plain,
    isCompiled,
    reportsMarkers: id === "player",
    isSheetAlone: format.extension === "css" && !look,
    pinsItself: format.engine === "runtime" || format.engine === "GSAP",
    onProgress: options.onProgress,
  })
  const changes = pageChanges(plan, format)
  changes.forEach(note)
  noteLimits(plan, format, Boolean(document.layers))
  const written = WRITERS[id](plan)
  if (typeof written !== "string") return { ...written, notes: [...notes] }
  const canComment = changes.length > 0 && !["html", "json"].includes(format.language)
  return { code: canComment ? `${blockComment(changes)}\n\n${written}` : written, notes: [...notes] }
}

/** The code that plays `document`, or the part of it that `options` choose, in one format. */
export function exportDocument(
  document: KeyspringDocument,
  format: FormatId,
  options: ExportOptions = {},
): Exported {
  const part = selectPart(resolveEases(document), options)
  const exported: Omit<Exported, "fileName"> =
    format === "json"
      ? { code: writeDocument(options.slim ? slimDocument(part) : part).trimEnd(), notes: [] }
      : writeCode(withShapesAsPaths({ ...part, clips: part.clips.map(withOwnStarts) }), format, options)
  const extension = exported.pieces ? "html" : formatOf(format).extension
  return {
    ...exported,
    code: `${exported.code}\n`,
    fileName: `${slug(document.name, "animation")}.${extension}`,
  }
}
