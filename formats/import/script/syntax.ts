import type { Node, Program } from "@babel/types"

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === "string"

export function childrenOf(node: Node): Node[] {
  return Object.entries(node).flatMap(([key, value]) =>
    key.endsWith("Comments") ? [] : [value].flat().filter(isNode),
  )
}

/** `root` and every node inside it, in no particular order. */
export function* nodesIn(root: Node): Generator<Node> {
  for (const pending = [root]; pending.length;) {
    const node = pending.pop()!
    yield node
    for (const child of childrenOf(node)) pending.push(child)
  }
}

/** Variables that change after they are declared. A loop's counter and a derived value are followed, and do not count. */
export function findReassigned(program: Program): Set<string> {
  const names = new Set<string>()
  const followed = new Set<Node | null | undefined>()
  for (const node of nodesIn(program)) {
    if (node.type === "ForStatement") followed.add(node.update)
    if (node.type === "LabeledStatement" && node.body.type === "ExpressionStatement")
      followed.add(node.body.expression)
    const target =
      node.type === "AssignmentExpression" ? node.left : node.type === "UpdateExpression" && node.argument
    if (target && target.type === "Identifier" && !followed.has(node)) names.add(target.name)
  }
  return names
}

/** A variable or a member of one, as it is written. */
export function spellingOf(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name
  if (node.type === "ThisExpression") return "this"
  if (node.type === "TSNonNullExpression") return spellingOf(node.expression)
  const isMember = node.type === "MemberExpression" || node.type === "OptionalMemberExpression"
  const object = isMember && !node.computed && spellingOf(node.object)
  return object ? `${object}.${spellingOf(node.property)}` : undefined
}
