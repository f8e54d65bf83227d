/** `target` with `changes`. A field that is set to `undefined` is removed. */
export function withFields<Target extends object>(target: Target, changes: Partial<Target>): Target {
  const fields = Object.entries({ ...target, ...changes }).filter(([, value]) => value !== undefined)
  return Object.fromEntries(fields) as Target
}
