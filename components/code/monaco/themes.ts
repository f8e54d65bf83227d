import type { editor } from "monaco-editor/editor"
import type { Theme } from "../../shell/theme.ts"

const PALETTES = {
  dark: {
    panel: "#15171d",
    floating: "#1a1c24",
    line: "#272b36",
    text: "#e6e8ee",
    muted: "#9096a6",
    keyword: "#9aa6ff",
    string: "#3ddbb0",
    number: "#ffc266",
  },
  light: {
    panel: "#ffffff",
    floating: "#ffffff",
    line: "#e4e6ee",
    text: "#181a21",
    muted: "#565c6d",
    keyword: "#4453d6",
    string: "#06755a",
    number: "#8a5300",
  },
}

const TOKENS = {
  text: ["", "identifier", "attribute.name", "string.key.json", "type.identifier"],
  muted: ["comment", "delimiter", "metatag"],
  keyword: ["keyword", "keyword.json", "tag"],
  string: ["string", "string.value.json", "attribute.value", "regexp"],
  number: ["number", "number.hex", "attribute.value.number", "attribute.value.unit", "attribute.value.hex"],
}

/** The app's colours for Monaco, which cannot read CSS variables. */
export function monacoTheme(theme: Theme): editor.IStandaloneThemeData {
  const palette = PALETTES[theme]
  return {
    base: theme === "dark" ? "vs-dark" : "vs",
    inherit: false,
    rules: Object.entries(TOKENS).flatMap(([color, tokens]) =>
      tokens.map((token) => ({ token, foreground: palette[color as keyof typeof TOKENS] })),
    ),
    colors: {
      "editor.background": palette.panel,
      "editor.foreground": palette.text,
      "editor.selectionBackground": `${palette.keyword}40`,
      "editor.inactiveSelectionBackground": `${palette.keyword}20`,
      "editorLineNumber.foreground": palette.muted,
      "editorLineNumber.activeForeground": palette.text,
      "editorWidget.background": palette.floating,
      "editorWidget.border": palette.line,
      "scrollbarSlider.background": `${palette.muted}30`,
      focusBorder: palette.keyword,
      ...Object.fromEntries(
        [1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, palette.muted]),
      ),
    },
  }
}
