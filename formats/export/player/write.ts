import { pinRules } from "../css/scroll.ts"
import type { Plan } from "../plan/plan.ts"
import { compileProgram } from "./program.ts"

/** A compiled document as JSON. Each field has a line, so that its version and name can be read. */
export function writePlayer(plan: Plan): string {
  const pins = pinRules(plan).join(" ").replace(/\s+/g, " ")
  if (pins) plan.note(`The player does not pin, so add this to your CSS: ${pins}`)
  const fields = Object.entries(compileProgram(plan)).map(
    ([name, value]) => `  "${name}": ${JSON.stringify(value)}`,
  )
  return `{\n${fields.join(",\n")}\n}`
}
