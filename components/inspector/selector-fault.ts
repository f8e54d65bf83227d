/** What is wrong with a selector that was typed into a field. An empty field is fine. */
export function selectorFault(text: string): string | undefined {
  const host = text.replace(/::(before|after)\s*$/, "")
  return !text.trim() || CSS.supports(`selector(:is(*):not(${host}))`)
    ? undefined
    : "That is not a CSS selector"
}
