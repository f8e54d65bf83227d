/** The little of Nuxt that the module needs, so that the package needs no Nuxt to build or to load. */
interface Nuxt {
  options: {
    buildDir: string
    plugins: unknown[]
    build: { templates: unknown[] }
  }
  hook(name: "imports:extend", extend: (imports: { name: string; from: string }[]) => void): unknown
}

const VUE_ENTRY = "keyspring/auto-animate/vue"

const PLUGIN_FILE = "keyspring-auto-animate.mjs"

const PLUGIN = `import { defineNuxtPlugin } from "#app"
import { autoAnimatePlugin } from "${VUE_ENTRY}"

export default defineNuxtPlugin(({ vueApp }) => {
  vueApp.use(autoAnimatePlugin)
})
`

/** A Nuxt module, for the `modules` of `nuxt.config`. It registers `v-auto-animate`, and auto-imports `useAutoAnimate`. */
export default function autoAnimateModule(_options: unknown, nuxt: Nuxt): void {
  const { buildDir, plugins, build } = nuxt.options
  const path = `${buildDir}/${PLUGIN_FILE}`
  build.templates.push({ filename: PLUGIN_FILE, dst: path, getContents: () => PLUGIN, write: true })
  plugins.push({ src: path })
  nuxt.hook("imports:extend", (imports) => void imports.push({ name: "useAutoAnimate", from: VUE_ENTRY }))
}
