const COMMENTS = /\/\*[^]*?(\*\/|$)|^[ \t]*\/\/.*/gm

const SCRIPT =
  /\b((gsap|TweenMax|TweenLite|anime)\s*\.\s*\w+|animate|anime|createTimeline|useSpring|KeyframeEffect|useClip|attach)\s*[(<]|<(motion|m)\.\w|<(AnimationWrap|InOutAnimation)|\b(initial|animate|variants|while[A-Z]\w+)=[{"]|\bkeyframes\s*(`|:\s*\{)|\[\s*["'][\w-]+["']\s*,\s*\{|^[ \t]*(import\s|export\s|(const|let|var)\s+[\w$[{]|function\s)/m
const ANIMATED_JSX =
  /\s(className=|style=\{\{)|<(motion|m|animated)\.\w|<(AnimatePresence|AnimationWrap|InOutAnimation)|\b(initial|animate|variants|while[A-Z]\w+)=\{/
const CSS = /@(-\w+-)?keyframes\b|@theme\b|\b(transition|animation)(-[a-z-]+)?\s*:/i

const TERMINAL_COLORS = /\p{Cc}(?<![\t\n])\[[\d;]*m/gu

/** The inside of a `@keyframes` rule, copied without the rule. */
const BARE_FRAMES = /^\s*(from|to|[\d.]+%)\s*[,{]/i

/** Undoes what copying does: a terminal's colours, a Markdown fence, no-break spaces, frames without their rule. */
export function unwrap(text: string): string {
  const plain = text.replace(TERMINAL_COLORS, "")
  const unfenced = /^\s*```/.test(plain) ? plain.replace(/^```[\w-]*$/gm, "") : plain
  const bare = BARE_FRAMES.test(unfenced) ? `@keyframes main { ${unfenced}\n}` : unfenced
  if (!bare.includes("\u00a0")) return bare
  return bare.replace(/"(?:[^"\\\n]|\\.)*"|\u00a0/g, (match) => (match.length > 1 ? match : " "))
}

/** What stands outside a text's comments, by which its kind is judged. */
export function withoutComments(text: string): string {
  return text.replace(COMMENTS, " ").trim()
}

export function isJson(code: string): boolean {
  return /^\{\s*("|\}|$)|^\[\s*\{\s*"/.test(code)
}

/** Every Lottie file has a frame rate or an in point, and none has the clips or the version of a document. */
export function isLottie(code: string): boolean {
  const isDocument = /^\{\s*"(version|\$schema)"/.test(code) || /"clips"\s*:\s*\[/.test(code)
  return /^\{\s*"/.test(code) && /"(fr|ip)"\s*:/.test(code) && !isDocument
}

/** Whether a file is a zip archive, as a `.lottie` is. */
export function isArchive(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 3, 4].every((byte, index) => bytes[index] === byte)
}

/** Vue's single-file component has its `<template>` at the top level. */
export function isVue(code: string, fileName: string): boolean {
  return (
    /\.vue$/i.test(fileName) || /^(<!--[^]*?-->\s*|<(script|style)\b[^]*?<\/\2>\s*){0,4}<template>/.test(code)
  )
}

const SVELTE_SYNTAX =
  /\{[#@](if|each|key|render)\b|\s(on|bind|class|style|transition|in|use):[\w|-]+[=\s>/]|\s[\w-]+=\{/
const SVELTE_SCRIPT = /^<script[^]*?(export let\s|\$(props|state)\(|from ["']svelte)/

export function isSvelte(code: string, fileName: string): boolean {
  if (/\.svelte$/i.test(fileName) || SVELTE_SCRIPT.test(code)) return true
  const markup = code.replace(/<(script|style)\b[^]*?<\/\1>/g, "")
  return code.startsWith("<") && markup !== code && SVELTE_SYNTAX.test(markup) && !ANIMATED_JSX.test(markup)
}

/** A sheet with Sass's variables, at-rules or names that continue their parent's. */
export function isScss(code: string): boolean {
  return /^[ \t]*(\$[\w-]+\s*:|@(mixin|include|function|use|each|for|while)\s|&[-_]+\w)/m.test(code)
}

/** It starts with a tag, and is not JSX. */
export function isPage(code: string): boolean {
  if (!/^<[!?a-z]/i.test(code)) return false
  return /<(style|script)\b[^>]*>(?!\s*\{`)/i.test(code) || !ANIMATED_JSX.test(code)
}

export function isSheet(code: string): boolean {
  return CSS.test(code)
}

export function isScript(code: string): boolean {
  // Names and values may hold anything, so what is in quotes does not tell a style sheet from a script.
  const hasAtRules =
    /^[ \t]*@(-\w+-)?(keyframes|theme)\b/im.test(code) &&
    !/`/.test(code.replace(/"(?:[^"\\\n]|\\.)*"|\\./g, ""))
  if (!hasAtRules && (SCRIPT.test(code) || /^</.test(code))) return true
  return !isSheet(code) && /^\{[^]*\bclips\b/.test(code)
}

/** The style sheets of a page or a single-file component as one, and its scripts. Lines keep their numbers. */
export function partsOfPage(page: string): { language: "css" | "script"; text: string }[] {
  const blank = (text: string): string => text.replace(/[^\n]+/g, "")
  const scripts: string[] = []
  let sheet = ""
  let end = 0
  for (const match of page.matchAll(/<!--[^]*?(?:-->|$)|(<(style|script)\b[^>]*>)([^]*?)(?:<\/\2\s*>|$)/gi)) {
    const [, opening, tag, content] = match
    const start = match.index + (opening?.length ?? 0)
    if (tag?.toLowerCase() === "style") {
      sheet += blank(page.slice(end, start)) + content
      end = start + content.length
    } else if (
      tag &&
      !/type=["']?(?!module|text\/(javascript|babel))[\w/]/i.test(opening) &&
      scripts.length < 100 &&
      SCRIPT.test(content)
    ) {
      scripts.push(blank(page.slice(0, start)) + content)
    }
  }
  return [
    ...(sheet.trim() ? [{ language: "css" as const, text: sheet }] : []),
    ...scripts.map((text) => ({ language: "script" as const, text })),
  ]
}
