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

function row(name, timesOf) {
  const { Keyspring: own, ...peers } = timesOf("start")
  const compared = Object.entries(peers).map(
    ([peer, time]) => `${peer} ${time.toFixed(0)} (${(own / time).toFixed(2)}×)`,
  )
  const running = Object.entries(timesOf("running")).map(([who, time]) => `${who} ${time.toFixed(0)}`)
  const cells = [name, own.toFixed(0), compared.join(", "), timesOf("passes").Keyspring, running.join(", ")]
  return `| ${cells.join(" | ")} |`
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
  console.log("| Work | Start, ms | Peers' start, ms (ratio) | Style passes | Running, ms a second |")
  console.log("| --- | --- | --- | --- | --- |")
  for (const scenario of chosen) console.log(row(scenario.name, await runScenario(browser, scenario)))
} finally {
  await browser.close()
}
