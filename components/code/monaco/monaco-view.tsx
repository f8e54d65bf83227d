"use client"

import type { editor } from "monaco-editor/editor"
import { useEffect, useRef, useState, type ReactNode } from "react"
import { useTheme } from "../../shell/theme.ts"
import { useLatest } from "../../ui/use-latest.ts"
import type { CodeEditorProps } from "../code-editor.tsx"
import { monaco } from "./load.ts"

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontFamily: '"JetBrains Mono Variable", ui-monospace, monospace',
  fontSize: 11.5,
  lineHeight: 19,
  tabSize: 2,
  padding: { top: 10, bottom: 10 },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 14,
  folding: false,
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  guides: { indentation: false },
  scrollbar: { verticalScrollbarSize: 8, horizontalScrollbarSize: 8, useShadows: false },
  overviewRulerLanes: 0,
  scrollBeyondLastLine: false,
  renderLineHighlight: "none",
  occurrencesHighlight: "off",
  unicodeHighlight: { ambiguousCharacters: false },
  unusualLineTerminators: "off",
  wordBasedSuggestions: "off",
  quickSuggestions: { strings: true },
  links: false,
  contextmenu: false,
  fixedOverflowWidgets: true,
  // Tab leaves the editor, so that a keyboard user is never trapped in it.
  tabFocusMode: true,
  // With a real text area, the app's shortcuts can tell that the user is typing.
  editContext: false,
}

export function MonacoView(props: CodeEditorProps): ReactNode {
  const { value, language, label, problems, lineNumbers, wraps } = props
  const readOnly = !props.onChange
  const latest = useLatest(props)
  const container = useRef<HTMLDivElement>(null)
  const isSetting = useRef(false)
  const [view, setView] = useState<editor.IStandaloneCodeEditor>()
  const theme = useTheme()

  useEffect(() => monaco.editor.setTheme(theme), [theme])

  useEffect(() => {
    const { value, language } = latest.current
    const created = monaco.editor.create(container.current!, { ...OPTIONS, value, language })
    created.onDidChangeModelContent(() => isSetting.current || latest.current.onChange?.(created.getValue()))
    created.onDidBlurEditorWidget(() => latest.current.onBlur?.())
    setView(created)
    return () => created.dispose()
  }, [latest])

  useEffect(() => {
    const numbers = lineNumbers ? "on" : "off"
    view?.updateOptions({
      readOnly,
      domReadOnly: readOnly,
      ariaLabel: label,
      lineNumbers: numbers,
      wordWrap: wraps ? "on" : "off",
    })
  }, [view, readOnly, label, lineNumbers, wraps])

  useEffect(() => {
    const model = view?.getModel()
    if (!view || !model) return
    const scroll = model.getLanguageId() === language ? view.saveViewState() : null
    monaco.editor.setModelLanguage(model, language)
    if (model.getValue() === value) return
    isSetting.current = true
    model.setValue(value)
    isSetting.current = false
    view.restoreViewState(scroll)
  }, [view, value, language])

  useEffect(() => {
    const model = view?.getModel()
    if (!model) return
    const markers = (problems ?? []).map(({ message, line = 1, column, length = 1 }) => ({
      message,
      severity: monaco.MarkerSeverity.Error,
      startLineNumber: line,
      endLineNumber: line,
      startColumn: column ?? 1,
      endColumn: column ? column + length : Infinity,
    }))
    monaco.editor.setModelMarkers(model, "keyspring", markers)
  }, [view, problems])

  return <div ref={container} className="absolute inset-0" />
}
