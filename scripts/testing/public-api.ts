import { existsSync } from "node:fs"
import { fileURLToPath } from "node:url"
import ts from "typescript"
import runtime from "../../engine/package.json" with { type: "json" }
import { compilerOptions } from "./type-errors.ts"

const source = fileURLToPath(new URL("../../engine/src/", import.meta.url))

const IN_FULL = ts.TypeFormatFlags.NoTruncation

/** One name that an entry of the runtime exports. */
export interface PublicName {
  entry: string
  name: string
  /** Its type and those of its members, a line for each. Empty if an earlier entry exports the same thing. */
  shape: string[]
  hasDoc: boolean
}

/** The source file of each entry of the package, less those that are only another name for one. */
function entryFiles(): Map<string, string> {
  const entries = new Map<string, string>()
  for (const [path, target] of Object.entries(runtime.exports)) {
    if (typeof target === "string" || path.includes("*")) continue
    const stem = source + target.default.replace(/^\.\/dist\/|\.js$/g, "")
    entries.set(`keyspring${path.slice(1)}`, [".ts", ".tsx"].map((end) => stem + end).find(existsSync)!)
  }
  return entries
}

/** Members that come from React or the DOM change with those, and are not ours to promise. */
function isOurs({ declarations = [] }: ts.Symbol): boolean {
  const isHidden = (node: ts.Declaration): boolean =>
    Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier)
  return declarations.some((node) => node.getSourceFile().fileName.startsWith(source) && !isHidden(node))
}

const printer = ts.createPrinter({ removeComments: true })

/** A type as its author wrote it, on one line. */
function printed(node: ts.Node): string {
  return printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\s+/g, " ")
}

function spellMember(member: ts.Symbol, checker: ts.TypeChecker): string {
  const [declaration] = member.declarations!
  const type =
    ts.isPropertySignature(declaration) && declaration.type
      ? printed(declaration.type)
      : checker.typeToString(checker.getTypeOfSymbol(member), undefined, IN_FULL)
  return `${member.name}${member.flags & ts.SymbolFlags.Optional ? "?" : ""}: ${type}`
}

function shapeOf(symbol: ts.Symbol, checker: ts.TypeChecker): string[] {
  const alias = symbol.declarations!.find(ts.isTypeAliasDeclaration)
  if (alias) return [`= ${printed(alias.type)}`]
  const isType = symbol.flags & ts.SymbolFlags.Type
  const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol)
  const calls = type.getCallSignatures().map((call) => checker.signatureToString(call, undefined, IN_FULL))
  // A component is known by its type's name, since its call has all the props of its element.
  const isFunction = calls.length && !type.aliasSymbol && !type.symbol?.name.endsWith("Component")
  if (!isType) return isFunction ? calls : [`: ${checker.typeToString(type, undefined, IN_FULL)}`]
  const members = type.getProperties().filter((member) => isOurs(member) && !member.name.startsWith("#"))
  return [...calls, ...members.map((member) => spellMember(member, checker)).sort()]
}

/** Everything that users can import from the runtime's package. */
export function readPublicApi(): PublicName[] {
  const entries = entryFiles()
  const program = ts.createProgram([...entries.values()], compilerOptions())
  const checker = program.getTypeChecker()
  const seen = new Set<ts.Symbol>()
  return [...entries].flatMap(([entry, file]) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
    return exported
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map((alias) => {
        const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias
        const shape = seen.has(symbol) ? [] : shapeOf(symbol, checker)
        seen.add(symbol)
        return { entry, name: alias.name, shape, hasDoc: symbol.getDocumentationComment(checker).length > 0 }
      })
  })
}
