import { expect, test } from "vitest"
import autoAnimateModule from "./nuxt.ts"

test("the Nuxt module adds its plugin as a template, and the auto-import", () => {
  const imports = []
  const options = { buildDir: "/app/.nuxt", plugins: [], build: { templates: [] } }
  autoAnimateModule({}, { options, hook: (_, extend) => extend(imports) })
  const [template] = options.build.templates
  expect(options.plugins).toEqual([{ src: template.dst }])
  expect(template.getContents()).toContain("vueApp.use(autoAnimatePlugin)")
  expect(imports).toEqual([{ name: "useAutoAnimate", from: "keyspring/auto-animate/vue" }])
})
