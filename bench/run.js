// npm run bench [-- WORD] [--runs N]: runs the scenarios whose name has WORD, and prints a Markdown table.
import { readdirSync } from "node:fs"
import { cpus } from "node:os"
import { parseArgs } from "node:util"
import { bundle, launchChromium, measure, median } from "./measure.js"

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "5" } },
  allowPositionals: true,
})
const [word = ""] = positionals

/** The contenders take turns, so that whatever else the machine does falls on all of them alike. */
async function runScenario(browser, { contenders }) {
  const entries = await Promise.all(
    Object.entries(contenders).map(async ([name, source]) => ({
      name,
      script: await bundle(source),
      runs: [],
    })),
  )
  for (let round = 0; round < +values.runs; round++) {
    for (const { script, runs } of entries) runs.push(await measure(browser, script))
  }
  return (phase) =>
    Object.fromEntries(entries.map(({ name, runs }) => [name, median(runs.map((run) => run[phase]))]))
}

function row(name, phase, { Keyspring: own, ...peers }, targets = {}) {
  const compared = Object.entries(peers).map(
    ([peer, time]) => `${peer} ${time.toFixed(0)} (${(own / time).toFixed(2)}×)`,
  )
  const goals = Object.entries(targets).map(
    ([peer, most]) => `≤ ${most}× ${peer}: ${own / peers[peer] <= most ? "met" : "missed"}`,
  )
  return `| ${name}: ${phase} | ${own.toFixed(0)} | ${compared.join(", ")} | ${goals.join("; ")} |`
}

const folder = new URL("scenarios/", import.meta.url)
const modules = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder))))
const chosen = modules
  .flatMap((module) => module.scenarios)
  .filter(({ name }) => name.toLowerCase().includes(word.toLowerCase()))
if (!chosen.length) throw new Error(`No scenario has "${word}" in its name.`)

const browser = await launchChromium()
try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, medians of ${values.runs}\n`,
  )
  console.log("| Work | Keyspring, ms | Peers, ms (Keyspring's ratio) | Target |\n| --- | --- | --- | --- |")
  for (const scenario of chosen) {
    const timesOf = await runScenario(browser, scenario)
    for (const phase of ["start", "running"])
      console.log(row(scenario.name, phase, timesOf(phase), scenario.targets?.[phase]))
  }
} finally {
  await browser.close()
}
