import { execFileSync } from "node:child_process"
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { compile } from "svelte/compiler"
import { expect, test } from "../support/test.ts"
import { expectCalm, near, open } from "./driver.ts"

// Each app shows `#list` with a child for each id given to `show`, over 400 ms, and `setEnabled` if it has a switch.
const OPTIONS = `{ duration: 400, easing: "linear" }`

const svelteApp = compile(
  `<script>
    import { autoAnimate } from "keyspring/auto-animate/svelte"
    let ids = $state([])
    globalThis.show = (next) => (ids = next)
  </script>
  <ul id="list" use:autoAnimate={${OPTIONS}}>{#each ids as id (id)}<li {id}>{id}</li>{/each}</ul>`,
  {},
).js.code

const vueApp = (setup, list) => `
  import { createApp, h, ref, resolveDirective, withDirectives } from "vue"
  import { autoAnimatePlugin, useAutoAnimate, vAutoAnimate } from "keyspring/auto-animate/vue"
  const ids = ref([])
  globalThis.show = (next) => (ids.value = next)
  const ul = (props) => h("ul", { id: "list", ...props }, ids.value.map((id) => h("li", { id, key: id }, id)))
  createApp({ setup() { ${setup}; return () => ${list} } }).use(autoAnimatePlugin).mount("#app")`

const solidApp = (attach) => `
  import { createComponent, createSignal, For } from "solid-js"
  import { insert, render, use } from "solid-js/web"
  import { autoAnimate, createAutoAnimate } from "keyspring/auto-animate/solid"
  const [ids, setIds] = createSignal([])
  globalThis.show = setIds
  const make = (tag, id) => Object.assign(document.createElement(tag), { id })
  render(() => {
    const list = make("ul", "list")
    ${attach}
    insert(list, createComponent(For, { get each() { return ids() }, children: (id) => make("li", id) }))
    return list
  }, app)`

const hookApp = (imports, mount) => `${imports}
  function List({ ids }) {
    const [ref, setEnabled] = useAutoAnimate(${OPTIONS})
    globalThis.setEnabled = setEnabled
    return h("ul", { id: "list", ref }, ids.map((id) => h("li", { id, key: id }, id)))
  }
  globalThis.show = (ids) => ${mount}`

const APPS = {
  React: hookApp(
    `import { h, render } from "./e2e/layout/react-root.ts"; import { useAutoAnimate } from "keyspring/auto-animate/react"`,
    "render(h(List, { ids }))",
  ),
  Preact: hookApp(
    `import { h, render } from "preact"; import { useAutoAnimate } from "keyspring/auto-animate/preact"`,
    "render(h(List, { ids }), app)",
  ),
  "Vue's composable": vueApp(
    `const [parent, enable] = useAutoAnimate(${OPTIONS}); globalThis.setEnabled = enable`,
    "ul({ ref: parent })",
  ),
  "Vue's directive": vueApp("", `withDirectives(ul(), [[vAutoAnimate, ${OPTIONS}]])`),
  "Vue's plugin": vueApp("", `withDirectives(ul(), [[resolveDirective("auto-animate"), ${OPTIONS}]])`),
  "Solid's primitive": solidApp(
    `const [ref, enable] = createAutoAnimate(${OPTIONS}); ref(list); globalThis.setEnabled = enable`,
  ),
  "Solid's directive": solidApp(`use(autoAnimate, list, () => (${OPTIONS}))`),
  Svelte: `${svelteApp.replace("export default function", "const App = function")}
    import { mount, flushSync } from "svelte"
    mount(App, { target: app })
    flushSync()`,
}

async function expectListAnimates(page, source) {
  await open(page, `<div id="app"></div>`, source)
  await page.waitForFunction(() => globalThis.show)
  const result = await page.evaluate(async () => {
    const step = async (ids) => (show(ids), settle())
    await step(["a", "b", "c"])
    await film()
    await step(["c", "a"])
    await advance(200)
    const middle = [box(c)[1], box(a)[1], box(b)[1] + box(b)[3] / 2]
    await film()
    globalThis.setEnabled?.(false)
    await step(["a", "c"])
    const obeys = !globalThis.setEnabled || !animations().length
    globalThis.setEnabled?.(true)
    return { middle, obeys, storm: await storm(show, 15) }
  })
  expect(result).toMatchObject({ middle: near([40, 20, 60]), obeys: true })
  expectCalm(result.storm)
}

for (const [name, source] of Object.entries(APPS)) {
  test(`a list animates in ${name}`, ({ page }) => expectListAnimates(page, source))
}

const ANGULAR_APP = `
  import { Component, signal } from "@angular/core"
  import { bootstrapApplication } from "@angular/platform-browser"
  import { AutoAnimateDirective } from "./keyspring/auto-animate/angular.js"

  @Component({
    selector: "[id=app]",
    imports: [AutoAnimateDirective],
    template: \`<ul id="list" auto-animate [options]='${OPTIONS}'>@for (id of ids(); track id) {<li [id]="id"></li>}</ul>\`,
  })
  export class App {
    ids = signal<string[]>([])
  }
  bootstrapApplication(App).then((app) => {
    Object.assign(globalThis, { show: (ids: string[]) => (app.components[0].instance.ids.set(ids), app.tick()) })
  })`

test("a list animates in Angular, compiled ahead of time against the built directive", async ({ page }) => {
  test.slow()
  mkdirSync("node_modules/.cache", { recursive: true })
  const folder = mkdtempSync("node_modules/.cache/angular-")
  const shared = {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: "ES2022",
    lib: ["ES2023", "DOM"],
    module: "ESNext",
    moduleResolution: "bundler",
  }
  const build = (command, config) => {
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config))
    execFileSync(`node_modules/.bin/${command}`, ["-p", folder], { stdio: "inherit" })
  }
  try {
    const rootDir = "../../../engine/src"
    build("tsc", {
      files: [`${rootDir}/auto-animate/angular.ts`],
      compilerOptions: {
        ...shared,
        rootDir,
        outDir: "keyspring",
        declaration: true,
        rewriteRelativeImportExtensions: true,
      },
    })
    writeFileSync(join(folder, "app.ts"), ANGULAR_APP)
    build("ngc", {
      files: ["app.ts"],
      compilerOptions: shared,
      angularCompilerOptions: { strictTemplates: true },
    })
    // Angular's own packages are partly compiled too, and its compiler links them all as they load.
    await expectListAnimates(page, `import "@angular/compiler"; import "./${folder}/app.js"`)
  } finally {
    rmSync(folder, { recursive: true })
  }
})
