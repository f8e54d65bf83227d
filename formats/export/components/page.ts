import { stageStyle } from "../../scene/html.ts"
import { escapeHtml } from "../../scene/safety.ts"
import { cssRules } from "../css/css.ts"
import { block } from "../css/syntax.ts"
import { lookOf, lookRules, type Look } from "../look/look.ts"
import { writeMarkup } from "../look/markup.ts"
import type { Plan } from "../plan/plan.ts"
import { cssLength, pinsOf } from "../plan/scroll.ts"
import { isOnDemand } from "../plan/triggers.ts"
import { setterOf, writeModule, type ScriptModule } from "../script/module.ts"
import { playClassModule } from "../script/play-classes.ts"
import { body, string } from "../script/syntax.ts"
import { indent } from "../text.ts"
import { initialAttributes } from "../state-props.ts"

/** Whatever the document holds, the page can load nothing. */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; font-src data:"

/** A button for each clip and each state that only the user's own code could start. */
function buttonsOf({ clips, groups }: Plan): string[] {
  const button = (verb: string, name: string, call: string): string =>
    `<button name="${escapeHtml(call)}" value="${escapeHtml(name)}">${verb} ${escapeHtml(name)}</button>`
  const states = groups.flatMap((group) => (group.attribute && !group.transitions.length ? group.states : []))
  return [
    ...clips.filter(({ trigger }) => isOnDemand(trigger)).map(({ name }) => button("Play", name, "play")),
    ...states.map(({ name, group }) => button("Show", name, setterOf(group))),
  ]
}

function pageScript(module: ScriptModule, hasButtons: boolean, { root, selectorOf }: Plan): string {
  // The attributes of states are on the component's root.
  const selector = root && module.hasStates ? selectorOf(root) : "main"
  const start = `${module.name}(document.querySelector(${string(selector)}))`
  const buttons = body('for (const button of document.querySelectorAll("body > nav > button"))', [
    'button.addEventListener("click", () => clips[button.name](button.value))',
  ])
  return `${writeModule(module)}\n\n${hasButtons ? `const clips = ${start}\n${buttons}` : start}`
}

function mainElement(look: Look, plan: Plan): string {
  const attributes = initialAttributes(plan)
  if (plan.root) return `<main>\n${writeMarkup(look.nodes, plan, { rootAttribute: attributes })}\n</main>`
  // Unlike `hidden`, `clip` makes no scroll container, which a view timeline would follow instead of the page.
  const overflow = pinsOf(plan).length ? "overflow: visible" : "overflow: clip"
  const stage = stageStyle(plan.document).replace("overflow: hidden", overflow)
  const opening = [`main style="${escapeHtml(stage)}"`, attributes].filter(Boolean).join(" ")
  return `<${opening}>\n${writeMarkup(look.nodes, plan)}\n</main>`
}

/** One page: the whole stage, or the component alone if the plan has a root. A manual clip gets a button. */
export function writePage(plan: Plan): string {
  const { document, clips } = plan
  const look = lookOf(plan)
  const module = playClassModule(plan)
  const buttons = buttonsOf(plan)
  const scrolls = clips.some(({ trigger }) => trigger.type === "scroll" || trigger.type === "inView")
  const page = block("body", [
    "display: grid;",
    "place-content: center;",
    "gap: 16px;",
    `min-height: ${scrolls ? 300 : 100}vh;`,
    "margin: 0;",
    ...pinsOf(plan).map(({ length }) => `padding-bottom: ${cssLength(0, length.viewport, length.pixels)};`),
  ])
  const style = [page, ...lookRules(look, plan), ...cssRules(plan)].join("\n\n")
  return [
    "<!doctype html>",
    '<html lang="en">',
    "<head>",
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    `<title>${escapeHtml(document.name)}</title>`,
    `<style>\n${style}\n</style>`,
    "</head>",
    "<body>",
    mainElement(look, plan),
    buttons.length && `<nav>\n${indent(buttons.join("\n"))}\n</nav>`,
    module && `<script type="module">\n${pageScript(module, buttons.length > 0, plan)}\n</script>`,
    "</body>",
    "</html>",
  ]
    .filter(Boolean)
    .join("\n")
}
