// Vue and Svelte components need no library: they are the CSS export, and the script that switches its classes.
import { cssRules } from "../css/css.ts"
import { lookOf, lookRules } from "../look/look.ts"
import { writeMarkup, type Dialect } from "../look/markup.ts"
import type { Plan } from "../plan/plan.ts"
import { isOnDemand } from "../plan/triggers.ts"
import { writeModule, type ScriptModule } from "../script/module.ts"
import { playClassModule } from "../script/play-classes.ts"
import { body, literal, string } from "../script/syntax.ts"
import { indent } from "../text.ts"

interface Pieces {
  css: string
  module?: ScriptModule
  /** The clips that the `clip` prop plays. */
  manual: string[]
  /** The component's elements. Without a look of its own, it wraps `slot`. */
  markup(dialect: Dialect, slot: string): string
}

function piecesOf(plan: Plan): Pieces {
  const look = plan.root && lookOf(plan)
  return {
    css: [...(look ? lookRules(look, plan) : []), ...cssRules(plan)].join("\n\n"),
    module: playClassModule(plan),
    manual: plan.clips.filter(({ trigger }) => isOnDemand(trigger)).map(({ name }) => name),
    markup({ margin = "", rootAttribute }, slot) {
      if (look) return writeMarkup(look.nodes, plan, { margin, rootAttribute, escapesBraces: true })
      return `${margin}<${["div", rootAttribute].filter(Boolean).join(" ")}>${slot}</div>`
    },
  }
}

function vueScript(module: ScriptModule, manual: string[]): string {
  const start = `${module.name}(element.value)`
  const withProp = [
    "// Plays this clip whenever it changes.",
    `const props = defineProps({ clip: { type: String, validator: (name) => ${literal(manual, 40)}.includes(name) } })`,
    body(
      "onMounted(() =>",
      [`const { play } = ${start}`, "watchEffect(() => props.clip && play(props.clip))"],
      ")",
    ),
  ]
  return [
    `import { onMounted, ref${manual.length ? ", watchEffect" : ""} } from "vue"`,
    writeModule(module),
    ["const element = ref()", ...(manual.length ? withProp : [`onMounted(() => ${start})`])].join("\n"),
  ].join("\n\n")
}

export function writeVue(plan: Plan): string {
  const { css, module, manual, markup } = piecesOf(plan)
  return [
    ...(module ? [`<script setup>\n${vueScript(module, manual)}\n</script>`] : []),
    `<template>\n${markup({ margin: "  ", rootAttribute: module && 'ref="element"' }, "<slot />")}\n</template>`,
    // A scoped sheet would rename the keyframes, but not where a variable names them.
    `<style>\n${css}\n</style>`,
  ].join("\n\n")
}

function svelteScript(module: ScriptModule | undefined, manual: string[], wraps: boolean): string {
  const props = [...(manual.length ? ["clip"] : []), ...(wraps ? ["children"] : [])]
  const starting = manual.length
    ? [
        "let clips = $state.raw()",
        body("onMount(() =>", [`clips = ${module?.name}(element)`], ")"),
        body("$effect(() =>", ["if (clip) clips?.play(clip)"], ")"),
      ]
    : [body("onMount(() =>", [`${module?.name}(element)`], ")")]
  const usage = manual.length
    ? `// \`clip\` plays ${manual.map(string).join(" or ")} whenever it changes.\n`
    : ""
  return [
    module && 'import { onMount } from "svelte"',
    props.length && `${usage}let { ${props.join(", ")} } = $props()`,
    module && writeModule(module),
    module && ["let element", ...starting].join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n")
}

export function writeSvelte(plan: Plan): string {
  const { css, module, manual, markup } = piecesOf(plan)
  const script = svelteScript(module, manual, !plan.root)
  return [
    ...(script ? [`<script>\n${indent(script)}\n</script>`] : []),
    markup({ rootAttribute: module && "bind:this={element}" }, "{@render children?.()}"),
    // Svelte would drop the rules for classes that only the script adds.
    `<style>\n${indent(body(":global", [css]))}\n</style>`,
  ].join("\n\n")
}
