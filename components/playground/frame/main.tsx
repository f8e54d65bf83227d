// The script of public/frames/playground.html, which runs scenes in a sandbox. It is bundled on its own.
import inter from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2"
import { MotionConfig } from "keyspring/react"
import type { ReactNode } from "react"
import { flushSync } from "react-dom"
import { createRoot } from "react-dom/client"
import type { RunReport, RunRequest } from "../messages.ts"
import { compileScene, describeProblem, type Scene } from "./compile.ts"
import { takeOverReducedMotion } from "./reduced-motion.ts"
import { takeOverTime } from "./slow-motion.ts"

const SLOW_SPEED = 0.2

const setSpeed = takeOverTime()
const setReduced = takeOverReducedMotion()
document.fonts.add(new FontFace("Inter", inter, { weight: "100 900" }))

function report(message: RunReport): void {
  parent.postMessage(message, "*")
}

function reportError(error: unknown): void {
  report({ problem: describeProblem(error) })
}

/** Calls the scene as a function. React sees one component whichever version that is, and so keeps its state. */
function Stage({ scene }: { scene: Scene }): ReactNode {
  return scene()
}

const root = createRoot(document.querySelector("#scene")!, { onUncaughtError: reportError })
let shown: { code: string; scene: Scene } | undefined

function run({ code, identity, slow, reduced, theme }: RunRequest): void {
  document.documentElement.style.colorScheme = theme
  setSpeed(slow ? SLOW_SPEED : 1)
  setReduced(reduced)
  // Code that does not compile leaves the last scene that did on show.
  if (code !== shown?.code) shown = { code, scene: compileScene(code) }
  const { scene } = shown
  report({})
  flushSync(() =>
    root.render(
      <MotionConfig reducedMotion={reduced ? "always" : "never"}>
        <Stage key={identity + reduced} scene={scene} />
      </MotionConfig>,
    ),
  )
}

addEventListener("message", ({ source, data }: MessageEvent<RunRequest>) => {
  if (source !== parent) return
  try {
    run(data)
  } catch (error) {
    reportError(error)
  }
})
addEventListener("error", (event) => {
  event.preventDefault()
  reportError(event.error ?? event.message)
})
addEventListener("unhandledrejection", (event) => {
  event.preventDefault()
  reportError(event.reason)
})
