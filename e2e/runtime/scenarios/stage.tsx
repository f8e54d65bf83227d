// Bundled once for each library, with "library" standing for `keyspring/react` or `motion/react`.
import { flushSync } from "react-dom"
import { createRoot } from "react-dom/client"
import { animateScenarios } from "./animate.tsx"
import { componentScenarios } from "./components.tsx"
import { presenceScenarios } from "./presence.tsx"

/** What an element shows, in pixels; opacity and colours are scaled so that one tolerance serves all. */
function describe(element, origin) {
  const { x, y, width, height } = element.getBoundingClientRect()
  const { opacity, display, strokeDasharray, filter, zIndex } = getComputedStyle(element)
  const numbers = (text) => (text.match(/[\d.]+/g) ?? []).map(Number)
  return {
    name: element.getAttribute("data-name") ?? element.tagName,
    box: display === "none" ? [] : [x - origin.x, y - origin.y, width, height],
    opacity: opacity * 100,
    drawn: (numbers(strokeDasharray)[0] ?? 0) * 100,
    zIndex,
    blur: numbers(filter)[0] ?? 0,
  }
}

/** Starts every scenario on a stage of its own. Each has `look()`, `log`, and `act(time)` for what it does later. */
export function startScenarios() {
  const scenarios = { ...animateScenarios, ...componentScenarios, ...presenceScenarios }
  return Object.entries(scenarios).map(([name, scenario]) => {
    const stage = document.body.appendChild(document.createElement("section"))
    const actions = new Map()
    const values = {}
    const log = []
    let root
    scenario({
      values,
      log: (entry) => log.push(entry),
      at: (time, action) => actions.set(time, action),
      render: (element) => flushSync(() => (root ??= createRoot(stage)).render(element)),
      boxes(count, style = "") {
        stage.innerHTML = `<div class="box" style="${style}"></div>`.repeat(count)
        return [...stage.children]
      },
    })
    const look = () => ({
      elements: [...stage.querySelectorAll("*")].map((element) =>
        describe(element, stage.getBoundingClientRect()),
      ),
      values: { ...values },
    })
    return { name, log, look, act: (time) => actions.get(time)?.() }
  })
}
