import { stageStyle } from "../../scene/html.ts"
import { escapeHtml } from "../../scene/safety.ts"
import { cssRules } from "../css/css.ts"
import { block } from "../css/syntax.ts"
import { lookOf, lookRules } from "../look/look.ts"
import { writeMarkup } from "../look/markup.ts"
import type { Plan } from "../plan/plan.ts"
import { isOnDemand } from "../plan/triggers.ts"
import { writeModule, type ScriptModule } from "../script/module.ts"
import { playClassModule } from "../script/play-classes.ts"
import { body } from "../script/syntax.ts"
import { indent } from "../text.ts"

/** Whatever the document holds, the page can load nothing. */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; font-src data:"

function pageScript(module: ScriptModule, hasButtons: boolean): string {
  const start = `${module.name}(document.querySelector("main"))`
  const buttons = body('for (const button of document.querySelectorAll("body > nav > button"))', [
    'button.addEventListener("click", () => play(button.value))',
  ])
  return `${writeModule(module)}\n\n${hasButtons ? `const { play } = ${start}\n${buttons}` : start}`
}

/** One page: the whole stage, or the component alone if the plan has a root. A manual clip gets a button. */
export function writePage(plan: Plan): string {
  const { document, clips } = plan
  const look = lookOf(plan)
  const module = playClassModule(plan)
  const buttons = clips
    .filter(({ trigger }) => isOnDemand(trigger))
    .map(({ name }) => `<button value="${escapeHtml(name)}">Play ${escapeHtml(name)}</button>`)
  const scrolls = clips.some(({ trigger }) => trigger.type === "scroll" || trigger.type === "inView")
  const page = block("body", [
    "display: grid;",
    "place-content: center;",
    "gap: 16px;",
    `min-height: ${scrolls ? 300 : 100}vh;`,
    "margin: 0;",
  ])
  // Unlike `hidden`, this makes no scroll container, which a view timeline would follow instead of the page.
  const stage = stageStyle(document).replace("overflow: hidden", "overflow: clip")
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
    `<main${plan.root ? "" : ` style="${escapeHtml(stage)}"`}>\n${writeMarkup(look.nodes, plan)}\n</main>`,
    buttons.length && `<nav>\n${indent(buttons.join("\n"))}\n</nav>`,
    module && `<script type="module">\n${pageScript(module, buttons.length > 0)}\n</script>`,
    "</body>",
    "</html>",
  ]
    .filter(Boolean)
    .join("\n")
}
