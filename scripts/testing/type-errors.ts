import { fileURLToPath } from "node:url"
import ts from "typescript"

const root = fileURLToPath(new URL("../..", import.meta.url))

/** The project's compiler options, for a program of the tests' own. */
export function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile)
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root)
  return {
    ...options,
    pathsBasePath: root,
    incremental: false,
    moduleDetection: ts.ModuleDetectionKind.Force,
  }
}

/** Type-checks `files`, given by their paths from the project's root, as if they were there. Each is a module. */
export function typeErrors(files: Record<string, string>): string[] {
  const options = compilerOptions()
  const texts = new Map(Object.entries(files).map(([name, text]) => [root + name, text]))
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => texts.get(name) ?? ts.sys.readFile(name)
  host.fileExists = (name) => texts.has(name) || ts.sys.fileExists(name)
  host.directoryExists = undefined

  const program = ts.createProgram([...texts.keys()], options, host)
  return [...texts.keys()].flatMap((name) => {
    const file = program.getSourceFile(name)!
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      (problem) => {
        const { line } = file.getLineAndCharacterOfPosition(problem.start ?? 0)
        return `${name.slice(root.length)}:${line + 1}: ${ts.flattenDiagnosticMessageText(problem.messageText, " ")}`
      },
    )
  })
}
