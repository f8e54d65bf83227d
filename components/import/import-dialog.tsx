"use client"

import { FileUp, TriangleAlert } from "lucide-react"
import { useCallback, useEffect, useRef, useState, type ReactNode } from "react"
import type { Note } from "@/formats/import/draft.ts"
import type { Imported } from "@/formats/import/import.ts"
import { pickClips } from "@/formats/import/pick.ts"
import { ManualLink } from "../manual/manual-link.tsx"
import { Button, buttonClasses } from "../ui/button.tsx"
import { classes } from "../ui/classes.ts"
import { Dialog } from "../ui/dialog.tsx"
import { Segmented } from "../ui/segmented.tsx"
import { ClipPicker } from "./clip-picker.tsx"
import { closeImport, finishImport, importFile, isLibrary, readPasted, useImport } from "./start-import.ts"

const TYPING_PAUSE_MS = 200

const DESTINATIONS = [
  { value: "new", label: "New document" },
  { value: "open", label: "Add to this one" },
] as const

const EXAMPLE = `@keyframes rise {
  from { opacity: 0; translate: 0 24px }
}

<motion.div animate={{ x: 100 }} />

gsap.to(".card", { x: 100 })

card.animate({ opacity: [0, 1] }, 300)`

function NoteList({ notes, className }: { notes: Note[]; className?: string }): ReactNode {
  return (
    <ul
      aria-label="Not carried over"
      tabIndex={0}
      className={classes("bg-field shrink-0 space-y-1 overflow-y-auto rounded-lg px-3 py-2", className)}
    >
      {notes.map(({ line, message }, index) => (
        <li key={index} className="flex gap-2">
          {line && <span className="text-warning shrink-0">Line {line}</span>}
          <span className="text-muted min-w-0 break-words">{message}</span>
        </li>
      ))}
    </ul>
  )
}

function Source(): ReactNode {
  const text = useImport((state) => state.text)
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined)
  useEffect(() => () => clearTimeout(timer.current), [])
  return (
    <div className="flex shrink-0 flex-col gap-2 md:w-80">
      <textarea
        aria-label="Code to import"
        placeholder={EXAMPLE}
        spellCheck={false}
        wrap="off"
        value={text}
        onChange={(event) => {
          useImport.setState({ text: event.target.value })
          clearTimeout(timer.current)
          timer.current = setTimeout(readPasted, TYPING_PAUSE_MS)
        }}
        className="bg-field placeholder:text-muted/70 min-h-32 flex-1 resize-none rounded-lg p-3 font-mono text-[11.5px] leading-[19px]"
      />
      <label
        className={classes(
          buttonClasses(),
          "has-focus-visible:outline-accent relative has-focus-visible:outline-2",
        )}
      >
        <FileUp size={14} aria-hidden />
        Choose a file
        <input
          type="file"
          className="absolute inset-0 opacity-0"
          onChange={({ target }) => {
            if (target.files?.[0]) void importFile(target.files[0])
            // The same file may be chosen again once it is mended.
            target.value = ""
          }}
        />
      </label>
    </div>
  )
}

const defaultChoice = (imported?: Imported): Set<string> =>
  new Set(imported && !isLibrary(imported) ? imported.document.clips.map(({ name }) => name) : [])

export function ImportDialog(): ReactNode {
  const { imported, error, isDone, destination } = useImport()
  const [choice, setChoice] = useState({ of: imported, names: defaultChoice(imported) })
  if (choice.of !== imported) setChoice({ of: imported, names: defaultChoice(imported) })
  const toggle = useCallback((name: string) => {
    setChoice(({ of, names }) => ({
      of,
      names: new Set(names.has(name) ? [...names].filter((other) => other !== name) : [...names, name]),
    }))
  }, [])

  if (imported && isDone) {
    const done = (
      <Button variant="primary" onClick={closeImport}>
        Done
      </Button>
    )
    return (
      <Dialog
        open
        onOpenChange={closeImport}
        title="Imported"
        description="These could not be carried over as they were."
        footer={done}
      >
        <NoteList notes={imported.notes} className="max-h-80" />
      </Dialog>
    )
  }

  const { size } = choice.names
  const isStill = imported?.hasMarkup && !imported.document.clips[0].tracks.length
  const confirm = (): void => {
    if (imported) void finishImport(pickClips(imported, choice.names))
    closeImport()
  }
  const footer = (
    <>
      <Segmented
        label="Import as"
        value={destination}
        options={DESTINATIONS}
        onChange={(destination) => useImport.setState({ destination })}
        className="mr-auto"
      />
      <Button variant="primary" disabled={!size} onClick={confirm}>
        {destination === "new" ? "Open" : "Add"} {size > 1 ? `${size} clips` : isStill ? "markup" : "clip"}
      </Button>
    </>
  )
  const description =
    "Paste a component, an SVG, CSS, Motion, GSAP, Web Animations, Lottie or Keyspring JSON, or drop a file. Code is read, never run."
  return (
    <Dialog
      open
      onOpenChange={closeImport}
      title="Import"
      help={<ManualLink to="import" about="what can be imported" />}
      description={description}
      size="large"
      footer={footer}
    >
      <div className="flex gap-4 max-md:flex-col md:h-[min(460px,calc(100dvh-190px))]">
        <Source />
        <div className="flex min-w-0 flex-1 flex-col gap-2">
          {imported && (
            <ClipPicker
              imported={imported}
              chosen={choice.names}
              onToggle={toggle}
              onChoose={(names) => setChoice({ of: imported, names: new Set(names) })}
            />
          )}
          {imported && imported.notes.length > 0 && <NoteList notes={imported.notes} className="max-h-28" />}
          {!imported && (
            <div className="flex flex-1 items-center justify-center rounded-lg border border-dashed p-6">
              {error ? (
                <p role="alert" className="text-record flex min-w-0 gap-2">
                  <TriangleAlert size={14} aria-hidden className="mt-px shrink-0" />
                  <span className="min-w-0 break-words">{error}</span>
                </p>
              ) : (
                <p className="text-muted">The animations that are found play here.</p>
              )}
            </div>
          )}
        </div>
      </div>
    </Dialog>
  )
}
