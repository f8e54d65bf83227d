import { partsOfValue } from "../dom/css-text.ts"

const DROP_SHADOW = /(?<=drop-shadow\()(?:[^()]|\([^()]*\))*/gi

/** What a filter without an argument means, where that is not 1. */
const OMITTED: Record<string, string | undefined> = { blur: "0px", "hue-rotate": "0deg" }

function completeShadow(args: string): string {
  const parts = partsOfValue(args.trim().replace(/\s+/g, " "))
  const isLength = (part: string): boolean => /^([-+.\d]|calc)/.test(part)
  const [x, y, blur = "0px"] = parts.filter(isLength)
  return y ? [x, y, blur, ...parts.filter((part) => !isLength(part))].join(" ") : args
}

/** A filter list with every argument written out, in one order, so that it mixes with another as CSS mixes it. */
export function completeFilters(list: string): string {
  return list
    .replace(/([a-z-]+)\(\s*\)/gi, (_, name: string) => `${name}(${OMITTED[name] ?? 1})`)
    .replace(DROP_SHADOW, completeShadow)
}
