import type { Function as FunctionNode, Node } from "@babel/types"
import { evaluate, memberOf } from "./evaluate.ts"
import { Closure, Opaque, type Known } from "./known.ts"

export interface Scope {
  parent?: Scope
  /** Worked out when first asked for, since a constant may be declared below its use. */
  bindings: Map<string, () => Known>
  /** Each expression keeps its value, so that a timeline is the same one wherever it is mentioned. */
  values: Map<Node, Known>
  /** Shared by all scopes of a text. */
  shared: { steps: number; depth: number; reassigned: Set<string> }
}

export function childScope(parent: Scope): Scope {
  return { parent, bindings: new Map(), values: new Map(), shared: parent.shared }
}

export function lookUp(scope: Scope | undefined, name: string): (() => Known) | undefined {
  return scope && (scope.bindings.get(name) ?? lookUp(scope.parent, name))
}

/** Binds the names of a declaration or a parameter. `value` gives `undefined` for what is not passed. */
export function bind(pattern: Node, value: () => Known, scope: Scope): void {
  if (pattern.type === "Identifier") {
    const { name } = pattern
    const unknown = new Opaque(name, pattern)
    scope.bindings.set(name, () => {
      const found = scope.shared.reassigned.has(name) ? unknown : (value() ?? unknown)
      if (found instanceof Opaque) found.variable ??= name
      return found
    })
  } else if (pattern.type === "AssignmentPattern") {
    bind(pattern.left, () => value() ?? evaluate(pattern.right, scope), scope)
  } else if (pattern.type === "ArrayPattern") {
    pattern.elements.forEach(
      (element, index) => element && bind(element, () => memberOf(value(), index, element), scope),
    )
  } else if (pattern.type === "ObjectPattern") {
    for (const property of pattern.properties) {
      if (property.type !== "ObjectProperty" || property.key.type !== "Identifier") continue
      const { name } = property.key
      bind(property.value, () => memberOf(value(), name, property), scope)
    }
  }
}

/** Declares what the statements of one block declare. */
export function declare(statements: Node[], scope: Scope): Scope {
  for (const statement of statements) {
    const node = "declaration" in statement && statement.declaration ? statement.declaration : statement
    if (node.type === "FunctionDeclaration" && node.id) bind(node.id, () => new Closure(node, scope), scope)
    for (const { id, init } of node.type === "VariableDeclaration" ? node.declarations : []) {
      bind(id, () => (init ? evaluate(init, scope) : undefined), scope)
    }
    for (const specifier of node.type === "ImportDeclaration" ? node.specifiers : []) {
      const isNamed = specifier.type === "ImportSpecifier" && specifier.imported.type === "Identifier"
      const name = isNamed ? (specifier.imported as { name: string }).name : specifier.local.name
      // It has an `animate` too, which must not be taken for Motion's.
      const isAnime = node.type === "ImportDeclaration" && node.source.value.startsWith("animejs")
      const imported = new Opaque(isAnime ? `anime.${name}` : name, specifier)
      bind(specifier.local, () => imported, scope)
    }
  }
  return scope
}

/** The scope inside a function that is given `args`. */
export function enter(node: FunctionNode, outer: Scope, args: Known[] = []): Scope {
  const scope = childScope(outer)
  node.params.forEach((parameter, index) => bind(parameter, () => args[index], scope))
  return scope
}
