import { Crosshair, FileCode2, RotateCw } from "lucide-react"
import { useCallback, useEffect, useRef, useState, type ReactNode } from "react"
import { useProject } from "@/editor/project/project.ts"
import { useDocument } from "@/editor/state/document-store.ts"
import { setPreferences, usePreferences } from "@/editor/state/preferences.ts"
import { CommandIconButton } from "../commands/command-button.tsx"
import { Button, IconButton } from "../ui/button.tsx"
import { Select } from "../ui/select.tsx"
import { TextField } from "../ui/text-field.tsx"
import { useSize } from "../ui/use-size.ts"
import { CaptureMenu } from "./capture-menu.tsx"
import { useAgent } from "./use-agent.ts"

const WIDTHS = [
  { value: "0", label: "Fit" },
  { value: "390", label: "390 px" },
  { value: "768", label: "768 px" },
  { value: "1280", label: "1280 px" },
  { value: "1536", label: "1536 px" },
]

/** A page that has loaded greets within this time, unless something has kept the agent out. */
const GREETING_MS = 4000

/** Its pages keep their own origin, and may not take the studio's window elsewhere. */
const SANDBOX = "allow-scripts allow-same-origin allow-forms allow-modals allow-popups allow-downloads"

const SILENT =
  "This page does not answer Keyspring. It may have left your server, as for a login, or forbid scripts in a <meta> policy. Go to another path, or remove that policy in development."

function Notice({ children }: { children: ReactNode }): ReactNode {
  return (
    <p
      role="status"
      className="floating text-warning absolute inset-x-3 bottom-2 mx-auto w-fit rounded-lg px-3 py-1.5"
    >
      {children}
    </p>
  )
}

/** The user's running app, in place of the stage's own scene. */
export function AppStage(): ReactNode {
  const { address, port } = useProject((project) => project.app!)
  const origin = `http://${location.hostname}:${port}`
  const ownPath = useDocument(({ document }) => document.app?.path)
  const frame = useRef<HTMLIFrameElement>(null)
  const room = useRef<HTMLDivElement>(null)
  const [isPicking, setPicking] = useState(false)
  const [showsOriginal, setShowsOriginal] = useState(false)
  const [isSilent, setSilent] = useState(false)
  const agent = useAgent(frame, { origin, isPicking, showsOriginal, onPickingEnd: () => setPicking(false) })
  const { page, missing } = agent
  const silence = useRef<ReturnType<typeof setTimeout>>(undefined)
  const shownPath = useRef<string>(undefined)

  const size = useSize(room)
  const chosenWidth = usePreferences(({ appWidth }) => appWidth)
  const width = chosenWidth || size.width
  const zoom = Math.min(size.width / width, 1) || 1

  const goTo = useCallback(
    (path: string) => void (frame.current!.src = `${origin}/${path.replace(/^\/+/, "")}`),
    [origin],
  )
  useEffect(() => {
    clearTimeout(silence.current)
    shownPath.current = page?.path
  }, [page])
  // A document opens on the page where its elements were picked.
  useEffect(() => {
    const { pathname, search } = new URL(address)
    const path = ownPath ?? shownPath.current ?? pathname + search
    if (path !== shownPath.current) goTo(path)
  }, [address, goTo, ownPath])
  const awaitGreeting = (): void => {
    setSilent(false)
    clearTimeout(silence.current)
    silence.current = setTimeout(() => setSilent(true), GREETING_MS)
  }

  return (
    <div className="bg-ground absolute inset-x-0 top-0 bottom-11 z-10 flex flex-col">
      <div
        role="toolbar"
        aria-label="Your app"
        className="bg-panel flex h-10 shrink-0 items-center gap-1 border-b px-2"
      >
        <Button
          icon={Crosshair}
          variant={isPicking ? "primary" : "plain"}
          pressed={isPicking}
          disabled={!page}
          onClick={() => setPicking(!isPicking)}
        >
          Pick
        </Button>
        <CaptureMenu {...agent} />
        <Button variant="ghost" pressed={showsOriginal} onClick={() => setShowsOriginal(!showsOriginal)}>
          Original
        </Button>
        <TextField
          label="Path in your app"
          value={page?.path ?? ""}
          onCommit={goTo}
          className="mx-1 min-w-16 flex-1"
        />
        <IconButton icon={RotateCw} label="Reload your app" onClick={() => goTo(page?.path ?? "/")} />
        <Select
          label="Viewport width"
          value={`${chosenWidth}`}
          options={WIDTHS}
          onChange={(value) => setPreferences({ appWidth: Number(value) })}
          className="w-22"
        />
        <CommandIconButton command="keptExports" icon={FileCode2} />
      </div>
      <div ref={room} className="relative min-h-0 flex-1 overflow-clip">
        <iframe
          ref={frame}
          title="Your app"
          sandbox={SANDBOX}
          onLoad={awaitGreeting}
          className="absolute top-0 max-w-none origin-top-left bg-white"
          style={{
            left: (size.width - width * zoom) / 2,
            width,
            height: size.height / zoom,
            scale: zoom,
            colorScheme: "normal",
          }}
        />
        {isSilent ? (
          <Notice>{SILENT}</Notice>
        ) : (
          missing.length > 0 && <Notice>This page has no element for {missing.join(", ")}.</Notice>
        )}
      </div>
    </div>
  )
}
