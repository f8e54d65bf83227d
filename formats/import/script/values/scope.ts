import type { Function as FunctionNode, Node, ObjectPattern } from "@babel/types"
import { changing, Closure, createFields, isFields, Opaque, type Known } from "./known.ts"
import { memberOf } from "./members.ts"

/** What all the scopes of one reading of a text share. */
export interface Shared {
  /** Works out an expression. Declarations and calls need it, and it needs them, so it is handed down. */
  evaluate(node: Node, scope: Scope): Known
  steps: number
  depth: number
  /** Variables that change after they are declared. */
  reassigned: Set<string>
  /** The props, data and computed values of a Vue component, which its template and `this` reach by name. */
  members: Map<string, () => Known>
  /** A list of elements is written out item by item. Otherwise one repeated element stands for them all. */
  unrollsLists: boolean
}

export interface Scope {
  parent?: Scope
  /** Worked out when first asked for, since a constant may be declared below its use. */
  bindings: Map<string, () => Known>
  /** Each expression keeps its value, so that a timeline is the same one wherever it is mentioned. */
  values: Map<Node, Known>
  shared: Shared
}

export function valueOf(node: Node, scope: Scope): Known {
  return scope.shared.evaluate(node, scope)
}

export function childScope(parent: Scope): Scope {
  return { parent, bindings: new Map(), values: new Map(), shared: parent.shared }
}

export function lookUp(scope: Scope | undefined, name: string): (() => Known) | undefined {
  return scope && (scope.bindings.get(name) ?? lookUp(scope.parent, name))
}

function bindObject({ properties }: ObjectPattern, value: () => Known, scope: Scope): void {
  const taken = new Set<string>()
  for (const property of properties) {
    if (property.type === "RestElement") {
      bind(property.argument, () => withoutFields(value(), taken), scope)
    } else if (property.key.type === "Identifier" || property.key.type === "StringLiteral") {
      const name = property.key.type === "Identifier" ? property.key.name : property.key.value
      taken.add(name)
      bind(property.value, () => memberOf(value(), name, property), scope)
    }
  }
}

function withoutFields(value: Known, names: Set<string>): Known {
  if (!isFields(value)) return
  const rest = createFields(value)
  for (const name of names) delete rest[name]
  return rest
}

/** Binds the names of a declaration or a parameter. `value` gives `undefined` for what is not passed. */
export function bind(pattern: Node, value: () => Known, scope: Scope): void {
  if (pattern.type === "Identifier") {
    const { name } = pattern
    const unknown = new Opaque(name, pattern)
    let found: Known
    scope.bindings.set(name, () => {
      const given = value()
      const changes = given !== undefined && scope.shared.reassigned.has(name)
      found ??= changes ? changing(given, pattern, name) : given === undefined ? unknown : given
      if (found instanceof Opaque) found.variable ??= name
      return found
    })
  } else if (pattern.type === "AssignmentPattern") {
    bind(pattern.left, () => orDefault(value(), () => valueOf(pattern.right, scope)), scope)
  } else if (pattern.type === "ArrayPattern") {
    pattern.elements.forEach(
      (element, index) => element && bind(element, () => memberOf(value(), index, element), scope),
    )
  } else if (pattern.type === "ObjectPattern") {
    bindObject(pattern, value, scope)
  }
}

/** A parameter that nobody passes is handed on as a bare unknown, and a default takes its place too. */
function orDefault(given: Known, fallback: () => Known): Known {
  const isMissing =
    given instanceof Opaque && given.node.type === "Identifier" && !given.initial && !given.module
  return given === undefined || isMissing ? fallback() : given
}

function declareImports(node: Node, scope: Scope): void {
  if (node.type !== "ImportDeclaration") return
  for (const specifier of node.specifiers) {
    const isNamed = specifier.type === "ImportSpecifier" && specifier.imported.type === "Identifier"
    const name = isNamed ? (specifier.imported as { name: string }).name : specifier.local.name
    const imported = Object.assign(new Opaque(name, specifier), { module: node.source.value })
    bind(specifier.local, () => imported, scope)
  }
}

/** Declares what the statements of one block declare. */
export function declare(statements: Node[], scope: Scope): Scope {
  for (const statement of statements) {
    const node = "declaration" in statement && statement.declaration ? statement.declaration : statement
    if (node.type === "FunctionDeclaration" && node.id) bind(node.id, () => new Closure(node, scope), scope)
    for (const { id, init } of node.type === "VariableDeclaration" ? node.declarations : []) {
      bind(id, () => (init ? valueOf(init, scope) : undefined), scope)
    }
    // Svelte's `$: doubled = count * 2`.
    const derived =
      node.type === "LabeledStatement" && node.body.type === "ExpressionStatement" && node.body.expression
    if (derived && derived.type === "AssignmentExpression")
      bind(derived.left, () => valueOf(derived.right, scope), scope)
    declareImports(node, scope)
  }
  return scope
}

/** The scope inside a function that is given `args`. */
export function enter(node: FunctionNode, outer: Scope, args: Known[] = []): Scope {
  const scope = childScope(outer)
  node.params.forEach((parameter, index) => {
    if (parameter.type === "RestElement") bind(parameter.argument, () => args.slice(index), scope)
    else bind(parameter, () => args[index], scope)
  })
  return scope
}
