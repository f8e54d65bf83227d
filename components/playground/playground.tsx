"use client"

import { useReducedMotion } from "keyspring/react"
import { Link2, RotateCcw, Undo2 } from "lucide-react"
import { useMemo, useState, type ReactNode } from "react"
import { toast } from "@/editor/state/toasts.ts"
import { CodeEditor } from "../code/code-editor.tsx"
import { AppHeader } from "../shell/app-header.tsx"
import { useTheme } from "../shell/theme.ts"
import { Button, IconButton } from "../ui/button.tsx"
import { CopyButton } from "../ui/copy-button.tsx"
import { ErrorBoundary } from "../ui/error-boundary.tsx"
import { Section } from "../ui/section.tsx"
import { Switch } from "../ui/switch.tsx"
import { ControlPanel } from "./control-panel.tsx"
import { outlineOf, readControls, writeControls } from "./controls.ts"
import type { SceneProblem } from "./messages.ts"
import { SceneFrame } from "./scene-frame.tsx"
import type { SceneSources } from "./scene-list.ts"
import { SceneColumn, SceneSelect } from "./scene-picker.tsx"
import { useScene } from "./use-scene.ts"

const BAR = "bg-panel flex h-10 shrink-0 items-center gap-2 border-b px-3"

/** Scenes, controls, stage and code in four columns. On a narrow screen: the stage, its controls, then the code. */
export function Playground({ sources }: { sources: SceneSources }): ReactNode {
  const { scene, code, running, isKnown, isEdited, open, rewrite, type, keep, link } = useScene(sources)
  const theme = useTheme()
  const systemReduces = useReducedMotion()
  const [reduced = systemReduces, setReduced] = useState<boolean>()
  const [slow, setSlow] = useState(false)
  const [take, setTake] = useState(0)
  const [problem, setProblem] = useState<SceneProblem>()
  const controls = useMemo(() => readControls(code), [code])
  const problems = useMemo(() => (problem?.line ? [problem] : []), [problem])

  // A new frame also ends code that never returns.
  const restart = (): void => setTake(take + 1)
  function reset(): void {
    rewrite(sources[scene.id])
    restart()
    if (isEdited) toast("Your edits were replaced.", { action: { label: "Undo", run: () => rewrite(code) } })
  }

  return (
    <div className="flex min-h-dvh flex-col lg:h-dvh">
      <AppHeader page="playground" actions={<CopyButton label="Share" icon={Link2} text={link} />} />
      <main className="flex min-h-0 flex-1 flex-col lg:grid lg:grid-cols-[16.5rem_minmax(0,1fr)_34vw] lg:grid-rows-1 xl:grid-cols-[10rem_16.5rem_minmax(0,1fr)_33vw]">
        <SceneColumn id={scene.id} onChange={open} />
        <div className="bg-panel relative max-lg:order-2 max-lg:border-y lg:overflow-y-auto lg:border-r">
          <ErrorBoundary name="controls" resetKey={code}>
            <ControlPanel
              key={scene.id}
              controls={controls}
              onChange={(name, value) => rewrite(writeControls(code, { [name]: value }))}
            />
          </ErrorBoundary>
          <Section title="Preview">
            <Switch label="Slow motion" checked={slow} onChange={setSlow} />
            <Switch label="Reduced motion" checked={reduced} onChange={setReduced} />
          </Section>
        </div>
        <div className="flex min-w-0 flex-col max-lg:order-1">
          <div className={BAR}>
            <SceneSelect id={scene.id} onChange={open} />
            <p className="text-muted mr-auto line-clamp-2 leading-tight">{scene.hint}</p>
            <IconButton icon={RotateCcw} label="Restart the scene" onClick={restart} />
          </div>
          <div className="relative max-lg:h-[30rem] lg:flex-1">
            {isKnown && (
              <SceneFrame
                key={`${scene.id} ${take}`}
                title={scene.title}
                code={running}
                identity={scene.restarts ? running : outlineOf(running)}
                {...{ slow, reduced, theme }}
                onReport={(problem) => {
                  setProblem(problem)
                  keep()
                }}
              />
            )}
          </div>
        </div>
        <div className="flex min-w-0 flex-col max-lg:order-3 lg:border-l">
          <div className={BAR}>
            <h2 className="mr-auto font-semibold">
              {scene.id}.tsx{isEdited && <span className="text-muted font-normal"> · edited</span>}
            </h2>
            <Button variant="ghost" icon={Undo2} disabled={code === sources[scene.id]} onClick={reset}>
              Reset
            </Button>
            <CopyButton text={code} />
          </div>
          <CodeEditor
            key={scene.id}
            label="Scene code"
            language="typescript"
            value={code}
            onChange={type}
            problems={problems}
            lineNumbers
            wraps
            className="max-lg:h-[30rem] lg:flex-1"
          />
          {problem && (
            <p
              role="alert"
              className="bg-panel text-record max-h-24 shrink-0 overflow-y-auto border-t px-3 py-2"
            >
              {problem.line && `Line ${problem.line}: `}
              {problem.message}
            </p>
          )}
        </div>
      </main>
    </div>
  )
}
