// Vue and Svelte components need no library: they are the CSS export, and the script that switches its classes.
// A group of states is a prop, which the root has as an attribute.
import { cssRules } from "../css/css.ts"
import { lookOf, lookRules } from "../look/look.ts"
import { writeMarkup, type Dialect } from "../look/markup.ts"
import type { Plan } from "../plan/plan.ts"
import { needsMachine } from "../plan/states.ts"
import { isOnDemand } from "../plan/triggers.ts"
import { setterOf, writeModule, type ScriptModule } from "../script/module.ts"
import { playClassModule } from "../script/play-classes.ts"
import { body, code, literal, string } from "../script/syntax.ts"
import { indent } from "../text.ts"
import { statePropsOf, type StateProp } from "../state-props.ts"

interface Pieces {
  css: string
  module?: ScriptModule
  /** The clips that the `clip` prop plays. */
  manual: string[]
  states: StateProp[]
  /** Those of `states` that the script moves on, and so writes back to. */
  running: StateProp[]
  /** The component's elements. Without a look of its own, it wraps `slot`. */
  markup(dialect: Dialect, slot: string): string
}

function piecesOf(plan: Plan): Pieces {
  const look = plan.root && lookOf(plan)
  const states = statePropsOf(plan.groups.filter(({ attribute }) => attribute))
  const running = states.filter(({ group }) => needsMachine(group))
  return {
    css: [...(look ? lookRules(look, plan) : []), ...cssRules(plan)].join("\n\n"),
    module: playClassModule(
      plan,
      running.map(({ group }) => group),
    ),
    manual: plan.clips.filter(({ trigger }) => isOnDemand(trigger)).map(({ name }) => name),
    states,
    running,
    markup({ margin = "", rootAttribute, keepSpaces }, slot) {
      if (look)
        return writeMarkup(look.nodes, plan, { margin, rootAttribute, keepSpaces, escapesBraces: true })
      return `${margin}<${["div", rootAttribute].filter(Boolean).join(" ")}>${slot}</div>`
    },
  }
}

/** The call that starts the script on `element`. `valueOf` gives what reads and writes a prop. */
function startCall(
  { module, running }: Pieces,
  element: string,
  valueOf: (prop: StateProp) => string,
): string {
  if (!running.length) return `${module!.name}(${element})`
  const writes = running.map(
    (prop) => `if (change.group === ${string(prop.group.name)}) ${valueOf(prop)} = change.state`,
  )
  const options = {
    state: Object.fromEntries(running.map((prop) => [prop.group.name, code(valueOf(prop))])),
    onState: code(body("(change) =>", writes)),
  }
  return `${module!.name}(${element}, ${literal(options)})`
}

function vueModel({ name, type, group }: StateProp): string {
  const declaration = `const ${name} = defineModel(${string(name)}, { type: String, default: ${string(group.initial)} })`
  return `/** @type {import("vue").ModelRef<${type.replaceAll("*/", "*\\/")}>} */\n${declaration}`
}

function vueScript(pieces: Pieces): string {
  const { module, manual, states, running } = pieces
  const models = states.map(vueModel).join("\n")
  if (!module) return models
  const start = startCall(pieces, "element.value", ({ name }) => `${name}.value`)
  const effects = [
    ...(manual.length ? ["props.clip && clips.play(props.clip)"] : []),
    ...running.map(({ group, name }) => `clips.${setterOf(group)}(${name}.value)`),
  ].map((effect) => `watchEffect(() => ${effect})`)
  const clipProp = [
    "// Plays this clip whenever it changes.",
    `const props = defineProps({ clip: { type: String, validator: (name) => ${literal(manual, 40)}.includes(name) } })`,
  ]
  const mounting = effects.length
    ? body("onMounted(() =>", [`const clips = ${start}`, ...effects], ")")
    : `onMounted(() => ${start})`
  return [
    `import { onMounted, ref${effects.length ? ", watchEffect" : ""} } from "vue"`,
    writeModule(module),
    ["const element = ref()", models, ...(manual.length ? clipProp : []), mounting]
      .filter(Boolean)
      .join("\n"),
  ].join("\n\n")
}

/** `text` as a Vue expression, in which nothing can be taken for markup or for the expression's end. */
function asInterpolation(text: string): string {
  const escaped = (character: string): string => `\\x${character.charCodeAt(0).toString(16)}`
  return `{{ ${JSON.stringify(text).replace(/[<&}]/g, escaped)} }}`
}

export function writeVue(plan: Plan): string {
  const pieces = piecesOf(plan)
  const { css, module, states, markup } = pieces
  const script = vueScript(pieces)
  const attributes = [
    module && 'ref="element"',
    ...states.map(({ group, name }) => `:${group.attribute}="${name}"`),
  ]
  const rootAttribute = attributes.filter(Boolean).join(" ")
  return [
    ...(script ? [`<script setup>\n${script}\n</script>`] : []),
    `<template>\n${markup({ keepSpaces: asInterpolation, margin: "  ", rootAttribute }, "<slot />")}\n</template>`,
    // A scoped sheet would rename the keyframes, but not where a variable names them.
    `<style>\n${css}\n</style>`,
  ].join("\n\n")
}

/** A variable called `state` would turn Svelte's `$state` into a store. */
const svelteName = ({ name }: StateProp): string => (name === "state" ? "shownState" : name)

function svelteProps({ manual, states, running }: Pieces, wraps: boolean): string {
  const stateProps = states.map((prop) => {
    const initial = string(prop.group.initial)
    const taken = svelteName(prop) === prop.name ? prop.name : `${prop.name}: ${svelteName(prop)}`
    return `${taken} = ${running.includes(prop) ? `$bindable(${initial})` : initial}`
  })
  const props = [...(manual.length ? ["clip"] : []), ...stateProps, ...(wraps ? ["children"] : [])]
  const types = [
    ...(manual.length ? [`clip?: ${manual.map(string).join(" | ")}`] : []),
    ...states.map(({ name, type }) => `${name}?: ${type}`),
    ...(wraps ? ['children?: import("svelte").Snippet'] : []),
  ]
  return [
    manual.length && `// \`clip\` plays ${manual.map(string).join(" or ")} whenever it changes.`,
    states.length && `/** @type {{ ${types.join(", ").replaceAll("*/", "*\\/")} }} */`,
    props.length && `let { ${props.join(", ")} } = $props()`,
  ]
    .filter(Boolean)
    .join("\n")
}

function svelteStart(pieces: Pieces): string {
  const start = startCall(pieces, "element", svelteName)
  const effects = [
    ...(pieces.manual.length ? ["if (clip) clips?.play(clip)"] : []),
    ...pieces.running.map((prop) => `clips?.${setterOf(prop.group)}(${svelteName(prop)})`),
  ].map((effect) => body("$effect(() =>", [effect], ")"))
  const mounting = body("onMount(() =>", [effects.length ? `clips = ${start}` : start], ")")
  return ["let element", ...(effects.length ? ["let clips = $state.raw()"] : []), mounting, ...effects].join(
    "\n",
  )
}

export function writeSvelte(plan: Plan): string {
  const pieces = piecesOf(plan)
  const { css, module, states, markup } = pieces
  const script = [
    module && 'import { onMount } from "svelte"',
    svelteProps(pieces, !plan.root),
    module && writeModule(module),
    module && svelteStart(pieces),
  ]
    .filter(Boolean)
    .join("\n\n")
  const attributes = [
    module && "bind:this={element}",
    ...states.map((prop) => `${prop.group.attribute}={${svelteName(prop)}}`),
  ]
  return [
    ...(script ? [`<script>\n${indent(script)}\n</script>`] : []),
    markup({ rootAttribute: attributes.filter(Boolean).join(" ") }, "{@render children?.()}"),
    // Svelte would drop the rules for classes that only the script adds.
    `<style>\n${indent(body(":global", [css]))}\n</style>`,
  ].join("\n\n")
}
