import { Command as List } from "cmdk"
import type { Layer } from "keyspring"
import { toCssName } from "keyspring/studio"
import { useState, type ReactNode } from "react"
import { PROPERTIES, toPropertyName } from "@/editor/tracks/properties.ts"
import { matchWords, SEARCH_GROUP, SEARCH_INPUT, SEARCH_ROW } from "../ui/search-list.ts"

const GROUPS = [...new Set([...PROPERTIES.values()].map(({ group }) => group))]

export function PropertyPicker({
  layer,
  onPick,
}: {
  layer: Layer
  onPick(property: string): void
}): ReactNode {
  const [search, setSearch] = useState("")
  const typed = toPropertyName(search)
  const isOther =
    typed &&
    !PROPERTIES.has(typed) &&
    !/^(animation|transition)/.test(typed) &&
    CSS.supports(toCssName(typed), "inherit")
  // Paths need their own properties first.
  const groups = layer.type === "path" ? ["Path", ...GROUPS.filter((group) => group !== "Path")] : GROUPS
  return (
    <List label="Property" filter={matchWords} loop>
      <List.Input
        autoFocus
        value={search}
        onValueChange={setSearch}
        placeholder="Search, or name any CSS property"
        className={SEARCH_INPUT}
      />
      <List.List className="max-h-72 overflow-y-auto p-1">
        <List.Empty className="text-muted p-3">Type a CSS property in full, or a --variable.</List.Empty>
        {isOther && (
          <List.Item key={typed} value={search} onSelect={() => onPick(typed)} className={SEARCH_ROW}>
            Animate {toCssName(typed)}
          </List.Item>
        )}
        {groups.map((heading) => (
          <List.Group key={heading} heading={heading} className={SEARCH_GROUP}>
            {[...PROPERTIES].map(
              ([property, { label, group }]) =>
                group === heading && (
                  <List.Item
                    key={property}
                    value={label}
                    keywords={[property, toCssName(property)]}
                    onSelect={() => onPick(property)}
                    className={SEARCH_ROW}
                  >
                    {label} <span className="text-muted ml-auto">{property}</span>
                  </List.Item>
                ),
            )}
          </List.Group>
        ))}
      </List.List>
    </List>
  )
}
