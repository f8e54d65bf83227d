// Exports, built with the real framework or tool that they are written for.
import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { transform } from "esbuild"
import postcss from "postcss"
import { compile as compileSvelte } from "svelte/compiler"
import { compile as compileTailwind } from "tailwindcss"
import tailwind3 from "tailwindcss-3"
import { compileScript, compileStyle, compileTemplate, parse } from "vue/compiler-sfc"

const readPackageFile = (name) => readFileSync(createRequire(import.meta.url).resolve(name), "utf8")

export async function toCommonJs(code) {
  return (await transform(code, { loader: "tsx", jsx: "automatic", format: "cjs" })).code
}

/** Tailwind's style sheet for `classes`, with `css` in its input. `hasReset` adds its base styles. */
export async function tailwindSheet(css, classes, hasReset = false) {
  const base = hasReset
    ? readPackageFile("tailwindcss/index.css")
    : `${readPackageFile("tailwindcss/theme.css")}\n@tailwind utilities;`
  return (await compileTailwind(`${base}\n${css}`)).build(classes)
}

/** What Tailwind 3 makes of the classes in `html`. */
export async function tailwind3Sheet(html) {
  const plugin = tailwind3({ content: [{ raw: html }] })
  return (await postcss([plugin]).process("@tailwind base; @tailwind utilities;", { from: undefined })).css
}

/** The real Tailwind's style sheet for a theme, and the classes that its comments ask for. */
export async function buildTailwind(theme) {
  const comments = [...theme.matchAll(/\/\* On (".*"): class="(.*)" \*\//g)]
  const classes = comments.map(([, selector, names]) => [JSON.parse(selector), names.split(" ")])
  const used = classes.flatMap(([, names]) => names)
  return { css: await tailwindSheet(theme, used), classes }
}

export async function buildVue(source) {
  const { descriptor, errors } = parse(source)
  if (errors.length) throw errors[0]
  const id = "test"
  const code = descriptor.scriptSetup
    ? compileScript(descriptor, { id, inlineTemplate: true }).content
    : `${compileTemplate({ id, filename: "test.vue", source: descriptor.template.content }).code}\nexport default { render }`
  const css = compileStyle({ id, filename: "test.vue", source: descriptor.styles[0].content }).code
  return { script: await toCommonJs(code), css }
}

export async function buildSvelte(source) {
  const { js, css, warnings } = compileSvelte(source, { css: "external", runes: true })
  if (warnings.length) throw new Error(warnings[0].message)
  return { script: await toCommonJs(js.code), css: css.code }
}
