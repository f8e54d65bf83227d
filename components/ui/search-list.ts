// The look and the matching of a list that is searched by typing.

export const SEARCH_INPUT = "placeholder:text-muted h-10 w-full border-b bg-transparent px-3 outline-none"

export const SEARCH_GROUP =
  "**:[[cmdk-group-heading]]:text-muted **:[[cmdk-group-heading]]:px-2 **:[[cmdk-group-heading]]:pt-2 **:[[cmdk-group-heading]]:pb-1 **:[[cmdk-group-heading]]:text-[11px]"

export const SEARCH_ROW =
  "aria-selected:bg-raised flex h-7 cursor-default items-center gap-2 rounded-md px-2 select-none aria-disabled:opacity-40"

/** Scores a row that holds every typed word. One that is just what was typed comes first. */
export function matchWords(value: string, search: string, keywords: string[] = []): number {
  const [names, typed] = [[value, ...keywords].map((name) => name.toLowerCase()), search.trim().toLowerCase()]
  if (!typed.split(/\s+/).every((word) => names.some((name) => name.includes(word)))) return 0
  return names.includes(typed) ? 1 : names[0].startsWith(typed) ? 0.8 : 0.5
}
