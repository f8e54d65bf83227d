import { twMerge } from "tailwind-merge"
import { createFields, initialOf, isCertain, isFields, isValue, Opaque, type Known } from "./known.ts"

function isOn(value: Known): boolean {
  const first = initialOf(value)
  return isCertain(first) && Boolean(first)
}

/** The classes that `clsx`, Vue and Svelte make of texts, lists and objects, when the component is first shown. */
export function classNamesOf(given: Known): string {
  const value = initialOf(given)
  if (Array.isArray(value)) return value.map(classNamesOf).filter(Boolean).join(" ")
  if (isFields(value))
    return Object.keys(value)
      .filter((name) => isOn(value[name]))
      .join(" ")
  if (value instanceof Opaque) return value.words ?? ""
  return isValue(value) ? `${value}` : ""
}

/** As shadcn's `cn`: of two Tailwind classes that set the same thing, the later is kept. */
export function mergedClassNames(args: Known[]): string {
  return twMerge(classNamesOf(args))
}

/** What the function that `cva(base, settings)` makes gives for `chosen`. */
export function variantClassNames([base, settings]: Known[], chosen: Known): string {
  const { variants, defaultVariants } = isFields(settings) ? settings : createFields()
  const [defaults, given] = [defaultVariants, chosen].map((fields) =>
    isFields(fields) ? fields : createFields(),
  )
  const picked = Object.entries(isFields(variants) ? variants : {}).map(([name, options]) => {
    const option = [initialOf(given[name]), defaults[name]].find(
      (value) => value !== undefined && isCertain(value),
    )
    return isFields(options) ? options[String(option)] : undefined
  })
  return classNamesOf([base, picked, given.className, given.class])
}
