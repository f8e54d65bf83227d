import type { Layer, MarkupSource } from "keyspring"
import { groupBy } from "../../group-by.ts"
import { capitalise, claimName, wordsOf } from "../../names.ts"
import { DEFAULT_STAGE } from "../../scene/layers.ts"
import { parseSheet } from "../css/parse.ts"
import { formatSelector, parseSelectors } from "../css/selectors.ts"
import { readSheet } from "../css/sheet.ts"
import type { Draft } from "../draft.ts"
import type { Match } from "../pasted-scene.ts"
import { addSmilMoves } from "../smil/read-smil.ts"
import { withTailwind } from "../tailwind/with-tailwind.ts"
import { addClips, type Reading } from "./clips.ts"
import { childrenOf, createMatcher, isSvg, type Box } from "./dom.ts"
import { lookOfSheet, makeWayForClips } from "./look.ts"
import { Naming } from "./naming.ts"
import { readPage } from "./page.ts"
import { createParts, MARK_ATTRIBUTE } from "./parts.ts"
import { layerStyleFor, stageFor } from "./placing.ts"
import { findScenarios } from "./scenarios.ts"
import { createStyler, splitPseudoElement } from "./styler.ts"
import { isMountPoint, noteContainerQueries, noteUnread } from "./unread.ts"

export { MARK_ATTRIBUTE }

const MARKS = new RegExp(`\\s${MARK_ATTRIBUTE}="[^"]*"`, "g")

/** The boxes that a list of selectors picks. `rootId` is the markup layer's id. */
function select(text: string, { page, parts }: Reading, rootId: string): Match[] {
  const tests = parseSelectors(text)
    .map(splitPseudoElement)
    .map(({ host, pseudo }) => ({ pseudo, matches: createMatcher(formatSelector(host)) }))
  const lineageOf = (box: Box): string[] =>
    box.element === page.body ? [rootId] : [parts.of(box).id, ...lineageOf(box.parent!)]
  const sizes = groupBy(page.elements, ({ parent }) => parent)
  return page.content
    .filter((box) => tests.some(({ pseudo, matches }) => pseudo === box.pseudo && matches(box.element)))
    .map((box) => ({ lineage: lineageOf(box), siblings: sizes.get(box.element.parent)!.length }))
}

/**
 * Reads HTML or SVG with its CSS into `draft`: the markup as its scene, and what CSS and SMIL move as clips on the
 * user's own elements. Scripts that are read into the same draft afterwards find those elements by their selectors.
 * Returns what the source turned out to be, or nothing if it has no element to show.
 */
export async function readMarkup({ html, css = "" }: MarkupSource, draft: Draft): Promise<string[]> {
  const page = readPage(html, css)
  if (!page.elements.length) return []
  const { text, utilities, note } = await withTailwind(page, draft.note)
  const root = parseSheet(text, note, { isInPage: true })
  const sheet = readSheet(root, DEFAULT_STAGE)
  noteContainerQueries(root, note)
  const styler = createStyler(page, sheet)
  const styles = styler()
  if (isMountPoint(page, styles, sheet)) return []

  const roots = childrenOf(page.body)
  const isDrawing = roots.every(isSvg)
  const naming = new Naming(page, sheet, utilities)
  const parts = createParts(page, styles, naming, draft.ids, note)
  const id = claimName(isDrawing ? "drawing" : "markup", draft.ids)
  const reading = { page, naming, parts, utilities, draft, note }
  const rootName = naming.isNamed(roots[0]) ? wordsOf(naming.nameOf(roots[0])).join(" ") : ""
  const scenarios = findScenarios(page, sheet, styler, note)
  makeWayForClips(
    root,
    scenarios.flatMap(({ moves }) => moves),
  )
  const look = lookOfSheet(root, page.removed)
  const layer: Layer = {
    id,
    name: isDrawing ? "Drawing" : "Markup",
    type: "markup",
    style: layerStyleFor(page, styles),
    source: { html: html.replace(MARKS, "").trimEnd(), ...(css && { css }) },
    ...(look && { css: look }),
  }
  draft.scene = {
    name: capitalise(rootName) || layer.name!,
    stage: stageFor(page, styles),
    select: (selector) => select(selector, reading, id),
    finish: () => ({ ...layer, ...parts.finish() }),
  }

  addSmilMoves(scenarios, reading)
  addClips(scenarios, sheet, reading)
  noteUnread(scenarios, sheet, reading)
  return [isDrawing ? "SVG" : "HTML", ...(utilities.size ? ["Tailwind"] : [])]
}
