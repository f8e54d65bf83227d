import js from "@eslint/js"
import next from "@next/eslint-plugin-next"
import { defineConfig, globalIgnores } from "eslint/config"
import reactHooks from "eslint-plugin-react-hooks"
import globals from "globals"
import typescript from "typescript-eslint"

/** Each folder and the folders that it may import. The engine is reached by its package name alone. */
const allowedImports = {
  app: ["components", "editor", "formats", "presets"],
  components: ["editor", "formats", "presets"],
  editor: ["formats", "presets"],
  formats: [],
  cli: ["formats"],
  presets: [],
  engine: [],
}

const importDirection = Object.entries(allowedImports).map(([folder, allowed]) => {
  const forbidden = Object.keys(allowedImports).filter((name) => name !== folder && !allowed.includes(name))
  const patterns = [
    {
      regex: `^(@/|(\\.\\./)+)(${forbidden.join("|")})/`,
      message: "Imports go one way: app → components → editor → formats → keyspring, and cli → formats.",
    },
  ]
  if (folder === "engine") {
    patterns.push({ regex: "^(@/|keyspring)", message: "The engine imports its own files by relative path." })
  }
  return {
    files: [`${folder}/**`],
    ignores: ["**/*.test.*"],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  }
})

/** The engine's folders, lowest first. Each may import only those in the rows above its own. */
const engineOrder = [
  ["dom", "frame", "easing", "spring"],
  ["values", "native"],
  ["timing", "element"],
  ["timeline", "layout"],
  ["motion-value"],
  ["animate"],
  ["gestures", "scroll"],
  ["attach", "auto-animate"],
  ["player"],
  ["react"],
  ["compat"],
]

const engineDirection = engineOrder.flatMap((row, index) =>
  row.map((folder) => {
    const forbidden = engineOrder
      .slice(index)
      .flat()
      .filter((name) => name !== folder)
    const patterns = [
      { regex: "^(@/|keyspring)", message: "The engine imports its own files by relative path." },
      {
        regex: `^(\\.\\./)+(${forbidden.join("|")})/`,
        message: "The engine's folders point one way: move what is shared down.",
      },
    ]
    return {
      files: [`engine/src/${folder}/**`],
      ignores: ["**/*.test.*"],
      rules: { "no-restricted-imports": ["error", { patterns }] },
    }
  }),
)

export default defineConfig(
  globalIgnores([".next", "out", "**/dist", "public", "test-results", "next-env.d.ts"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["{app,components,editor,formats,engine,cli,presets}/**/*.{ts,tsx}"],
    ignores: ["**/*.test.*", "**/testing/**", "components/playground/scenes/**"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["{app,components,editor,engine}/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["{app,components}/**/*.tsx"],
    plugins: { "@next/next": next },
    // A static export has no image optimiser.
    rules: { ...next.configs.recommended.rules, "@next/next/no-img-element": "off" },
  },
  {
    files: ["e2e/consumers/**/*.cjs"],
    languageOptions: { globals: globals.jest },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  { files: ["e2e/**/*.jsx"] },
  importDirection,
  engineDirection,
)
