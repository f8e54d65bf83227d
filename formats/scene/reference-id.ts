/** An id for an SVG definition, from a hash of `content`. Components that meet on a page then do not take each other's. */
export function referenceId(kind: string, content: unknown): string {
  let hash = 0
  for (const character of JSON.stringify(content))
    hash = (Math.imul(hash, 31) + character.codePointAt(0)!) >>> 0
  return `ks-${kind}-${hash.toString(36)}`
}
