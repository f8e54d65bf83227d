import * as keyspring from "keyspring"
import * as autoAnimate from "keyspring/auto-animate"
import * as autoAnimateReact from "keyspring/auto-animate/react"
import * as keyspringReact from "keyspring/react"
import * as react from "react"
import * as reactDom from "react-dom"
import * as jsxRuntime from "react/jsx-runtime"
import { transform } from "sucrase"
import type { SceneProblem } from "../messages.ts"

export type Scene = () => react.ReactNode

const MODULES: Record<string, object> = {
  keyspring,
  "keyspring/react": keyspringReact,
  "keyspring/auto-animate": autoAnimate,
  "keyspring/auto-animate/react": autoAnimateReact,
  react,
  "react-dom": reactDom,
}

function importModule(name: string): object {
  if (name === "react/jsx-runtime") return jsxRuntime
  if (Object.hasOwn(MODULES, name)) return { __esModule: true, ...MODULES[name] }
  throw new Error(`There is no "${name}" here. A scene can import ${Object.keys(MODULES).join(", ")}.`)
}

/** Runs a scene's TSX, and returns its default export. Lines keep their numbers, so that errors can be placed. */
export function compileScene(source: string): Scene {
  const { code } = transform(source, {
    transforms: ["typescript", "jsx", "imports"],
    jsxRuntime: "automatic",
    production: true,
  })
  const exports: { default?: unknown } = {}
  globalThis.eval(`(function (require, exports) {${code}\n})\n//# sourceURL=scene.tsx`)(importModule, exports)
  if (typeof exports.default !== "function")
    throw new Error("A scene needs a component as its default export.")
  return exports.default as Scene
}

export function describeProblem(error: unknown): SceneProblem {
  if (!(error instanceof Error)) return { message: String(error) }
  const { loc } = error as { loc?: { line: number; column: number } }
  const line = /scene\.tsx:(\d+)/.exec(error.stack ?? "")?.[1]
  if (loc) return { message: error.message.replace(/ \(\d+:\d+\)$/, ""), line: loc.line, column: loc.column }
  return { message: error.message, line: line ? +line : undefined }
}
